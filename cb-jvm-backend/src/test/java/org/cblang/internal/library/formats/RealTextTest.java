package org.cblang.internal.library.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealTextTest {
  @ParameterizedTest
  @CsvSource({
    "3, 3",
    "-0.0, -0",
    "1e21, 1E+21",
    "2e23, 2E+23",
    "1e23, 1E+23",
    "1e15, 1000000000000000",
    "1e17, 1E+17",
    "999999999999999, 999999999999999",
    "1234567890123456, 1234567890123456",
    "0.0001, 0.0001",
    "0.00001, 1E-05",
    "0.30000000000000004, 0.30000000000000004",
    "4.9e-324, 5E-324",
    "0x1p-44, 5.684341886080802E-14",
    "1.7976931348623157e308, 1.7976931348623157E+308",
    "-Infinity, -Infinity",
    "NaN, NaN"
  })
  void writesDoublesAsModernDotNet(String literal, String text) {
    assertThat(RealText.of(Double.parseDouble(literal))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 2.0",
    "0.33333334, 0.33333334, 0.33333334",
    "1e7, 10000000, 1.0E7",
    "1e9, 1E+09, 1.0E9",
    "16777216, 16777216, 1.6777216E7",
    "0.0001, 0.0001, 1.0E-4",
    "0.001, 0.001, 0.001",
    "1.4e-45, 1E-45, 1.4E-45",
    "-0.0, -0, -0.0"
  })
  void writesFloatsInBothStyles(String literal, String dotNet, String java) {
    assertThat(RealText.of(Float.parseFloat(literal))).isEqualTo(dotNet);
    assertThat(RealText.javaStyle(Float.parseFloat(literal))).isEqualTo(java);
  }

  @Test
  void anyRealReadsBackTheSame() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double wide = Double.longBitsToDouble(random.nextLong());
      float narrow = Float.intBitsToFloat(random.nextInt());
      assertThat(Double.valueOf(RealText.of(wide))).isEqualTo(Double.valueOf(wide));
      assertThat(Float.valueOf(RealText.of(narrow))).isEqualTo(Float.valueOf(narrow));
    }
  }
}
