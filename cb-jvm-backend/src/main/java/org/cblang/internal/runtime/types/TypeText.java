package org.cblang.internal.runtime.types;

import org.cblang.internal.exception.Details;
import org.cblang.internal.runtime.faults.TypeWords;

/** Names a type as a script's author writes it: {@code List<int>}, not {@code List`1[Int32]}. */
public final class TypeText {
  private static final int MAX_CHARS = 100;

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
      text.append(type.isNullable() ? "?" : "[" + ",".repeat(type.rank() - 1) + "]");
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
}
