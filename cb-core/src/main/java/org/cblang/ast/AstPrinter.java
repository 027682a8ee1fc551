package org.cblang.ast;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.trees.LiteralText;
import org.cblang.source.Span;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Variance;
import org.jspecify.annotations.Nullable;

/**
 * Prints a syntax tree for people and for golden tests. Each node is a line with its record's name
 * and its plain components, and its children follow, indented and labelled. Spans, nulls, empty
 * lists, false flags, zero sizes and a rank of 1 are left out. The same tree always gives the same
 * text, but the layout may change between releases. Thread-safe.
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
    if (node instanceof LiteralExpression literal) {
      out.append(' ').append(literal(literal)).append('\n');
      return;
    }
    Map<String, List<?>> children = new LinkedHashMap<>();
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      String name = component.getName();
      Object value = read(component, node);
      if (value instanceof List<?> list && list.isEmpty() && mayBeAbsent(component)) {
        out.append(' ').append(name).append("=()");
      } else if (value instanceof List<?> lists
          && !lists.isEmpty()
          && lists.get(0) instanceof List) {
        for (int i = 0; i < lists.size(); i++) {
          children.put(name + "[" + i + "]", (List<?>) lists.get(i));
        }
      } else if (isPlain(value)) {
        String text = isUsual(name, value) ? "" : plain(value);
        out.append(text.isEmpty() ? "" : " " + name + "=" + text);
      } else if (value != null) {
        children.put(name, value instanceof List<?> list ? list : List.of(value));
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

  /** Where a list may be null, an empty one stands for parentheses with nothing in them. */
  private static boolean mayBeAbsent(RecordComponent component) {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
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

  private static boolean isUsual(String component, @Nullable Object value) {
    return value == RefKind.NONE
        || value == Variance.NONE
        || (component.equals("rank") && Integer.valueOf(1).equals(value));
  }

  private static String literal(LiteralExpression literal) {
    Object value = literal.value();
    if (value instanceof String text) {
      return LiteralText.quote(text, '"');
    }
    if (value instanceof Character character) {
      return LiteralText.quote(character.toString(), '\'');
    }
    return switch (literal.type()) {
      case LONG -> value + "L";
      case UINT32 -> value + "U";
      case UINT64 -> Long.toUnsignedString((Long) Objects.requireNonNull(value)) + "UL";
      case FLOAT -> value + "f";
      case DECIMAL -> value + "m";
      default -> String.valueOf(value);
    };
  }

  private static @Nullable Object read(RecordComponent component, Node node) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the accessors of a node are public", e);
    }
  }
}
