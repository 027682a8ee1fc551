package org.cblang.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.io.StringWriter;
import org.cblang.CbCompiler;
import org.cblang.Compilation;
import org.cblang.Dialect;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;

class CustomPhasesTest {
  private static final Source TRACED =
      Source.of(
          "traced.cbx",
          """
          class App {
            static void Trace(string text) { System.Console.WriteLine(text); }
            static int Twice(int n) { Trace("doubling"); return 2 * n; }
            static void Main() { System.Console.WriteLine(Twice(Twice(3))); }
          }
          """);

  private final CbCompiler.Builder builder = CbCompiler.builder().dialect(Dialect.CB_PLUS);

  @Test
  void houseRuleIsReportedBesideTheStockErrors() {
    builder.expose(Order.class).checker(new NoEmptyCatchChecker(Dialect.CB_PLUS.checker()));
    String text =
        """
        class Rule {
          int Price(Order order) {
            try { return order.Total; } catch { }
            return unknown;
          }
        }
        """;
    assertThat(builder.build().compile(Source.of("rule.cbx", text)).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("HOUSE1", "CB3001");
  }

  @Test
  void passRemovesTracing() {
    assertThat(printed(builder.build().compile(TRACED))).isEqualTo("doubling\ndoubling\n12\n");
    builder.addOptimizer(new TraceRemover());
    assertThat(printed(builder.build().compile(TRACED))).isEqualTo("12\n");
  }

  @Test
  void backendDrawsTheCallGraph() {
    Compilation result = builder.backend(new CallGraphBackend()).build().compile(TRACED);
    assertThat(result.output().text("calls.dot"))
        .isEqualTo(
            """
            digraph calls {
              "App.Trace(string)" -> "Console.WriteLine(string)";
              "App.Twice(int)" -> "App.Trace(string)";
              "App.Main()" -> "App.Twice(int)";
              "App.Main()" -> "Console.WriteLine(int)";
            }
            """);
  }

  private static String printed(Compilation compilation) {
    StringWriter out = new StringWriter();
    compilation.load().run(Reader.nullReader(), out);
    return out.toString();
  }
}
