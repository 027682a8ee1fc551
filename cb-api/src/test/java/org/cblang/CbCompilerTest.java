package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntSupplier;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.fault.CbFault;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;

public class CbCompilerTest {
  public record Token(int pin) {}

  public interface Relay {
    Token pass(Token token);
  }

  private final CbCompiler compiler = CbCompiler.builder().dialect(Dialect.CB_PLUS).build();

  @Test
  void defaultDialectIsStrictCb() {
    String text = "class A { public static void Main() { for (;;) { } } }";
    assertThat(CbCompiler.builder().build().compile(text).succeeded()).isFalse();
    assertThat(compiler.compile(text).succeeded()).isTrue();
  }

  @Test
  void mainGetsArgumentsAndInputAndGivesItsStatus() {
    CbProgram program =
        compiler
            .compile(
                """
                using System;
                class A {
                  static int Main(string[] args) { Console.Write(args[1] + Console.ReadLine()); return 7; }
                }
                """)
            .load();
    StringWriter out = new StringWriter();
    assertThat(program.run(new StringReader("in\n"), out, "a", "b")).isEqualTo(7);
    assertThat(out).hasToString("bin");
  }

  @Test
  void severalSourcesMakeOneProgram() {
    Compilation result =
        compiler.compile(
            Source.of("a.cbx", "class A { static int Main() { return B.Five; } }"),
            Source.of("b.cbx", "class B { public static int Five = 5; }"));
    assertThat(status(result.load())).isEqualTo(5);
  }

  @Test
  void eachLoadHasItsOwnStaticFields() {
    Compilation result =
        compiler.compile("class A { static int runs; static int Main() { return ++runs; } }");
    CbProgram first = result.load();
    assertThat(List.of(status(first), status(first), status(result.load())))
        .containsExactly(1, 2, 1);
  }

  @Test
  void libraryLoadsButDoesNotRun() {
    CbProgram program = compiler.compile("class Shop { }").load();
    assertThat(program.hasEntryPoint()).isFalse();
    assertThat(program.getClass("Shop").getSimpleName()).isEqualTo("Shop");
    assertThatIllegalStateException()
        .isThrownBy(() -> status(program))
        .withMessageContaining("entry");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> program.getClass("Shp"))
        .withMessageContaining("Shp");
  }

  @Test
  void staticMethodsImplementAnInterface() {
    CbProgram program =
        compiler.compile("static class A { public static int GetAsInt() { return 8; } }").load();
    assertThat(program.bind("A", IntSupplier.class).getAsInt()).isEqualTo(8);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> program.bind("A", Runnable.class))
        .withMessageContaining("run()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> program.bind(IntSupplier.class))
        .withMessageContaining("no global functions");
  }

  @Test
  void signatureTypesOfAnExposedInterfacePassThroughButStayClosed() {
    CbCompiler relays = compiler.toBuilder().expose(Relay.class).build();
    Token token = new Token(1);
    Relay relay =
        relays
            .compile("class A : Relay { public Token Pass(Token t) { return t; } }")
            .load()
            .newInstance("A", Relay.class);
    assertThat(relay.pass(token)).isSameAs(token);
    assertThat(relays.compile("class A { int F(Token t) { return t.Pin; } }").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("CB3006");
  }

  @Test
  void faultLeavesTheProgramUsable() {
    CbProgram program =
        compiler.compile("class A { static int n; static int Main() { return 6 / n++; } }").load();
    assertThatThrownBy(() -> status(program))
        .isInstanceOf(CbFault.class)
        .hasMessageContaining("DivideByZero");
    assertThat(status(program)).isEqualTo(6);
  }

  @Test
  void diagnosticsOfAllPhasesComeBySourceAndPosition() {
    Compilation result =
        compiler.compile(
            Source.of("z.cbx", "class Z {\n int F() { return no; }\n int G() { return 1 }\n}"),
            Source.of("a.cbx", "class A : Missing { }"));
    assertThat(result.diagnostics())
        .extracting(d -> d.span().source().name() + ":" + d.span().line())
        .containsExactly("z.cbx:2", "z.cbx:3", "a.cbx:1");
    assertThatThrownBy(result::load)
        .isInstanceOfSatisfying(
            CompilationException.class,
            e -> assertThat(e.diagnostics()).isEqualTo(result.diagnostics()))
        .hasMessageContainingAll("z.cbx:2:", "z.cbx:3:", "class A : Missing { }", "^");
  }

  @Test
  void maxErrorsKeepsSyntaxErrorsAndThenTheEarliest() {
    CbCompiler brief =
        compiler.toBuilder().compilerLimits(CompilerLimits.defaults().withMaxErrors(2)).build();
    String text = "class A {\nint F() { return a; }\nB b;\nint G() { return 1 }\n}";
    assertThat(brief.compile(text).diagnostics())
        .extracting(d -> d.span().line())
        .containsExactly(2, 4);
  }

  @Test
  void stopsAfterAnyPhase() {
    List<Source> untyped = List.of(Source.of("a.cbx", "class A : Missing { }"));
    Compilation parsed = compiler.compileThrough(Phase.PARSE, untyped);
    assertThat(parsed.succeeded()).isTrue();
    assertThat(parsed.syntaxTrees()).hasSize(1);
    assertThatIllegalStateException().isThrownBy(parsed::ir).withMessageContaining("CHECK");

    List<Source> valid = List.of(Source.of("a.cbx", "class A { }"));
    Compilation checked = compiler.compileThrough(Phase.CHECK, valid);
    assertThat(checked.ir().classes()).hasSize(1);
    assertThatIllegalStateException().isThrownBy(checked::optimizedIr);

    Compilation optimized = compiler.compileThrough(Phase.OPTIMIZE, valid);
    assertThat(optimized.optimizedIr().classes()).hasSize(1);
    assertThatIllegalStateException().isThrownBy(optimized::load);
  }

  @Test
  void optimizerCanBeTurnedOff() {
    String text = "class A { int F() { int n = 6; return n * 7; } }";
    Compilation plain = compiler.toBuilder().optimize(false).build().compile(text);
    Compilation optimized = compiler.compile(text);
    assertThat(plain.optimizedIr()).isSameAs(plain.ir());
    assertThat(optimized.optimizedIr()).isNotEqualTo(optimized.ir());
  }

  @Test
  void raisedNestingLimitDoesNotDependOnTheCallersStack() throws Exception {
    String text =
        "class A { static int Main() { return "
            + "(".repeat(5000)
            + "3"
            + ")".repeat(5000)
            + "; } }";
    CbCompiler deep =
        compiler.toBuilder()
            .compilerLimits(CompilerLimits.defaults().withMaxNesting(20_000))
            .build();
    FutureTask<Compilation> task = new FutureTask<>(() -> deep.compile(text));
    new Thread(null, task, "small stack", 256 * 1024).start();
    assertThat(status(task.get().load())).isEqualTo(3);
    assertThat(compiler.compile(text).succeeded()).isFalse();
  }

  @Test
  void sourceOfAnotherDialectGetsAHint() {
    assertThat(hints("class Program { func @main(): void { io.@writeInt(1); } }"))
        .contains("CSlang", "'cslang'", ".csl");
    assertThat(hints("int n = 1; if (n > 0 and True) { print(n); }")).contains("C Flat");
    assertThat(hints("class A { void F() { int n = 1 } }")).doesNotContain("looks like");
  }

  private String hints(String text) {
    return compiler.compile(text).diagnostics().stream()
        .map(Diagnostic::hint)
        .map(hint -> hint.orElse(""))
        .reduce("", String::concat);
  }

  private static int status(CbProgram program) {
    return program.run(Reader.nullReader(), new StringWriter());
  }
}
