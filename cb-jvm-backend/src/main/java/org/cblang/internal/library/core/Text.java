package org.cblang.internal.library.core;

import java.util.AbstractCollection;
import java.util.Collection;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.library.formats.NumberFormat;
import org.cblang.internal.library.formats.RealText;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.types.EnumTable;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.View;
import org.jspecify.annotations.Nullable;

/** What .NET's {@code ToString} makes of a value. */
public final class Text {
  private Text() {}

  public static String of(boolean value) {
    return value ? "True" : "False";
  }

  public static String of(float value) {
    return RealText.of(value);
  }

  public static String of(double value) {
    return RealText.of(value);
  }

  /** Returns the empty string for null, as concatenation does. */
  public static String of(Budget budget, @Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof Integer || value instanceof Long) {
      return Costs.made(budget, value.toString());
    }
    if (value instanceof View view) {
      return of(budget, view.viewed());
    }
    if (value instanceof Budgeted large && !ClassNames.isScripts(value.getClass())) {
      return large.text(budget);
    }
    if (value instanceof AbstractCollection<?> items
        && items.getClass().getName().startsWith("java.")) {
      return listing(budget, items);
    }
    if (JavaObjectMethods.mayBeEndless(budget, value)
        && value.getClass().getName().startsWith("java.")) {
      return JavaObjectMethods.textOf(value);
    }
    String text = ofOther(MutableStruct.receiver(budget, value));
    return text == null ? "" : Costs.made(budget, text);
  }

  /** Java's own listing of a dictionary's values would build a text of any size for free. */
  private static String listing(Budget budget, Collection<?> items) {
    StringBuilder text = new StringBuilder("[");
    String separator = "";
    int nested = budget.nest();
    for (Object item : items) {
      budget.steps(1);
      Operations.append(Operations.append(text, separator, budget), of(budget, item), budget);
      separator = ", ";
    }
    budget.unnest(nested);
    return Operations.finish(text.append(']'), budget);
  }

  /** Returns the text of a hole such as <code>{price:F2}</code>, which may have no format. */
  public static String format(
      Budget budget,
      @Nullable Object value,
      @Nullable String format,
      @Nullable CbFormatProvider provider) {
    if (value instanceof CbFormattable) {
      CbFormattable own = (CbFormattable) MutableStruct.receiver(budget, value);
      return Operations.orEmpty(own.ToString(budget, format, provider));
    }
    if (format == null || format.isEmpty()) {
      return of(budget, value);
    }
    if (value instanceof Number number) {
      return NumberFormat.format(budget, number, format);
    }
    if (value instanceof CbEnum named) {
      return format(budget, named, format);
    }
    Object twin = HostTwin.of(budget, value);
    return twin == value ? of(budget, value) : format(budget, twin, format, provider);
  }

  private static String format(Budget budget, CbEnum value, String format) {
    EnumTable table = value.table();
    Number number = table.number(value.value());
    return switch (format) {
      case "G", "g" -> of(budget, value);
      case "F", "f" -> Costs.made(budget, table.text(value.value(), true));
      case "D", "d" -> of(budget, number);
      case "X", "x" -> {
        int digits = NumberFormat.format(budget, table.number(-1), "X").length();
        yield NumberFormat.format(budget, number, "X" + digits);
      }
      default -> throw new CbFormatException("An enum's format must be G, F, D or X.");
    };
  }

  private static @Nullable String ofOther(Object value) {
    if (value instanceof Boolean truth) {
      return of(truth.booleanValue());
    }
    if (value instanceof Double real) {
      return of(real.doubleValue());
    }
    if (value instanceof Float real) {
      return of(real.floatValue());
    }
    Class<?> type = value.getClass();
    return type.isArray() || type == Object.class ? typeName(type) : value.toString();
  }

  /** Returns the name under which .NET knows a class. */
  public static String typeName(Class<?> type) {
    return RuntimeType.of(type).toString();
  }

  /** Pads a text with spaces: on the left for a positive width, on the right for a negative one. */
  public static String align(Budget budget, String text, int width) {
    return pad(budget, text, Math.abs((long) width), ' ', width > 0);
  }

  public static String pad(Budget budget, String text, long width, char padding, boolean left) {
    if (width <= text.length()) {
      return text;
    }
    Costs.text(budget, width);
    String fill = String.valueOf(padding).repeat((int) width - text.length());
    return left ? fill.concat(text) : text.concat(fill);
  }

  /** A value whose text may be so long that it must be paid for before it is made. */
  public interface Budgeted {
    String text(Budget budget);
  }
}
