package org.cblang.internal.library.objects;

import java.util.Objects;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.exception.ExceptionCosts;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.faults.TypeWords;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.types.EnumTable;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.TypeText;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code System.Enum}. */
public final class EnumMembers {
  private static final String ENUM = " where TEnum : struct, Enum";

  private EnumMembers() {}

  @Signature("bool HasFlag(Enum flag)")
  public static boolean hasFlag(CbEnum value, @Nullable CbEnum flag) {
    long bits = Require.notNull(flag, "flag").value();
    if (Require.notNull(flag, "flag").getClass() != value.getClass()) {
      throw new CbArgumentException("The flag is of another enum than the value.");
    }
    return (value.value() & bits) == bits;
  }

  @Signature("string ToString(string format)")
  public static String text(Budget budget, CbEnum value, @Nullable String format) {
    return Text.format(budget, Objects.requireNonNull(value), format, null);
  }

  @Signature("int CompareTo(object target)")
  public static int compare(Budget budget, CbEnum value, @Nullable Object target) {
    EnumTable table = value.table();
    return target instanceof CbEnum other && other.getClass() == value.getClass()
        ? Values.compare(budget, table.number(value.value()), table.number(other.value()))
        : Values.compare(budget, value, target);
  }

  @Signature("static string[] GetNames(Type enumType)")
  @Signature("static string[] GetNames<TEnum>()" + ENUM)
  public static String[] names(Budget budget, @Nullable RuntimeType enumType) {
    EnumTable table = table(enumType);
    Costs.slots(budget, table.size() + 1L);
    String[] names = new String[table.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = table.nameAt(i);
    }
    return names;
  }

  @Signature("static Array GetValues(Type enumType)")
  @Signature("static TEnum[] GetValues<TEnum>()" + ENUM)
  public static Object values(Budget budget, RuntimeType enumType) {
    EnumTable table = table(enumType);
    Object values = RuntimeArrays.create(budget, enumType, table.size());
    for (int i = 0; i < table.size(); i++) {
      RuntimeArrays.set(values, i, table.valueAt(i));
    }
    return values;
  }

  @Signature("static Array GetValuesAsUnderlyingType(Type enumType)")
  @Signature("static Array GetValuesAsUnderlyingType<TEnum>()" + ENUM)
  public static Object numbers(Budget budget, RuntimeType enumType) {
    EnumTable table = table(enumType);
    Object numbers = RuntimeArrays.create(budget, table.underlyingType(), table.size());
    for (int i = 0; i < table.size(); i++) {
      RuntimeArrays.set(numbers, i, table.number(table.valueAt(i).value()));
    }
    return numbers;
  }

  @Signature("static Type GetUnderlyingType(Type enumType)")
  public static RuntimeType underlyingType(@Nullable RuntimeType enumType) {
    return table(enumType).underlyingType();
  }

  @Signature("static string GetName(Type enumType, object value)")
  @Signature("static string GetName<TEnum>(TEnum value)" + ENUM)
  public static @Nullable String name(RuntimeType enumType, @Nullable Object value) {
    return table(enumType).name(bits(value));
  }

  @Signature("static object ToObject(Type enumType, object value)")
  public static Object toObject(Budget budget, RuntimeType enumType, @Nullable Object value) {
    Costs.slots(budget, 2);
    return table(enumType).of(bits(value));
  }

  @Signature("static bool IsDefined(Type enumType, object value)")
  @Signature("static bool IsDefined<TEnum>(TEnum value)" + ENUM)
  public static boolean isDefined(Budget budget, RuntimeType enumType, @Nullable Object value) {
    EnumTable table = table(enumType);
    if (value instanceof String name) {
      return find(budget, table, name, false) != null;
    }
    if (value != null && !(value instanceof CbEnum) && !isIntegral(value)) {
      throw new CbInvalidOperationException("The value is neither a name nor an integer.");
    }
    return table.name(exactBits(enumType, value)) != null;
  }

  @Signature("static string Format(Type enumType, object value, string format)")
  public static String format(
      Budget budget, RuntimeType enumType, @Nullable Object value, @Nullable String format) {
    CbEnum named = table(enumType).of(exactBits(enumType, value));
    if (Require.notNull(format, "format").isEmpty()) {
      throw new CbFormatException("An enum's format must be G, F, D or X.");
    }
    return Text.format(budget, named, format, null);
  }

  @Signature("static object Parse(Type enumType, string value)")
  @Signature("static TEnum Parse<TEnum>(string value) where TEnum : struct")
  public static Object parse(Budget budget, RuntimeType enumType, @Nullable String value) {
    return parse(budget, enumType, value, false);
  }

  @Signature("static object Parse(Type enumType, string value, bool ignoreCase)")
  @Signature("static TEnum Parse<TEnum>(string value, bool ignoreCase) where TEnum : struct")
  public static Object parse(
      Budget budget, RuntimeType enumType, @Nullable String value, boolean ignoreCase) {
    EnumTable table = table(enumType);
    String text = Require.notNull(value, "value");
    CbEnum parsed = read(budget, table, text, ignoreCase);
    if (parsed != null) {
      return parsed;
    }
    if (isNumeral(text.strip())) {
      throw Details.outOfRange(
          new CbOverflowException("The value is too large or too small for the enum."),
          text,
          TypeText.of(enumType));
    }
    throw Details.unreadable(
        new CbArgumentException(ExceptionCosts.join("Requested value '", text, "' was not found.")),
        text,
        TypeWords.withArticle(TypeText.of(enumType)));
  }

  @Signature("static bool TryParse<TEnum>(string value, out TEnum result) where TEnum : struct")
  public static boolean tryParse(
      Budget budget, RuntimeType enumType, @Nullable String value, Ref<@Nullable Object> result) {
    return tryParse(budget, enumType, value, false, result);
  }

  @Signature(
      "static bool TryParse<TEnum>(string value, bool ignoreCase, out TEnum result) where TEnum : struct")
  @SuppressWarnings("NullAway") // It does not see that a type argument is nullable.
  public static boolean tryParse(
      Budget budget,
      RuntimeType enumType,
      @Nullable String value,
      boolean ignoreCase,
      Ref<@Nullable Object> result) {
    EnumTable table = table(enumType);
    CbEnum parsed = value == null ? null : read(budget, table, value, ignoreCase);
    result.set(parsed != null ? parsed : enumType.defaultValue());
    return parsed != null;
  }

  @Signature("static bool TryParse(Type enumType, string value, out object result)")
  public static boolean tryParseObject(
      Budget budget, RuntimeType enumType, @Nullable String value, Ref<@Nullable Object> result) {
    return tryParseObject(budget, enumType, value, false, result);
  }

  @Signature(
      "static bool TryParse(Type enumType, string value, bool ignoreCase, out object result)")
  @SuppressWarnings("NullAway") // It does not see that a type argument is nullable.
  public static boolean tryParseObject(
      Budget budget,
      RuntimeType enumType,
      @Nullable String value,
      boolean ignoreCase,
      Ref<@Nullable Object> result) {
    EnumTable table = table(enumType);
    CbEnum parsed = value == null ? null : read(budget, table, value, ignoreCase);
    result.set(parsed);
    return parsed != null;
  }

  private static @Nullable CbEnum read(
      Budget budget, EnumTable table, String value, boolean ignoreCase) {
    Costs.text(budget, value.length());
    String text = value.strip();
    if (isNumeral(text)) {
      return readNumeral(table, text);
    }
    long bits = 0;
    for (int start = 0; start <= text.length(); ) {
      int comma = text.indexOf(',', start);
      int end = comma < 0 ? text.length() : comma;
      CbEnum flag = find(budget, table, text.substring(start, end).strip(), ignoreCase);
      if (flag == null) {
        return null;
      }
      bits |= flag.value();
      start = end + 1;
    }
    return table.of(bits);
  }

  private static boolean isNumeral(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() > start;
  }

  /** Returns null if the number does not fit the underlying type. */
  private static @Nullable CbEnum readNumeral(EnumTable table, String text) {
    try {
      boolean isUnsigned = table.underlyingType().equals(RuntimeType.ULONG);
      long bits = isUnsigned ? Long.parseUnsignedLong(text) : Long.parseLong(text);
      return table.number(bits).longValue() == bits ? table.of(bits) : null;
    } catch (NumberFormatException tooLarge) {
      return null;
    }
  }

  private static @Nullable CbEnum find(
      Budget budget, EnumTable table, String name, boolean ignoreCase) {
    Costs.slots(budget, 2);
    for (int i = 0; i < table.size(); i++) {
      Costs.scan(budget, Math.min(name.length(), table.nameAt(i).length()) + 8L);
      if (ignoreCase ? table.nameAt(i).equalsIgnoreCase(name) : table.nameAt(i).equals(name)) {
        return table.valueAt(i);
      }
    }
    return null;
  }

  private static EnumTable table(@Nullable RuntimeType enumType) {
    RuntimeType type = Require.notNull(enumType, "enumType");
    if (!type.isEnum()) {
      throw new CbArgumentException("Type provided must be an Enum.", "enumType");
    }
    return type.enumTable();
  }

  private static boolean isIntegral(Object value) {
    return IntegerType.ofBox(value.getClass()) != null;
  }

  private static long bits(@Nullable Object value) {
    Object given = Require.notNull(value, "value");
    if (given instanceof CbEnum named) {
      return named.value();
    }
    if (!isIntegral(given)) {
      throw new CbArgumentException("The value must be an enum or an integer.", "value");
    }
    return ((Number) given).longValue();
  }

  private static long exactBits(RuntimeType enumType, @Nullable Object value) {
    long bits = bits(value);
    if (!enumType.isInstance(value) && !enumType.enumTable().underlyingType().isInstance(value)) {
      throw new CbArgumentException("The value must be of the enum or of its underlying type.");
    }
    return bits;
  }
}
