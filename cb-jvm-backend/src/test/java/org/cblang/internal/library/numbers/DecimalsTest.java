package org.cblang.internal.library.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.cblang.internal.exception.CbOverflowException;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  private final Random random = new Random(11);

  /** Most of these lie near the sizes at which the work leaves a {@code long}. */
  private BigDecimal draw() {
    BigInteger digits = new BigInteger(1 + random.nextInt(66), random).add(BigInteger.ONE);
    return new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(9));
  }

  @Test
  void shortCutsGiveTheExactResultRoundedOnce() {
    for (int i = 0; i < 20_000; i++) {
      BigDecimal x = draw();
      BigDecimal y = draw();
      CbDecimal a = Decimals.of(x);
      CbDecimal b = Decimals.of(y);
      assertEquals(x.add(y), Decimals.add(a, b).toBigDecimal());
      assertEquals(x.subtract(y), Decimals.subtract(a, b).toBigDecimal());
      assertEquals(x.compareTo(y), Decimals.compare(a, b));
      assertEquals(0, x.remainder(y).compareTo(Decimals.remainder(a, b).toBigDecimal()));
      BigDecimal product = x.multiply(y);
      if (product.unscaledValue().bitLength() < CbDecimal.BITS) {
        assertEquals(product, Decimals.multiply(a, b).toBigDecimal());
        assertEquals(x, Decimals.divide(Decimals.of(product), b).toBigDecimal());
      }
    }
  }

  @Test
  void equalValuesHashAlikeAtAnyScale() {
    for (int i = 0; i < 2000; i++) {
      BigDecimal x = draw();
      assertEquals(Decimals.of(x).hashCode(), Decimals.of(x.setScale(x.scale() + 8)).hashCode());
    }
  }

  @Test
  void aHostsNumberIsRoundedOrRefusedWithoutBeingWrittenOut() {
    assertEquals(
        "0.0000000000000000000000000000", Decimals.of(new BigDecimal("1e-2000000000")).toString());
    assertEquals("1200", Decimals.of(new BigDecimal("1.2e3")).toString());
    assertThrows(CbOverflowException.class, () -> Decimals.of(new BigDecimal("1e2000000000")));
  }
}
