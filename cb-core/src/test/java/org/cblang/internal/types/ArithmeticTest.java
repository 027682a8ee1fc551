package org.cblang.internal.types;

import static org.assertj.core.api.Assertions.assertThat;

import org.cblang.ir.IrBinaryOperator;
import org.cblang.symbol.BuiltinType;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  @Test
  void integersWrapAndShiftsAreMasked() {
    assertThat(Arithmetic.binary(IrBinaryOperator.ADD, Integer.MAX_VALUE, 1))
        .isEqualTo(Integer.MIN_VALUE);
    assertThat(Arithmetic.binary(IrBinaryOperator.SHIFT_LEFT, 1, 33)).isEqualTo(2);
    assertThat(Arithmetic.binary(IrBinaryOperator.SHIFT_LEFT, 1L, 33)).isEqualTo(1L << 33);
  }

  @Test
  void aDivisionThatFaultsHasNoValue() {
    assertThat(Arithmetic.binary(IrBinaryOperator.DIVIDE, 1, 0)).isNull();
    assertThat(Arithmetic.binary(IrBinaryOperator.REMAINDER, Integer.MIN_VALUE, -1)).isNull();
    assertThat(Arithmetic.binary(IrBinaryOperator.WRAPPING_DIVIDE, Integer.MIN_VALUE, -1))
        .isEqualTo(Integer.MIN_VALUE);
  }

  @Test
  void overflowDependsOnTheWidth() {
    assertThat(Arithmetic.overflows(IrBinaryOperator.MULTIPLY, 65536, 65536)).isTrue();
    assertThat(Arithmetic.overflows(IrBinaryOperator.MULTIPLY, 65536L, 65536L)).isFalse();
    assertThat(Arithmetic.overflows(IrBinaryOperator.DIVIDE, Long.MIN_VALUE, -1L)).isTrue();
  }

  @Test
  void realsFollowIeee() {
    assertThat(Arithmetic.binary(IrBinaryOperator.ADD, 16777216f, 1f)).isEqualTo(16777216f);
    assertThat(Arithmetic.binary(IrBinaryOperator.EQUAL, 0.0, -0.0)).isEqualTo(true);
    assertThat(Arithmetic.binary(IrBinaryOperator.GREATER_OR_EQUAL, Double.NaN, 1.0))
        .isEqualTo(false);
  }

  @Test
  void nullSortsBeforeEveryString() {
    assertThat(Arithmetic.binary(IrBinaryOperator.LESS, null, "")).isEqualTo(true);
  }

  @Test
  void aRealOutOfRangeBecomesTheLeastInteger() {
    assertThat(Arithmetic.convert(1e10, BuiltinType.INT)).isEqualTo(Integer.MIN_VALUE);
    assertThat(Arithmetic.convert(Double.NaN, BuiltinType.LONG)).isEqualTo(Long.MIN_VALUE);
    assertThat(Arithmetic.convert(-3.99, BuiltinType.INT)).isEqualTo(-3);
  }
}
