package org.cblang.internal.editor.names;

import java.util.Locale;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;

/** Writes the parts of declarations as C# does. */
final class Spellings {
  private static final int LONGEST_CONSTANT = 60;

  private Spellings() {}

  static String parameter(ParameterInfo parameter, Type type) {
    Constant value = parameter.defaultValue();
    return (parameter.isParams() ? "params " : "")
        + (parameter.refKind() == RefKind.NONE
            ? ""
            : parameter.refKind().name().toLowerCase(Locale.ROOT) + " ")
        + type
        + " "
        + parameter.name()
        + (!parameter.isOptional() ? "" : " = " + (value == null ? "default" : constant(value)));
  }

  static String constant(Constant constant) {
    Object value = constant.value();
    boolean isEnum = TypeFacts.is(constant.type(), TypeKind.ENUM);
    if (isEnum && value instanceof Number number && number.longValue() == 0) {
      return "default";
    }
    String text =
        value instanceof Integer bits && constant.type() == BuiltinType.UINT32
            ? Integer.toUnsignedString(bits)
            : value instanceof Long bits && constant.type() == BuiltinType.UINT64
                ? Long.toUnsignedString(bits)
                : String.valueOf(value);
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), LONGEST_CONSTANT); i++) {
      char c = text.charAt(i);
      int escape = "\n\r\t\"\\".indexOf(c);
      shown.append(
          escape >= 0
              ? "\\" + "nrt\"\\".charAt(escape)
              : Character.isISOControl(c)
                  ? String.format(Locale.ROOT, "\\u%04x", (int) c)
                  : String.valueOf(c));
    }
    String quote = value instanceof String ? "\"" : constant.type() == BuiltinType.CHAR ? "'" : "";
    return (isEnum ? "(" + constant.type() + ")" : "")
        + quote
        + shown
        + (text.length() > LONGEST_CONSTANT ? "..." : "")
        + quote;
  }
}
