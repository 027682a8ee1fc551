package org.cblang.internal.library.convert;

import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.time.CbDateTime;
import org.cblang.internal.library.time.parsing.DateTimeParsing;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code Convert} that need the dates, so that the rest can do without them. */
public final class TypeChanges {
  private TypeChanges() {}

  @Signature("static DateTime ToDateTime<T>(T value)")
  @Signature("static DateTime ToDateTime(object value)")
  public static CbDateTime toDateTime(Budget budget, @Nullable Object value) {
    if (value instanceof String text) {
      return DateTimeParsing.parseDateTime(budget, text);
    }
    if (value != null && !(value instanceof CbDateTime)) {
      throw Convertibles.invalidCast(value, "DateTime");
    }
    return value == null ? CbDateTime.DEFAULT : (CbDateTime) value;
  }

  @Signature("static DateTime ToDateTime(object value, IFormatProvider provider)")
  public static CbDateTime toDateTime(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toDateTime(budget, value);
  }

  @Signature(
      "static object ChangeType(object value, Type conversionType, IFormatProvider provider = null)")
  public static @Nullable Object changeType(
      Budget budget,
      @Nullable Object value,
      @Nullable RuntimeType conversionType,
      @Nullable CbFormatProvider provider) {
    RuntimeType type = Require.notNull(conversionType, "conversionType");
    if (value == null) {
      if (type.isValueType()) {
        throw new CbInvalidCastException("Null cannot be converted to a value type.");
      }
      return null;
    }
    if (type.equals(RuntimeType.ofValue(value))) {
      return value;
    }
    Object changed =
        type.isNullable() || !isConvertible(value) ? null : change(budget, value, type);
    if (changed == null) {
      throw Convertibles.invalidCast(value, type.toString());
    }
    return changed;
  }

  /** Tells whether .NET's type for a value implements {@code IConvertible}. */
  private static boolean isConvertible(Object value) {
    return value instanceof Number
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof CbEnum
        || value instanceof CbDecimal
        || value instanceof CbDateTime;
  }

  private static @Nullable Object change(Budget budget, Object value, RuntimeType type) {
    IntegerType integer = IntegerType.ofBox(type.javaClass());
    if (integer != null) {
      return integer.box(Convertibles.toInteger(budget, integer, value));
    }
    return switch (type.definitionName()) {
      case "System.Single" -> CbConvert.toSingle(budget, value);
      case "System.Double" -> CbConvert.toDouble(budget, value);
      case "System.Decimal" -> CbConvert.toDecimal(budget, value);
      case "System.Boolean" -> CbConvert.toBoolean(budget, value);
      case "System.Char" -> CbConvert.toChar(budget, value);
      case "System.String" -> CbConvert.toText(budget, value);
      case "System.DateTime" -> toDateTime(budget, value);
      case "System.Object" -> value;
      default -> null;
    };
  }
}
