package org.cblang.internal.library.support;

import java.math.BigInteger;
import org.cblang.internal.exception.CbDivideByZeroException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.runtime.Budget;

/**
 * Does the slow arithmetic of big integers within a budget. One call of the JDK's cannot be stopped
 * and may take minutes, so large operands are split until each piece takes a moment, and is paid
 * for.
 */
public final class BigArithmetic {
  /** The JDK is handed no more products of words than this at once. */
  private static final long PIECE = 1 << 21;

  private static final int PRODUCTS_PER_STEP = 16;

  /** The wrapper, the JDK's object and its array. */
  private static final int HEADER_BYTES = 72;

  /** The JDK's own limit, near enough, and also .NET's. */
  private static final long MAX_BITS = Integer.MAX_VALUE - Long.SIZE;

  /**
   * The JDK's ways of printing, parsing and finding divisors are quadratic, but fine up to here.
   */
  private static final int SMALL_BITS = 4096;

  private static final int SMALL_DIGITS = 1000;

  private BigArithmetic() {}

  /** Charges for a number of so many bits that is about to be made in linear time. */
  public static void make(Budget budget, long bits) {
    budget.allocate(HEADER_BYTES + bits / Byte.SIZE);
    read(budget, bits);
    if (bits > MAX_BITS) {
      throw new CbOverflowException("The value is too large for a BigInteger.");
    }
  }

  /** Charges for one pass over so many bits. */
  public static void read(Budget budget, long bits) {
    Costs.scan(budget, bits / Integer.SIZE);
  }

  private static long words(long bits) {
    return bits / Integer.SIZE + 1;
  }

  public static BigInteger multiply(Budget budget, BigInteger a, BigInteger b) {
    if (a.bitLength() < b.bitLength()) {
      return multiply(budget, b, a);
    }
    make(budget, (long) a.bitLength() + b.bitLength());
    long products = words(a.bitLength()) * words(b.bitLength());
    if (products <= PIECE) {
      budget.steps(products / PRODUCTS_PER_STEP);
      return a.multiply(b);
    }
    int half = a.bitLength() / 2;
    BigInteger aHigh = a.shiftRight(half);
    BigInteger aLow = lowBits(a, half);
    if (b.bitLength() <= half) {
      return multiply(budget, aHigh, b).shiftLeft(half).add(multiply(budget, aLow, b));
    }
    // Karatsuba's three products.
    BigInteger bHigh = b.shiftRight(half);
    BigInteger bLow = lowBits(b, half);
    BigInteger high = multiply(budget, aHigh, bHigh);
    BigInteger low = multiply(budget, aLow, bLow);
    BigInteger middle =
        multiply(budget, aHigh.add(aLow), bHigh.add(bLow)).subtract(high).subtract(low);
    return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
  }

  private static BigInteger lowBits(BigInteger value, int count) {
    return value.subtract(value.shiftRight(count).shiftLeft(count));
  }

  /** Returns the quotient, cut toward zero, and the remainder. */
  public static BigInteger[] divide(Budget budget, BigInteger a, BigInteger b) {
    if (b.signum() == 0) {
      throw new CbDivideByZeroException();
    }
    make(budget, 2L * a.bitLength());
    int quotientBits = Math.max(a.bitLength() - b.bitLength(), 0);
    long products = words(quotientBits) * words(b.bitLength());
    if (products <= PIECE || quotientBits < 2 * Long.SIZE) {
      budget.steps(4 * products / PRODUCTS_PER_STEP);
      return a.divideAndRemainder(b);
    }
    BigInteger[] result = divideLarge(budget, a.abs(), b.abs(), quotientBits);
    return new BigInteger[] {
      a.signum() == b.signum() ? result[0] : result[0].negate(),
      a.signum() < 0 ? result[1].negate() : result[1]
    };
  }

  private static BigInteger[] divideLarge(
      Budget budget, BigInteger a, BigInteger b, int quotientBits) {
    int spare = b.bitLength() - quotientBits - Integer.SIZE;
    if (spare > Integer.SIZE) {
      // The leading bits of a long divisor give a quotient that is at most one too large.
      BigInteger guess = divide(budget, a.shiftRight(spare), b.shiftRight(spare))[0];
      BigInteger rest = a.subtract(multiply(budget, guess, b));
      return rest.signum() < 0
          ? new BigInteger[] {guess.subtract(BigInteger.ONE), rest.add(b)}
          : new BigInteger[] {guess, rest};
    }
    int half = quotientBits / 2;
    BigInteger[] high = divide(budget, a.shiftRight(half), b);
    BigInteger[] low = divide(budget, high[1].shiftLeft(half).add(lowBits(a, half)), b);
    return new BigInteger[] {high[0].shiftLeft(half).add(low[0]), low[1]};
  }

  public static BigInteger pow(Budget budget, BigInteger base, long exponent) {
    // Paying for the least that the result can be stops a hopeless power before it starts.
    make(budget, Math.max(base.bitLength() - 1L, 0) * Math.min(exponent, Integer.MAX_VALUE));
    BigInteger result = BigInteger.ONE;
    for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>>= 1) {
      result = multiply(budget, result, result);
      result = (exponent & bit) == 0 ? result : multiply(budget, result, base);
    }
    return result;
  }

  /** Takes no negative numbers. */
  public static BigInteger modPow(
      Budget budget, BigInteger base, BigInteger exponent, BigInteger modulus) {
    BigInteger factor = divide(budget, base, modulus)[1];
    long words = words(modulus.bitLength());
    if (modulus.bitLength() <= SMALL_BITS
        && (words * words + PRODUCTS_PER_STEP) * exponent.bitLength() <= 8 * PIECE) {
      budget.steps(exponent.bitLength() * (1 + 2 * words * words / PRODUCTS_PER_STEP));
      make(budget, modulus.bitLength());
      return factor.modPow(exponent, modulus);
    }
    BigInteger result = BigInteger.ONE.mod(modulus);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      budget.steps(1);
      result = divide(budget, multiply(budget, result, result), modulus)[1];
      if (exponent.testBit(bit)) {
        result = divide(budget, multiply(budget, result, factor), modulus)[1];
      }
    }
    return result;
  }

  public static BigInteger gcd(Budget budget, BigInteger left, BigInteger right) {
    BigInteger a = left;
    BigInteger b = right;
    while (b.signum() != 0 && Math.max(a.bitLength(), b.bitLength()) > SMALL_BITS) {
      BigInteger rest = divide(budget, a, b)[1];
      a = b;
      b = rest;
    }
    make(budget, a.bitLength());
    budget.steps(b.bitLength() * (1 + words(a.bitLength()) / PRODUCTS_PER_STEP));
    return a.gcd(b);
  }

  /** Returns the decimal digits of a number that is not negative. */
  public static String print(Budget budget, BigInteger value) {
    // A digit holds a little more than 3.3 bits.
    int length = (int) (value.bitLength() * 10L / 33) + 1;
    Costs.text(budget, length);
    StringBuilder text = new StringBuilder(length);
    print(budget, value, length, text);
    return text.length() == 0 ? "0" : text.toString();
  }

  /** Appends so many digits, less the zeros that would lead the text. */
  private static void print(Budget budget, BigInteger value, int length, StringBuilder text) {
    if (length > SMALL_DIGITS) {
      BigInteger[] halves = divide(budget, value, pow(budget, BigInteger.TEN, length / 2));
      print(budget, halves[0], length - length / 2, text);
      print(budget, halves[1], length / 2, text);
      return;
    }
    budget.steps(length);
    String digits = value.signum() == 0 ? "" : value.toString();
    text.append("0".repeat(text.length() == 0 ? 0 : length - digits.length())).append(digits);
  }

  /** Reads decimal digits. */
  public static BigInteger parse(Budget budget, String digits) {
    return parse(budget, digits, 0, digits.length());
  }

  private static BigInteger parse(Budget budget, String digits, int start, int end) {
    make(budget, 4L * (end - start));
    if (end - start <= SMALL_DIGITS) {
      budget.steps(end - start);
      return new BigInteger(digits.substring(start, end));
    }
    int middle = (start + end) >>> 1;
    BigInteger high =
        multiply(
            budget,
            parse(budget, digits, start, middle),
            pow(budget, BigInteger.TEN, end - middle));
    return high.add(parse(budget, digits, middle, end));
  }
}
