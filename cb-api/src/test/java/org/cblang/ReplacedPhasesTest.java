package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.AdditionalAnswers.returnsFirstArg;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.same;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import java.io.Reader;
import java.io.StringWriter;
import java.util.List;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrRewriter;
import org.cblang.jvm.JvmBackend;
import org.cblang.jvm.Limits;
import org.cblang.phase.Backend;
import org.cblang.phase.Checker;
import org.cblang.phase.Optimizer;
import org.cblang.phase.Output;
import org.cblang.phase.Parser;
import org.cblang.source.Source;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

class ReplacedPhasesTest {
  private static final Source SOURCE =
      Source.of("a.cb", "class A { public static int Main() { return 4; } }");

  private final Backend backend = mock(Backend.class);
  private final Optimizer pass = mock(Optimizer.class, returnsFirstArg());

  @Test
  void phasesRunInOrderEachOnTheResultOfTheLast() {
    Parser parser = mock(Parser.class, delegatesTo(Dialect.CB.parser()));
    Checker checker = mock(Checker.class, delegatesTo(Dialect.CB.checker()));
    Optimizer added = mock(Optimizer.class, returnsFirstArg());
    Output output = Output.ofText("a.txt", "made");
    when(backend.generate(any(), any())).thenReturn(output);

    Compilation result =
        CbCompiler.builder()
            .parser(parser)
            .checker(checker)
            .addOptimizer(added)
            .optimizer(pass)
            .backend(backend)
            .build()
            .compile(SOURCE);

    InOrder order = inOrder(parser, checker, pass, added, backend);
    order.verify(parser).parse(same(SOURCE), any());
    order.verify(checker).check(any(), any());
    order.verify(pass).optimize(same(result.ir()), any());
    order.verify(added).optimize(same(result.ir()), any());
    order.verify(backend).generate(same(result.ir()), any());
    assertThat(result.output()).isSameAs(output);
    assertThatIllegalStateException().isThrownBy(result::load).withMessageContaining("JvmBackend");
  }

  @Test
  void nothingRunsAfterAnError() {
    CbCompiler compiler = CbCompiler.builder().addOptimizer(pass).backend(backend).build();
    assertThat(compiler.compile("class A : Missing { }").succeeded()).isFalse();
    verifyNoInteractions(pass, backend);
  }

  @Test
  void passCanRejectAProgram() {
    Optimizer veto =
        (program, sink) -> {
          sink.report(Diagnostic.error("VETO", program.classes().get(0).span(), "no"));
          return program;
        };
    Compilation result =
        CbCompiler.builder().addOptimizer(veto).backend(backend).build().compile(SOURCE);
    assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("VETO");
    verifyNoInteractions(backend);
  }

  @Test
  void verifierNamesThePassThatBrokeTheIr() {
    CbCompiler compiler =
        CbCompiler.builder().addOptimizer(pass).addOptimizer(new Vandal()).backend(backend).build();
    assertThatIllegalStateException()
        .isThrownBy(() -> compiler.compile(SOURCE))
        .withMessageContainingAll("optimizer 2", "Vandal", "a.cb:1:");
    verifyNoInteractions(backend);
  }

  @Test
  void verifierNamesTheCheckerThatBrokeTheIr() {
    Checker checker =
        (program, sink) -> new Vandal().rewrite(Dialect.CB.checker().check(program, sink));
    assertThatIllegalStateException()
        .isThrownBy(() -> CbCompiler.builder().checker(checker).build().compile(SOURCE))
        .withMessageContainingAll("custom checker", "invalid IR");
  }

  @Test
  void phaseThatReturnsNullIsNamed() {
    for (CbCompiler.Builder builder :
        List.of(
            CbCompiler.builder().parser(mock(Parser.class)),
            CbCompiler.builder().checker(mock(Checker.class)),
            CbCompiler.builder().optimizer(mock(Optimizer.class)),
            CbCompiler.builder().backend(backend))) {
      assertThatIllegalStateException()
          .isThrownBy(() -> builder.build().compile(SOURCE))
          .withMessageMatching("custom \\w+.* returned null");
    }
  }

  @Test
  void backendThatWrapsTheStockOneStillLoads() {
    Backend wrapper = mock(Backend.class, delegatesTo(new JvmBackend(Limits.none())));
    CbProgram program = CbCompiler.builder().backend(wrapper).build().compile(SOURCE).load();
    assertThat(program.run(Reader.nullReader(), new StringWriter())).isEqualTo(4);
  }

  @Test
  void parserThatLeavesAnErrorNodeUnreportedIsNamed() {
    Parser silent = (source, sink) -> Dialect.CB.parser().parse(source, unused -> {});
    CbCompiler compiler = CbCompiler.builder().parser(silent).build();

    assertThatIllegalStateException()
        .isThrownBy(() -> compiler.compile("class A { public static int F() { return 1 +; } }"))
        .withMessageContaining("custom parser");
  }

  @Test
  void passCanInsertACallOfAJavaMethod() throws Exception {
    MethodSymbol reverse =
        MethodSymbol.ofStatic(Integer.class.getMethod("reverseBytes", int.class));
    IrRewriter wrapping =
        new IrRewriter() {
          @Override
          protected IrExpression rewriteExpression(IrExpression node) {
            return new IrCall(node.span(), null, reverse, List.of(node), false);
          }
        };
    CbCompiler compiler =
        CbCompiler.builder().addOptimizer((program, sink) -> wrapping.rewrite(program)).build();

    assertThat(compiler.compile(SOURCE).load().run()).isEqualTo(4 << 24);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MethodSymbol.ofStatic(List.class.getMethod("of")))
        .withMessageContaining("not a built-in type");
  }

  /** Puts a string wherever a constant stood. */
  private static final class Vandal extends IrRewriter implements Optimizer {
    @Override
    public IrProgram optimize(IrProgram program, DiagnosticSink diagnostics) {
      return rewrite(program);
    }

    @Override
    protected IrExpression rewriteExpression(IrExpression node) {
      return node instanceof IrConstant
          ? new IrConstant(node.span(), BuiltinType.STRING, "four")
          : super.rewriteExpression(node);
    }
  }
}
