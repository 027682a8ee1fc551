package org.cblang.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import org.cblang.phase.Optimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppendLoopOptimizerTest {
  private final Optimizer pass = new AppendLoopOptimizer();

  @Test
  void growsTheStringInABuilder() {
    assertThat(Programs.after(pass, "while (b) s = s + F() + \",\";"))
        .isEqualTo(
            """
        block
          StringBuilder $t
          L1: loop while b
            block
              int $t#2 = P.F()
              if $t === null
                $t = new StringBuilder().append((s === null) ? "" : s)
              $t.append($t#2)
              $t.append(",")
          ($t === null) ? s : {s = $t.toString(); $t = null; s}""");
  }

  @Test
  void usesOneBuilderForNestedLoops() {
    assertThat(Programs.after(pass, "while (b) { s += 1; while (n > 0) s += 2; }"))
        .containsOnlyOnce("StringBuilder $t")
        .doesNotContain("concat");
  }

  @Test
  void fallsBackToAnInnerLoop() {
    assertThat(Programs.after(pass, "while (b) { s = null; while (n > 0) s += 2; }"))
        .startsWith("L1: loop")
        .doesNotContain("concat");
  }

  @Test
  void comparesWithTheEmptyStringWithoutACopy() {
    assertThat(Programs.after(pass, "while (b) { if (s != \"\") s += ','; s += n; }"))
        .contains("$t.length() != 0")
        .containsOnlyOnce("toString");
  }

  @Test
  void settlesTheStringBeforeAHandlerCanSeeIt() {
    assertThat(Programs.after(pass, "try { while (b) s += F(); } finally { b = s == null; }"))
        .containsSubsequence("try", "try", "loop", "finally", "toString", "finally");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s += n;", "while (b) s = n + s;", "while (b) s = s + s;",
            "while (b) { s += n; M(n, b, s); }",
        "while (s != \"x\") s += n;", "while (b) { s += n; s = null; }",
            "while (b) M(n, b, s += n);", "while (b) { string t = s; t += n; }"
      })
  void leavesAStringThatIsSeenOrReplaced(String body) {
    Programs.assertUnchanged(pass, body);
  }
}
