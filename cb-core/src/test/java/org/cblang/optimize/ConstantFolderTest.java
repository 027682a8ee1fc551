package org.cblang.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import org.cblang.phase.Optimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstantFolderTest {
  private final Optimizer pass = new ConstantFolder();

  @Test
  void propagatesThroughAChainOfLocals() {
    assertThat(Programs.after(pass, "int a = 6; int c; c = a * 7; long d = -c; b = d < 0;"))
        .isEqualTo("int a = 6\nint c\nc = 42\nlong d = -42L\nb = true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          int a = 2147483647; n = a + 1;           ==> n = -2147483648
          int a = -2147483648; n = -a;             ==> n = -2147483648
          int a = 1; n = a << 33;                  ==> n = 2
          long a = 1; long c = a << 33;            ==> long c = 8589934592L
          long a = 4294967297; n = (int) a;        ==> n = 1
          int a = 65601; char c = (char) a;        ==> char c = 'A'
          float a = 16777216; float c = a + 1;     ==> float c = 1.6777216E7f
          double a = 0; b = a == -a;               ==> b = true
          double a = 0; b = a / a >= 1;            ==> b = false
          string a = "x"; b = a == "";             ==> b = false
          """)
  void computesAsTheProgramWould(String body, String last) {
    assertThat(Programs.after(pass, body)).endsWith(last);
  }

  @Test
  void leavesFaultsToHappen() {
    assertThat(
            Programs.after(
                pass,
                "int zero = 0; int least = -2147483648; n = 1 / zero; n = least / -1; n = least % -1;"))
        .endsWith("n = 1 / 0\nn = -2147483648 / -1\nn = -2147483648 % -1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int a = 1; while (b) { n = a; a = 2; }",
        "if (b) n = 1; int a = n;",
        "while (b) { int a = n; n = 1; }",
        "b = b && (n = 1) > 0; int a = n;",
        "try { F(); n = 1; } finally { int a = n; }"
      })
  void keepsAReadThatMaySeeAnotherValue(String body) {
    Programs.assertUnchanged(pass, body);
  }

  @Test
  void neverMakesAConcatenationAConstant() {
    assertThat(Programs.after(pass, "string a = \"ab\"; s = a + \"c\";"))
        .endsWith("s = concat(\"ab\", \"c\")");
  }
}
