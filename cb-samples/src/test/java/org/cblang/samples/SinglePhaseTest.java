package org.cblang.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;

import java.util.ArrayList;
import java.util.List;
import org.cblang.Dialect;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrPrinter;
import org.cblang.ir.IrProgram;
import org.cblang.jvm.JvmBackend;
import org.cblang.jvm.Limits;
import org.cblang.optimize.IrVerifier;
import org.cblang.optimize.StandardOptimizer;
import org.cblang.phase.Output;
import org.cblang.phase.ParsedProgram;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;

/** Each phase called on its own, with no {@code CbCompiler}. */
class SinglePhaseTest {
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  @Test
  void parser() {
    assertThat(parse("class Shop { }").members())
        .singleElement()
        .isInstanceOfSatisfying(
            ClassDeclaration.class, shop -> assertThat(shop.name().text()).isEqualTo("Shop"));
    assertThat(diagnostics).isEmpty();
  }

  @Test
  void checker() {
    DiagnosticSink sink = mock(DiagnosticSink.class);
    CompilationUnit unit = parse("class A { int F() { return \"one\"; } }");
    Dialect.CB_PLUS.checker().check(ParsedProgram.of(unit), sink);
    verify(sink).report(argThat(error -> error.span().text().equals("\"one\"")));
    verifyNoMoreInteractions(sink);
  }

  @Test
  void optimizer() {
    IrProgram before = check("class A { int F() { int n = 6; return n * 7; } }");
    IrProgram after = new StandardOptimizer().optimize(before, diagnostics::add);
    assertThat(IrPrinter.print(before)).doesNotContain("42");
    assertThat(IrPrinter.print(after)).contains("42");
    assertThat(IrVerifier.verify(after)).isEmpty();
  }

  @Test
  void backend() {
    Output output =
        new JvmBackend(Limits.none()).generate(check("class Shop { }"), diagnostics::add);
    String file =
        output.names().stream().filter(n -> n.endsWith("Shop.class")).findAny().orElseThrow();
    assertThat(output.bytes(file)).startsWith(0xCA, 0xFE, 0xBA, 0xBE);
  }

  private CompilationUnit parse(String text) {
    return Dialect.CB_PLUS.parser().parse(Source.of("test.cbx", text), diagnostics::add);
  }

  private IrProgram check(String text) {
    return Dialect.CB_PLUS.checker().check(ParsedProgram.of(parse(text)), diagnostics::add);
  }
}
