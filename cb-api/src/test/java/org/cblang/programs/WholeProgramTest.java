package org.cblang.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.cblang.CbProgram;
import org.cblang.Compilation;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.Severity;
import org.cblang.fault.CbFault;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WholeProgramTest {
  static Stream<Arguments> runs() throws Exception {
    return Case.valid()
        .flatMap(
            program -> Arrays.stream(Setup.values()).map(setup -> Arguments.of(program, setup)));
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("runs")
  void printsAndFaultsAsExpected(Case program, Setup setup) {
    CbProgram loaded = setup.compiler(program.dialect()).compile(program.text()).load();
    if (program.has("accept")) {
      return;
    }
    StringWriter out = new StringWriter();
    Throwable thrown =
        catchThrowable(() -> loaded.run(new StringReader(program.section("stdin")), out));
    if (program.has("fault")) {
      assertThat(thrown)
          .isInstanceOf(CbFault.class)
          .hasMessageContaining(program.section("fault").strip());
    } else {
      assertThat(thrown).isNull();
    }
    assertThat(withoutLastLineEnds(out.toString()))
        .isEqualTo(withoutLastLineEnds(program.section("stdout")));
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.cblang.programs.Case#invalid")
  void rejectsOnTheExpectedLine(Case program) {
    String[] linesAndText = program.section("error").strip().split(" ", 2);
    Compilation result = Setup.OPTIMIZED.compiler(program.dialect()).compile(program.text());
    assertThat(result.succeeded()).isFalse();
    Diagnostic first =
        result.diagnostics().stream()
            .filter(found -> found.severity() == Severity.ERROR)
            .findFirst()
            .orElseThrow();
    if (!linesAndText[0].equals("*")) {
      assertThat(linesAndText[0].split(",", -1))
          .as(first.toString())
          .contains(String.valueOf(first.span().line()));
    }
    if (linesAndText.length > 1) {
      assertThat(first.toString()).containsIgnoringCase(linesAndText[1]);
    }
  }

  private static String withoutLastLineEnds(String text) {
    return text.replaceFirst("\n+\\z", "");
  }
}
