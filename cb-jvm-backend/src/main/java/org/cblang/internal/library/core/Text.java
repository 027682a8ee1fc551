package org.cblang.internal.library.core;

import java.util.AbstractCollection;
import java.util.Collection;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.library.formats.RealText;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.text.StringStatics;
import org.cblang.internal.runtime.Budget;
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
    if (value instanceof Budgeted large) {
      return large.text(budget);
    }
    if (value instanceof AbstractCollection<?> items
        && items.getClass().getName().startsWith("java.")) {
      return listing(budget, items);
    }
    String text = ofOther(value);
    return text == null ? "" : Costs.made(budget, text);
  }

  /** Java's own listing of a dictionary's values would build a text of any size for free. */
  private static String listing(Budget budget, Collection<?> items) {
    return Costs.made(budget, "[" + StringStatics.Join(budget, ", ", items) + "]");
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
    if (type.isArray()) {
      return typeName(type.getComponentType()) + "[]";
    }
    return switch (type.getName()) {
      case "boolean", "java.lang.Boolean" -> "System.Boolean";
      case "char", "java.lang.Character" -> "System.Char";
      case "byte", "java.lang.Byte" -> "System.SByte";
      case "short", "java.lang.Short" -> "System.Int16";
      case "int", "java.lang.Integer" -> "System.Int32";
      case "long", "java.lang.Long" -> "System.Int64";
      case "float", "java.lang.Float" -> "System.Single";
      case "double", "java.lang.Double" -> "System.Double";
      case "java.lang.String" -> "System.String";
      case "java.lang.Object" -> "System.Object";
      default -> className(type);
    };
  }

  private static String className(Class<?> type) {
    String name = type.getName();
    name = name.substring(name.lastIndexOf('.') + 1).replace('$', '+');
    boolean ours =
        type.getPackageName().equals(Text.class.getPackageName())
            || type.getPackageName().equals(CbException.class.getPackageName());
    if (!ours || !name.startsWith("Cb")) {
      return name;
    }
    name = name.substring("Cb".length());
    return switch (name) {
      case "StringBuilder" -> "System.Text." + name;
      case "ArrayList", "Hashtable", "DictionaryEntry" -> "System.Collections." + name;
      default -> "System." + name;
    };
  }

  /** Pads a text with spaces: on the left for a positive width, on the right for a negative one. */
  static String align(Budget budget, String text, int width) {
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
