package org.cblang.internal.library.dialects;

import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.console.Terminal;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.formats.RealText;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** CSlang's {@code io}. Scripts write {@code @} for each {@code $}. */
public final class CSlangIo {
  private CSlangIo() {}

  public static int $readInt(Budget budget) {
    try {
      return NumberParser.parseInt(budget, $readStr(budget));
    } catch (CbOverflowException unreadable) {
      throw Details.add(
          new CbFormatException(unreadable.get_Message()), String.valueOf(Details.of(unreadable)));
    }
  }

  public static float $readFloat(Budget budget) {
    String line = $readStr(budget);
    // .NET's separator of thousands would read a decimal comma as nothing at all.
    if (line.indexOf(',') >= 0) {
      throw NumberParser.malformed(line, "a number");
    }
    return NumberParser.parseFloat(budget, line);
  }

  public static boolean $readBool(Budget budget) {
    return NumberParser.parseBool(budget, $readStr(budget));
  }

  public static String $readStr(Budget budget) {
    return Terminal.readLineOrEmpty(budget);
  }

  public static void $writeInt(Budget budget, int value) {
    Terminal.write(budget, Integer.toString(value));
  }

  public static void $writeFloat(Budget budget, float value) {
    Terminal.write(budget, RealText.javaStyle(value));
  }

  public static void $writeBool(Budget budget, boolean value) {
    Terminal.write(budget, Boolean.toString(value));
  }

  public static void $writeStr(Budget budget, @Nullable String value) {
    Terminal.write(budget, value);
  }
}
