package org.cblang.ast;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Prints a syntax tree for people and for golden tests. Each node is a line with its record's name
 * and its plain components, and its children follow, indented and labelled. Spans, nulls, empty
 * lists, false flags and zero sizes are left out. The same tree always gives the same text, but the
 * layout may change between releases. Thread-safe.
 */
public final class AstPrinter {
  private final StringBuilder out = new StringBuilder();

  private AstPrinter() {}

  /** Returns the tree as lines that each end in LF. */
  public static String print(CompilationUnit unit) {
    AstPrinter printer = new AstPrinter();
    printer.node(unit, "");
    return printer.out.toString();
  }

  // Going by the record components means that no new node or component can be left out.
  private void node(Node node, String indent) {
    out.append(node.getClass().getSimpleName());
    Map<String, List<?>> children = new LinkedHashMap<>();
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      Object value = read(component, node);
      if (node instanceof LiteralExpression literal) {
        out.append(component.getName().equals("value") ? " " + literal(literal) : "");
      } else if (isUsual(component, value)) {
        continue;
      } else if (isPlain(value)) {
        String text = plain(value);
        out.append(text.isEmpty() ? "" : " " + component.getName() + "=" + text);
      } else if (value != null) {
        children.put(component.getName(), value instanceof List<?> list ? list : List.of(value));
      }
    }
    out.append('\n');
    for (Map.Entry<String, List<?>> entry : children.entrySet()) {
      for (Object child : entry.getValue()) {
        out.append(indent).append("  ").append(entry.getKey()).append(": ");
        node((Node) child, indent + "  ");
      }
    }
  }

  private static boolean isPlain(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.isEmpty() || list.get(0) instanceof Identifier;
    }
    return value instanceof Identifier || !(value instanceof Node);
  }

  /** Returns the text of a component that is no child, or nothing if it is left out. */
  private static String plain(@Nullable Object value) {
    if (value == null || value instanceof Span || value.equals(false) || value.equals(0)) {
      return "";
    }
    if (value instanceof List<?> names) {
      return String.join(".", names.stream().map(AstPrinter::plain).toList());
    }
    if (value instanceof Set<?> modifiers) {
      return String.join(",", modifiers.stream().sorted().map(Object::toString).toList());
    }
    return value instanceof Identifier name ? name.text() : value.toString();
  }

  private static boolean isUsual(RecordComponent component, @Nullable Object value) {
    return value == org.cblang.symbol.RefKind.NONE
        || (component.getName().equals("rank") && Integer.valueOf(1).equals(value));
  }

  private static String literal(LiteralExpression literal) {
    Object value = literal.value();
    if (value instanceof String text) {
      return quote(text, '"');
    }
    if (value instanceof Character character) {
      return quote(character.toString(), '\'');
    }
    return value + (value instanceof Long ? "L" : value instanceof Float ? "f" : "");
  }

  private static String quote(String text, char quote) {
    StringBuilder quoted = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\n\r\t".indexOf(c);
      if (named >= 0 || c == quote || c == '\\') {
        quoted.append('\\').append(named >= 0 ? "nrt".charAt(named) : c);
      } else if (Character.isISOControl(c) || Character.isSurrogate(c)) {
        quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append(quote).toString();
  }

  private static @Nullable Object read(RecordComponent component, Node node) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the accessors of a node are public", e);
    }
  }
}
