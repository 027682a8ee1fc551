package org.cblang.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.ast.CompilationUnit;
import org.cblang.source.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program prints the same when its types are shared code, and only its statements its own. */
class SharedProgramTest {
  static Stream<Case> casesWithStatementsAndTypes() throws Exception {
    return Case.valid()
        .filter(
            program ->
                program.dialect().equals(Dialect.CB_PLUS)
                    && program.has("stdout")
                    && !program.has("fault")
                    && canSplit(program));
  }

  private static boolean canSplit(Case program) {
    CompilationUnit unit = parse(program);
    return !unit.statements().isEmpty()
        && !unit.members().isEmpty()
        && Stream.of("Program", "file ", "global using", "#if", "#region")
            .noneMatch(program.text()::contains);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("casesWithStatementsAndTypes")
  void printsTheSame(Case program) {
    CompilationUnit unit = parse(program);
    String text = program.text();
    int statements = unit.statements().get(0).span().start();
    int types = unit.members().get(0).span().start();
    String shared =
        text.substring(0, statements)
            + text.substring(statements, types).replaceAll("[^\n]", "")
            + text.substring(types);
    CbCompiler compiler =
        Setup.METERED.compiler(program.dialect()).toBuilder()
            .sharedCode(Source.of("script", shared))
            .build();
    StringWriter out = new StringWriter();

    compiler
        .compile(text.substring(0, types))
        .load()
        .run(new StringReader(program.section("stdin")), out);

    assertThat(out.toString().stripTrailing()).isEqualTo(program.section("stdout").stripTrailing());
  }

  private static CompilationUnit parse(Case program) {
    return program.dialect().parser().parse(Source.of("script", program.text()), diagnostic -> {});
  }
}
