package org.cblang.internal.parse.csharp.lexer;

import java.util.Locale;
import org.cblang.internal.parse.Characters;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.Unsigned;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.symbol.BuiltinType;
import org.jspecify.annotations.Nullable;

/** Scans the numeric literals of the C# family. */
final class CSharpNumbers {
  /** So many digits always fit an {@code int}. */
  private static final int MAX_SMALL_DIGITS = 9;

  private final Characters in;
  private final ParseContext context;
  private final boolean general;

  /** Whether the digits last read need more than 64 bits. */
  private boolean overflowed;

  CSharpNumbers(Characters in) {
    this.in = in;
    this.context = in.context;
    this.general = context.has(Feature.GENERAL_NUMBERS);
  }

  /** number = ("0x" hexDigits | "0b" bits | [digits] ["." digits] [exponent]) [suffix] */
  void scan() {
    int start = in.offset;
    if (scanSmallInt(start)) {
      return;
    }
    int radix = radix();
    if (radix != 10) {
      in.offset += 2;
      long magnitude = magnitude(radix);
      context.allowIf(
          Feature.HEXADECIMAL,
          in.spanFrom(start),
          radix == 16 ? "hexadecimal literals" : "binary literals");
      integer(start, magnitude, suffix(), false);
      return;
    }
    long magnitude = magnitude(10);
    boolean fraction = in.peek() == '.' && Characters.isDigit(in.peek(1));
    if (fraction) {
      in.offset++;
      magnitude(10);
    }
    boolean exponent = in.skipExponent();
    if (exponent) {
      magnitude(10);
    }
    int digitsEnd = in.offset;
    String suffix = suffix();
    if (fraction || exponent || suffix.equals("f") || suffix.equals("d") || suffix.equals("m")) {
      real(start, in.text.substring(start, digitsEnd).replace("_", ""), suffix);
    } else {
      integer(start, magnitude, suffix, true);
    }
  }

  /** Reads what most numbers are: a few decimal digits, with no fraction and no suffix. */
  private boolean scanSmallInt(int start) {
    int value = 0;
    int length = 0;
    char next = in.peek();
    for (; Characters.isDigit(next) && length < MAX_SMALL_DIGITS; next = in.peek(++length)) {
      value = value * 10 + (next - '0');
    }
    if (next == '.' || Characters.isWordPart(next)) {
      return false;
    }
    in.offset += length;
    in.emit(Token.LITERAL, start, value);
    return true;
  }

  private int radix() {
    if (in.peek() != '0') {
      return 10;
    }
    int radix =
        switch (in.peek(1)) {
          case 'x', 'X' -> 16;
          case 'b', 'B' -> general ? 2 : 10;
          default -> 10;
        };
    return radix != 10 && nextDigit(2, radix) >= 0 ? radix : 10;
  }

  /**
   * Returns how far ahead a digit is, from a place and past any separators; -1 if there is none.
   */
  private int nextDigit(int from, int radix) {
    int ahead = from;
    while (general && in.peek(ahead) == '_') {
      ahead++;
    }
    int digit = Characters.hexValue(in.peek(ahead));
    return digit >= 0 && digit < radix ? ahead : -1;
  }

  /** Reads digits as an unsigned number. */
  private long magnitude(int radix) {
    long value = 0;
    overflowed = false;
    for (int ahead; (ahead = nextDigit(0, radix)) >= 0; in.offset += ahead + 1) {
      int digit = Characters.hexValue(in.peek(ahead));
      overflowed |=
          value >>> 59 != 0
              && Long.compareUnsigned(value, Long.divideUnsigned(-1L - digit, radix)) > 0;
      value = value * radix + digit;
    }
    return value;
  }

  private String suffix() {
    int start = in.offset;
    in.skipWord();
    return start == in.offset ? "" : in.textFrom(start).toLowerCase(Locale.ROOT);
  }

  /** An integer has the first type that holds it, of those that its suffix allows (C# 6.4.5.3). */
  private void integer(int start, long magnitude, String suffix, boolean isDecimal) {
    boolean fits32Bits = !overflowed && magnitude >>> 32 == 0;
    switch (suffix) {
      case "" -> {
        // Without unsigned types, only the decimal digits of the least int are an int after a
        // minus.
        long largestInt = isDecimal || general ? 1L << 31 : Integer.MAX_VALUE;
        if (fits32Bits && magnitude <= largestInt) {
          in.emitInt(start, magnitude);
        } else if (fits32Bits && general) {
          emitUnsigned(start, magnitude, BuiltinType.UINT32);
        } else if (context.has(Feature.LONG)) {
          emitLong(start, magnitude);
        } else {
          in.emitInt(start, fits32Bits ? magnitude : -1);
        }
      }
      case "l" -> {
        if (allowed(Feature.LONG, start, "'long' literals")) {
          emitLong(start, magnitude);
        }
      }
      case "u", "ul", "lu" -> {
        if (allowed(Feature.GENERAL_NUMBERS, start, "unsigned types")) {
          emitUnsigned(
              start,
              magnitude,
              fits32Bits && suffix.equals("u") ? BuiltinType.UINT32 : BuiltinType.UINT64);
        }
      }
      default -> rejectSuffix(start);
    }
  }

  private void emitLong(int start, long magnitude) {
    if (!overflowed && magnitude >= 0) {
      in.emit(Token.LITERAL, start, magnitude);
    } else if (!overflowed && magnitude == Long.MIN_VALUE) {
      in.emit(Token.LEAST_MAGNITUDE, start, magnitude);
    } else if (general) {
      emitUnsigned(start, magnitude, BuiltinType.UINT64);
    } else {
      in.reject(start, SyntaxProblem.NUMBER_TOO_LARGE, "a long");
    }
  }

  private void emitUnsigned(int start, long magnitude, BuiltinType type) {
    if (overflowed) {
      in.reject(start, SyntaxProblem.NUMBER_TOO_LARGE, "a ulong");
    } else {
      in.emit(Token.LITERAL, start, new Unsigned(magnitude, type));
    }
  }

  private void real(int start, String digits, String suffix) {
    boolean onlyFloats = context.has(Feature.FLOAT) && !context.has(Feature.DOUBLE);
    if (suffix.equals("f") || (suffix.isEmpty() && onlyFloats)) {
      if (allowed(Feature.FLOAT, start, "real numbers")) {
        emitReal(start, Float.parseFloat(digits), "a float");
      }
    } else if (suffix.equals("d") || suffix.isEmpty()) {
      if (allowed(Feature.DOUBLE, start, onlyFloats ? "'double' literals" : "real numbers")) {
        emitReal(start, Double.parseDouble(digits), "a double");
      }
    } else if (suffix.equals("m")) {
      if (allowed(Feature.GENERAL_NUMBERS, start, "'decimal' literals")) {
        emitReal(start, DecimalLiterals.valueOf(digits), "a decimal");
      }
    } else {
      rejectSuffix(start);
    }
  }

  private void rejectSuffix(int start) {
    context.reportWithHint(
        SyntaxProblem.BAD_NUMBER,
        in.spanFrom(start),
        general
            ? "write all its digits, and no unit; only a type's letter may follow, such as 'm' for 'decimal'"
            : null,
        in.textFrom(start));
    in.emit(Token.INVALID, start, null);
  }

  private void emitReal(int start, @Nullable Number value, String type) {
    if (value == null || Double.isInfinite(value.doubleValue())) {
      in.reject(start, SyntaxProblem.NUMBER_TOO_LARGE, type);
    } else {
      in.emit(Token.LITERAL, start, value);
    }
  }

  private boolean allowed(Feature feature, int start, String what) {
    if (!context.has(feature)) {
      context.allowIf(feature, in.spanFrom(start), what);
      in.emit(Token.INVALID, start, null);
    }
    return context.has(feature);
  }
}
