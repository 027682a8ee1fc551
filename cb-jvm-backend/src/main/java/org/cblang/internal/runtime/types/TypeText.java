package org.cblang.internal.runtime.types;

import org.cblang.internal.exception.Details;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.faults.TypeWords;

/** Names a type as a script's author writes it, {@code List<int>}, and as .NET prints it. */
public final class TypeText {
  private static final int MAX_CHARS = 100;
  private static final int BYTES_PER_NAME = 96;

  private TypeText() {}

  public static String of(RuntimeType type) {
    StringBuilder text = new StringBuilder();
    write(type, text, 0);
    return Details.brief(text.toString());
  }

  private static void write(RuntimeType type, StringBuilder text, int depth) {
    if (text.length() + depth > MAX_CHARS) {
      text.append("...");
    } else if (type.rank() > 0 || type.isNullable()) {
      write(type.element(), text, depth + 1);
      text.append(type.isNullable() ? "?" : brackets(type));
    } else {
      String name = type.definitionName();
      int arity = name.indexOf('`');
      String simple = TypeWords.lastPart(arity < 0 ? name : name.substring(0, arity));
      text.append(name.startsWith("System.") ? TypeWords.keywordOr(simple) : simple);
      for (int i = 0; i < type.argumentCount(); i++) {
        write(type.argument(i), text.append(i == 0 ? "<" : ", "), depth + 1);
      }
      text.append(type.argumentCount() > 0 ? ">" : "");
    }
  }

  /** Writes .NET's text, such as {@code System.Collections.Generic.List`1[System.Int32]}. */
  static void writeInFull(RuntimeType type, StringBuilder text, Budget budget) {
    if (type.rank() > 0) {
      writeInFull(type.element(), text, budget);
      budget.allocate(BYTES_PER_NAME);
      text.append(brackets(type));
      return;
    }
    String name = type.definitionName();
    budget.steps(1);
    budget.allocate(BYTES_PER_NAME + 4L * name.length());
    text.append(name);
    int count = type.isNullable() ? 1 : type.argumentCount();
    for (int i = 0; i < count; i++) {
      writeInFull(
          type.isNullable() ? type.element() : type.argument(i),
          text.append(i == 0 ? '[' : ','),
          budget);
    }
    if (count > 0) {
      text.append(']');
    } else if (name.indexOf('`') >= 0) {
      text.append('[')
          .append(String.join(",", type.definition().head().parameterNames))
          .append(']');
    }
  }

  static String brackets(RuntimeType array) {
    return "[" + ",".repeat(array.rank() - 1) + "]";
  }
}
