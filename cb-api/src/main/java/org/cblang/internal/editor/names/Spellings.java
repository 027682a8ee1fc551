package org.cblang.internal.editor.names;

import com.google.common.base.Ascii;
import java.util.Locale;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.trees.LiteralText;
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
    String shown = Ascii.truncate(text, LONGEST_CONSTANT, "...");
    if (value instanceof String || constant.type() == BuiltinType.CHAR) {
      return LiteralText.quote(shown, value instanceof String ? '"' : '\'');
    }
    return isEnum ? "(" + constant.type() + ")" + shown : shown;
  }
}
