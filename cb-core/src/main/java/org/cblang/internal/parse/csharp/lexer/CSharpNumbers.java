package org.cblang.internal.parse.csharp.lexer;

import java.util.Locale;
import org.cblang.internal.parse.Characters;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;

/** Scans the numeric literals of the C# family. */
final class CSharpNumbers {
  /** Stands for any magnitude past that of the least long. */
  private static final long TOO_LARGE = -1;

  private final Characters in;
  private final ParseContext context;

  CSharpNumbers(Characters in) {
    this.in = in;
    this.context = in.context;
  }

  /** number = ("0x" hexDigits | [digits] ["." digits] [exponent]) [suffix] */
  void scan() {
    int start = in.offset;
    if (in.peek() == '0'
        && (in.peek(1) == 'x' || in.peek(1) == 'X')
        && Characters.hexValue(in.peek(2)) >= 0) {
      in.offset += 2;
      long magnitude = magnitude(16);
      context.allowIf(Feature.HEXADECIMAL, in.spanFrom(start), "hexadecimal literals");
      integer(start, magnitude, suffix(), true);
      return;
    }
    long magnitude = magnitude(10);
    boolean fraction = in.peek() == '.' && Characters.isDigit(in.peek(1));
    if (fraction) {
      in.offset++;
      in.skipDigits();
    }
    boolean exponent = in.skipExponent();
    int digitsEnd = in.offset;
    String suffix = suffix();
    if (fraction || exponent || suffix.equals("f") || suffix.equals("d") || suffix.equals("m")) {
      real(start, in.text.substring(start, digitsEnd), suffix);
    } else {
      integer(start, magnitude, suffix, false);
    }
  }

  /** Reads digits as an unsigned number. */
  private long magnitude(int radix) {
    long value = 0;
    for (int digit; (digit = Characters.hexValue(in.peek())) >= 0 && digit < radix; in.offset++) {
      boolean fits = value >= 0 && value <= (1L << 62) / (radix / 2);
      value = fits ? value * radix + digit : TOO_LARGE;
    }
    return value;
  }

  private String suffix() {
    int start = in.offset;
    in.skipWord();
    return start == in.offset ? "" : in.textFrom(start).toLowerCase(Locale.ROOT);
  }

  private void integer(int start, long magnitude, String suffix, boolean hexadecimal) {
    boolean hasLong = context.has(Feature.LONG);
    if (suffix.isEmpty()) {
      // C# reads only the decimal digits of the least int as an int after a minus.
      long largestInt = hexadecimal ? Integer.MAX_VALUE : 1L << 31;
      if (!hasLong || (magnitude >= 0 && magnitude <= largestInt)) {
        in.emitInt(start, magnitude);
      } else {
        emitLong(start, magnitude);
      }
    } else if (suffix.equals("l")) {
      if (allowed(Feature.LONG, start, "'long' literals")) {
        emitLong(start, magnitude);
      }
    } else if (suffix.equals("u") || suffix.equals("ul") || suffix.equals("lu")) {
      omitted(start, "unsigned types");
    } else {
      in.reject(start, SyntaxProblem.BAD_NUMBER, in.textFrom(start));
    }
  }

  private void emitLong(int start, long magnitude) {
    if (magnitude >= 0) {
      in.emit(Token.LITERAL, start, magnitude);
    } else if (magnitude == Long.MIN_VALUE) {
      in.emit(Token.LEAST_MAGNITUDE, start, magnitude);
    } else {
      in.reject(start, SyntaxProblem.NUMBER_TOO_LARGE, "a long");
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
      omitted(start, "'decimal' literals");
    } else {
      in.reject(start, SyntaxProblem.BAD_NUMBER, in.textFrom(start));
    }
  }

  private void emitReal(int start, Number value, String type) {
    if (Double.isInfinite(value.doubleValue())) {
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

  private void omitted(int start, String what) {
    in.reject(start, SyntaxProblem.OMITTED, context.language.name(), what);
  }
}
