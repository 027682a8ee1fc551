package org.cblang.internal.library.convert;

import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.library.core.CompositeFormat;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.formats.Ascii;
import org.cblang.internal.library.numbers.CbMidpointRounding;
import org.cblang.internal.library.time.CbDateOnly;
import org.cblang.internal.library.time.CbDateTime;
import org.cblang.internal.library.time.CbDateTimeOffset;
import org.cblang.internal.library.time.CbTimeOnly;
import org.cblang.internal.library.time.CbTimeSpan;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Lets the checker try a constant format on sample values, to learn whether it would throw. A type
 * is given as C# names it: by its keyword, or else in full.
 */
public final class FormatChecks {
  /** A longer format, or a longer number in one, could make a trial costly, and gets none. */
  private static final int MAX_LENGTH = 1000;

  private static final int MAX_DIGITS = 3;

  private FormatChecks() {}

  public static boolean refuses(String format, String type) {
    try {
      Object sample = sample(type);
      if (sample != null && isCheap(format)) {
        Text.format(Budget.NONE, sample, format, null);
      }
      return false;
    } catch (CbFormatException refused) {
      return true;
    }
  }

  public static boolean refusesComposite(String format, String[] types) {
    @Nullable Object[] samples = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      samples[i] = sample(types[i]);
    }
    try {
      if (isCheap(format)) {
        CompositeFormat.format(Budget.NONE, format, samples);
      }
      return false;
    } catch (CbFormatException refused) {
      return true;
    }
  }

  private static boolean isCheap(String format) {
    boolean cheap = format.length() <= MAX_LENGTH;
    for (int i = 0; cheap && i < format.length(); i++) {
      cheap = format.charAt(i) == '0' || Ascii.skipDigits(format, i) - i <= MAX_DIGITS;
    }
    return cheap;
  }

  private static @Nullable Object sample(String type) {
    return switch (type) {
      case "sbyte",
          "byte",
          "short",
          "ushort",
          "int",
          "uint",
          "long",
          "ulong",
          "System.Numerics.BigInteger" ->
          0;
      case "float", "double", "decimal" -> 0.0;
      case "enum" -> CbMidpointRounding.ToEven;
      case "System.DateTime" -> CbDateTime.DEFAULT;
      case "System.DateTimeOffset" -> CbDateTimeOffset.DEFAULT;
      case "System.DateOnly" -> CbDateOnly.DEFAULT;
      case "System.TimeOnly" -> CbTimeOnly.DEFAULT;
      case "System.TimeSpan" -> CbTimeSpan.DEFAULT;
      default -> null;
    };
  }
}
