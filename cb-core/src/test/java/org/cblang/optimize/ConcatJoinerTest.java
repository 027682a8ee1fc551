package org.cblang.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import org.cblang.phase.Optimizer;
import org.junit.jupiter.api.Test;

class ConcatJoinerTest {
  private final Optimizer pass = new ConcatJoiner();

  @Test
  void joinsNestedConcatenationsInOrder() {
    assertThat(Programs.after(pass, "s = s + (s + F()) + (n + s);"))
        .isEqualTo("s = concat(s, s, P.F(), n, s)");
  }

  @Test
  void mergesNeighbouringConstants() {
    assertThat(Programs.after(pass, "s = s + \"a\" + 1 + 'c' + null + 2L + n;"))
        .isEqualTo("s = concat(s, \"a1c2\", n)");
  }

  @Test
  void stillMakesANewStringFromConstants() {
    assertThat(Programs.after(new StandardOptimizer(), "string a = \"a\"; s = a + \"b\" + \"c\";"))
        .endsWith("s = concat(\"ab\", \"c\")");
  }

  @Test
  void doesNotCopyLongConstants() {
    Programs.assertUnchanged(pass, "s = s + \"" + "x".repeat(300) + "\" + 1;");
  }
}
