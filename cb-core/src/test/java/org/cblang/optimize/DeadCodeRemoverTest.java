package org.cblang.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import org.cblang.phase.Optimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeadCodeRemoverTest {
  private final Optimizer pass = new DeadCodeRemover();

  @Test
  void dropsBranchesThatAConstantRulesOut() {
    assertThat(
            Programs.after(
                pass, "if (false) n = 1; else if (b) n = 2; else if (true) n = 3; else n = 4;"))
        .isEqualTo("if b\n  n = 2\nelse\n  n = 3");
  }

  @Test
  void keepsOnlyTheChosenCase() {
    assertThat(
            Programs.after(
                pass,
                "switch (2) { case 1: n = 10; break; case 2: n = 20; break; default: n = 30; break; }"))
        .contains("n = 20")
        .doesNotContain("switch", "n = 10", "n = 30");
  }

  @Test
  void dropsALoopThatNeverStarts() {
    assertThat(Programs.after(pass, "while (false) F(); n = 1;")).isEqualTo("n = 1");
  }

  @Test
  void dropsWhatFollowsAJump() {
    assertThat(Programs.after(pass, "if (b) return; else return; F();"))
        .isEqualTo("if b\n  return\nelse\n  return");
  }

  @Test
  void shortensLogicAndConditionals() {
    assertThat(Programs.after(pass, "b = true && b; b = true || F() > 0; n = false ? F() : n;"))
        .isEqualTo("b = b\nb = true\nn = n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "do { F(); } while (false);",
        "b = F() > 0 && false;",
        "if (b) return; F();",
        "int unused = 1 / n;"
      })
  void keepsWhatHasAnEffect(String body) {
    Programs.assertUnchanged(pass, body);
  }
}
