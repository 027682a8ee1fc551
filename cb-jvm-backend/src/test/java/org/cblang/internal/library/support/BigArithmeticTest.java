package org.cblang.internal.library.support;

import static org.cblang.internal.runtime.Budget.NONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the arithmetic that is done in pieces against the JDK's, at sizes that split each way. */
class BigArithmeticTest {
  private final Random random = new Random(7);

  private BigInteger draw(int bits) {
    BigInteger size = new BigInteger(bits, random).setBit(bits);
    return random.nextBoolean() ? size : size.negate();
  }

  @ParameterizedTest
  @CsvSource({
    "70, 3",
    "3, 70",
    "150000, 140000",
    "300000, 40000",
    "400000, 390000",
    "200000, 100000",
    "2000000, 1500"
  })
  void multipliesAndDivides(int leftBits, int rightBits) {
    for (int i = 0; i < 3; i++) {
      BigInteger a = draw(leftBits);
      BigInteger b = draw(rightBits);
      BigInteger product = a.multiply(b);
      assertEquals(product, BigArithmetic.multiply(NONE, a, b));
      assertArrayEquals(a.divideAndRemainder(b), BigArithmetic.divide(NONE, a, b));
      if (i == 0) {
        // Just short of a multiple, the leading bits guess too high.
        BigInteger under = product.abs().subtract(BigInteger.ONE);
        assertArrayEquals(under.divideAndRemainder(a), BigArithmetic.divide(NONE, under, a));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 64, 3300, 3400, 60000})
  void printsAndParses(int bits) {
    for (BigInteger value :
        new BigInteger[] {draw(bits).abs(), BigInteger.TEN.pow(bits / 3), BigInteger.ZERO}) {
      assertEquals(value.toString(), BigArithmetic.print(NONE, value));
      assertEquals(value, BigArithmetic.parse(NONE, value.toString()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 200, 5000})
  void findsPowersAndDivisors(int bits) {
    BigInteger a = draw(bits).abs();
    BigInteger b = draw(bits);
    BigInteger exponent = draw(40).abs();
    assertEquals(b.pow(21), BigArithmetic.pow(NONE, b, 21));
    assertEquals(a.modPow(exponent, b.abs()), BigArithmetic.modPow(NONE, a, exponent, b.abs()));
    assertEquals(
        a.multiply(exponent).gcd(b.multiply(exponent)),
        BigArithmetic.gcd(NONE, a.multiply(exponent), b.multiply(exponent)));
  }
}
