package org.cblang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.Supplier;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Short expressions that ask for huge numbers or texts. */
class NumberLimitsTest {
  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .limits(Limits.none().withMaxSteps(2_000_000).withMaxAllocatedBytes(8 << 20))
          .build();

  private static Object evaluate(String expression) {
    return COMPILER.snippet(Supplier.class, expression).get();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BigInteger.Pow(3, int.MaxValue)",
        "BigInteger.Pow(3, 20_000_000)",
        "BigInteger.One << int.MaxValue",
        "BigInteger.One >> int.MinValue",
        "(BigInteger.One << 20_000_000).ToString()",
        "BigInteger.Parse(\"1e999999999\", NumberStyles.Any)",
        "BigInteger.Parse(new string('7', 1_000_000))",
        "BigInteger.ModPow(3, BigInteger.One << 100_000, (BigInteger.One << 100_000) - 1)",
        "BigInteger.GreatestCommonDivisor(BigInteger.Pow(3, 100_000), BigInteger.Pow(7, 60_000) + 2)",
        "1.5.ToString(\"F999999999\")",
        "1.ToString(\"D999999999\")",
        "1m.ToString(\"E999999999\")",
        "string.Format(\"{0,9999999}{0,9999999}\", 1)"
      })
  void isStopped(String expression) {
    assertThrows(LimitExceededException.class, () -> evaluate(expression));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.1.ToString("G999999999")                                  | 0.1000000000000000055511151231257827021181583404541015625
      double.Parse("1e99999999999999999999")                      | Infinity
      double.Parse("0." + new string('3', 500_000))               | 0.3333333333333333
      decimal.Parse("1e-99999999999", NumberStyles.Any)           | 0.0000000000000000000000000000
      decimal.TryParse("1e99999999999", NumberStyles.Any, null, out _) | False
      int.Parse("0e999999999", NumberStyles.Any)                  | 0
      BigInteger.Pow(-1, int.MaxValue)                            | -1
      BigInteger.Zero << int.MaxValue                             | 0
      """)
  void isAnsweredCheaply(String expression, String expected) {
    assertEquals(expected, evaluate("\"\" + (" + expression + ")"));
  }
}
