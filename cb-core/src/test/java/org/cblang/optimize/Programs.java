package org.cblang.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.diagnostic.Severity;
import org.cblang.internal.check.StockChecker;
import org.cblang.internal.host.Library;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.Environment;
import org.cblang.internal.parse.csharp.CSharpParser;
import org.cblang.ir.IrPrinter;
import org.cblang.ir.IrProgram;
import org.cblang.language.Feature;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.Optimizer;
import org.cblang.phase.ParsedProgram;
import org.cblang.source.Source;

/** Makes the IR that the tests of this package start from. */
final class Programs {
  private static final DiagnosticSink NO_ERRORS =
      diagnostic -> {
        if (diagnostic.severity() == Severity.ERROR) {
          fail(diagnostic.toString());
        }
      };

  private Programs() {}

  /** Returns a class {@code P} with these members and a method {@code int F()}, with no library. */
  static IrProgram withMembers(String members) {
    Language language = Language.of("Test", EnumSet.allOf(Feature.class), Set.of());
    Source source = Source.of("p.cbx", "class P { " + members + " static int F() { return 1; } }");
    Environment library = new Library(field -> 0).environment();
    ParsedProgram parsed =
        ParsedProgram.of(
            new CSharpParser(language, CompilerLimits.defaults()).parse(source, NO_ERRORS));
    return new StockChecker(language, library, CompilerLimits.defaults()).check(parsed, NO_ERRORS);
  }

  /** Returns a program whose method {@code M(int n, bool b, string s)} has this body. */
  static IrProgram withBody(String body) {
    return withMembers("static void M(int n, bool b, string s) { " + body + " }");
  }

  static IrProgram run(Optimizer pass, IrProgram program) {
    IrProgram result = pass.optimize(program, NO_ERRORS);
    assertThat(IrVerifier.verify(result)).isEmpty();
    return result;
  }

  /** Returns the printed body of {@code M} after a pass. */
  static String after(Optimizer pass, String body) {
    return IrPrinter.print(run(pass, withBody(body)))
        .lines()
        .dropWhile(line -> !line.contains(" M("))
        .skip(1)
        .takeWhile(line -> line.startsWith("    "))
        .map(line -> line.substring(4))
        .collect(Collectors.joining("\n"));
  }

  static void assertUnchanged(Optimizer pass, String body) {
    IrProgram program = withBody(body);
    assertThat(run(pass, program)).isSameAs(program);
  }
}
