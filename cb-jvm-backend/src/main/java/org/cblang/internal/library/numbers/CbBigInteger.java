package org.cblang.internal.library.numbers;

import java.math.BigInteger;
import org.cblang.internal.library.formats.NumberFormat;
import org.cblang.internal.library.support.BigArithmetic;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.tuples.ValueTuple;
import org.cblang.internal.library.tuples.ValueTuple2;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * {@code System.Numerics.BigInteger}. {@link BigArithmetic} keeps its slow operations within a
 * budget.
 */
@Signature(
    "struct System.Numerics.BigInteger : IComparable, IComparable<BigInteger>, IEquatable<BigInteger>, IFormattable")
public final class CbBigInteger extends Scalar<CbBigInteger> {
  public static final CbBigInteger DEFAULT = new CbBigInteger(BigInteger.ZERO);

  /** Comparing or hashing fewer bits than this is not worth finding the budget for. */
  private static final int FREE_BITS = 1024;

  private final BigInteger value;

  private CbBigInteger(BigInteger value) {
    this.value = value;
  }

  public static CbBigInteger from(BigInteger value) {
    return new CbBigInteger(value);
  }

  public BigInteger toBigInteger() {
    return value;
  }

  public static CbBigInteger get_Zero() {
    return DEFAULT;
  }

  public static CbBigInteger get_One() {
    return from(BigInteger.ONE);
  }

  public static CbBigInteger get_MinusOne() {
    return from(BigInteger.valueOf(-1));
  }

  public int get_Sign() {
    return value.signum();
  }

  public boolean get_IsZero() {
    return value.signum() == 0;
  }

  public boolean get_IsOne() {
    return value.equals(BigInteger.ONE);
  }

  public boolean get_IsEven() {
    return !value.testBit(0);
  }

  public boolean get_IsPowerOfTwo(Budget budget) {
    BigArithmetic.read(budget, value.bitLength());
    return value.signum() > 0 && value.bitCount() == 1;
  }

  public long GetBitLength() {
    return value.bitLength();
  }

  @Signature("static BigInteger operator +(BigInteger left, BigInteger right)")
  @Signature("static BigInteger Add(BigInteger left, BigInteger right)")
  public static CbBigInteger add(Budget budget, CbBigInteger left, CbBigInteger right) {
    return from(left.paidWith(budget, right).add(right.value));
  }

  @Signature("static BigInteger operator -(BigInteger left, BigInteger right)")
  @Signature("static BigInteger Subtract(BigInteger left, BigInteger right)")
  public static CbBigInteger subtract(Budget budget, CbBigInteger left, CbBigInteger right) {
    return from(left.paidWith(budget, right).subtract(right.value));
  }

  @Signature("static BigInteger operator *(BigInteger left, BigInteger right)")
  @Signature("static BigInteger Multiply(BigInteger left, BigInteger right)")
  public static CbBigInteger multiply(Budget budget, CbBigInteger left, CbBigInteger right) {
    return from(BigArithmetic.multiply(budget, left.value, right.value));
  }

  @Signature("static BigInteger operator /(BigInteger dividend, BigInteger divisor)")
  @Signature("static BigInteger Divide(BigInteger dividend, BigInteger divisor)")
  public static CbBigInteger divide(Budget budget, CbBigInteger dividend, CbBigInteger divisor) {
    return from(BigArithmetic.divide(budget, dividend.value, divisor.value)[0]);
  }

  @Signature("static BigInteger operator %(BigInteger dividend, BigInteger divisor)")
  @Signature("static BigInteger Remainder(BigInteger dividend, BigInteger divisor)")
  public static CbBigInteger remainder(Budget budget, CbBigInteger dividend, CbBigInteger divisor) {
    return from(BigArithmetic.divide(budget, dividend.value, divisor.value)[1]);
  }

  @Signature(
      "static BigInteger DivRem(BigInteger dividend, BigInteger divisor, out BigInteger remainder)")
  public static CbBigInteger divRem(
      Budget budget, CbBigInteger dividend, CbBigInteger divisor, Ref<CbBigInteger> remainder) {
    BigInteger[] result = BigArithmetic.divide(budget, dividend.value, divisor.value);
    remainder.set(from(result[1]));
    return from(result[0]);
  }

  @Signature(
      "static (BigInteger Quotient, BigInteger Remainder) DivRem(BigInteger left, BigInteger right)")
  public static ValueTuple2<?, ?> divRem(Budget budget, CbBigInteger left, CbBigInteger right) {
    BigInteger[] result = BigArithmetic.divide(budget, left.value, right.value);
    return ValueTuple.pair(
        budget, RuntimeType.of(CbBigInteger.class), from(result[0]), from(result[1]));
  }

  @Signature("static BigInteger operator -(BigInteger value)")
  @Signature("static BigInteger Negate(BigInteger value)")
  public static CbBigInteger negate(Budget budget, CbBigInteger value) {
    BigArithmetic.make(budget, 0);
    return from(value.value.negate());
  }

  public static CbBigInteger op_UnaryPlus(CbBigInteger value) {
    return value;
  }

  public static CbBigInteger op_Increment(Budget budget, CbBigInteger value) {
    return add(budget, value, get_One());
  }

  public static CbBigInteger op_Decrement(Budget budget, CbBigInteger value) {
    return subtract(budget, value, get_One());
  }

  public static CbBigInteger op_OnesComplement(Budget budget, CbBigInteger value) {
    return subtract(budget, get_MinusOne(), value);
  }

  public static CbBigInteger op_BitwiseAnd(Budget budget, CbBigInteger left, CbBigInteger right) {
    return from(left.paidWith(budget, right).and(right.value));
  }

  public static CbBigInteger op_BitwiseOr(Budget budget, CbBigInteger left, CbBigInteger right) {
    return from(left.paidWith(budget, right).or(right.value));
  }

  public static CbBigInteger op_ExclusiveOr(Budget budget, CbBigInteger left, CbBigInteger right) {
    return from(left.paidWith(budget, right).xor(right.value));
  }

  public static CbBigInteger op_LeftShift(Budget budget, CbBigInteger value, int shift) {
    return value.shifted(budget, shift);
  }

  public static CbBigInteger op_RightShift(Budget budget, CbBigInteger value, int shift) {
    return value.shifted(budget, -(long) shift);
  }

  private CbBigInteger shifted(Budget budget, long places) {
    if (value.signum() == 0) {
      return this;
    }
    BigArithmetic.make(budget, Math.max(value.bitLength() + places, 0));
    BigArithmetic.read(budget, value.bitLength());
    return from(value.shiftLeft((int) places));
  }

  /** Returns the value, once a result as long as it or another has been paid for. */
  private BigInteger paidWith(Budget budget, CbBigInteger other) {
    BigArithmetic.make(budget, Math.max(value.bitLength(), other.value.bitLength()) + 1L);
    return value;
  }

  public static CbBigInteger Abs(Budget budget, CbBigInteger value) {
    return IsNegative(value) ? negate(budget, value) : value;
  }

  public static CbBigInteger CopySign(Budget budget, CbBigInteger value, CbBigInteger sign) {
    return IsNegative(value) == IsNegative(sign) ? value : negate(budget, value);
  }

  public static int Compare(CbBigInteger left, CbBigInteger right) {
    return left.compareTo(right);
  }

  public static CbBigInteger Max(CbBigInteger left, CbBigInteger right) {
    return left.compareTo(right) < 0 ? right : left;
  }

  public static CbBigInteger Min(CbBigInteger left, CbBigInteger right) {
    return left.compareTo(right) < 0 ? left : right;
  }

  public static CbBigInteger Clamp(CbBigInteger value, CbBigInteger min, CbBigInteger max) {
    CbMath.requireOrdered(min.compareTo(max) <= 0);
    return Min(Max(value, min), max);
  }

  public static boolean IsNegative(CbBigInteger value) {
    return value.get_Sign() < 0;
  }

  public static boolean IsPositive(CbBigInteger value) {
    return value.get_Sign() >= 0;
  }

  public static boolean IsEvenInteger(CbBigInteger value) {
    return value.get_IsEven();
  }

  public static boolean IsOddInteger(CbBigInteger value) {
    return !value.get_IsEven();
  }

  public static boolean IsPow2(Budget budget, CbBigInteger value) {
    return value.get_IsPowerOfTwo(budget);
  }

  public static CbBigInteger Pow(Budget budget, CbBigInteger value, int exponent) {
    return from(BigArithmetic.pow(budget, value.value, Require.notNegative(exponent, "exponent")));
  }

  /** Has the sign of the power, as a remainder does. */
  public static CbBigInteger ModPow(
      Budget budget, CbBigInteger value, CbBigInteger exponent, CbBigInteger modulus) {
    Require.notNegative(exponent.get_Sign(), "exponent");
    BigInteger size =
        BigArithmetic.modPow(budget, value.value.abs(), exponent.value, modulus.value.abs());
    return from(IsNegative(value) && !exponent.get_IsEven() ? size.negate() : size);
  }

  public static CbBigInteger GreatestCommonDivisor(
      Budget budget, CbBigInteger left, CbBigInteger right) {
    return from(BigArithmetic.gcd(budget, left.value, right.value));
  }

  public static double Log(CbBigInteger value) {
    return Log(value, Math.E);
  }

  public static double Log10(CbBigInteger value) {
    return Log(value, 10);
  }

  public static double Log(CbBigInteger value, double baseValue) {
    if (IsNegative(value)) {
      return Double.NaN;
    }
    // Only the leading bits matter, and the rest would overflow a double.
    int dropped = value.value.bitLength() < Integer.SIZE ? 0 : value.value.bitLength() - Long.SIZE;
    double leading = DoubleFunctions.Log(value.value.shiftRight(dropped).doubleValue(), baseValue);
    return dropped == 0 ? leading : leading + dropped / DoubleFunctions.Log(baseValue, 2);
  }

  public static CbBigInteger Log2(Budget budget, CbBigInteger value) {
    Require.notNegative(value.get_Sign(), "value");
    return BigIntegerConversions.ofInt64(budget, Math.max(value.value.bitLength() - 1, 0));
  }

  /** A negative number has as many ones as fill its last word of 32 bits. */
  public static CbBigInteger PopCount(Budget budget, CbBigInteger value) {
    int length = value.value.bitLength();
    BigArithmetic.read(budget, length);
    long width = (length / Integer.SIZE + 1L) * Integer.SIZE;
    return BigIntegerConversions.ofInt64(
        budget, IsNegative(value) ? width - value.value.bitCount() : value.value.bitCount());
  }

  public static CbBigInteger TrailingZeroCount(Budget budget, CbBigInteger value) {
    BigArithmetic.read(budget, value.value.bitLength());
    return BigIntegerConversions.ofInt64(
        budget, value.get_IsZero() ? Integer.SIZE : value.value.getLowestSetBit());
  }

  @Override
  public String format(Budget budget, @Nullable String format) {
    return NumberFormat.ofBigInteger(budget, value, format);
  }

  @Override
  public int compareTo(CbBigInteger other) {
    return scanned().compareTo(other.value);
  }

  @Override
  protected int hash() {
    return scanned().hashCode();
  }

  private BigInteger scanned() {
    if (value.bitLength() > FREE_BITS) {
      BigArithmetic.read(Budget.current(), value.bitLength());
    }
    return value;
  }
}
