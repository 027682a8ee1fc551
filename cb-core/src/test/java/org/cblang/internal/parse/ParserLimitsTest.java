package org.cblang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.internal.problem.SourceProblem;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.Parser;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ParserLimitsTest {
  private static final int DEEP = 20_000;
  private static final int SMALL_STACK = 512 * 1024;

  /** The parts are: grammar, prefix, repeated opening, middle, repeated closing, suffix. */
  static Stream<String> nestableForms() {
    return """
        CSHARP~~(~a~)~
        CSHARP~~- ~a~~
        CSHARP~~!~a~~
        CSHARP~~++ ~a~~
        CSHARP~~(A)~a~~
        CSHARP~~f(~a~)~
        CSHARP~~a[~a~]~
        CSHARP~~a = ~a~~
        CSHARP~~a ? a : ~a~~
        CSHARP~~a ? ~a~ : a~
        CSHARP~~a + (~a~)~
        CSHARP~~~a~.b~
        CSHARP~~~a~()~
        CSHARP~~~a~[0]~
        CSHARP~~~a~++~
        CSHARP~~~a~ as B~
        CSHARP~~(~a~).b.c.d~
        CSHARP~~new A(~a~)~
        CSHARP~~new A[~a~]~
        CSHARP~~new A { B = ~a~ }~
        CSHARP~~new A { { ~a~ } }~
        CSHARP~~new[] { ~a~ }~
        CSHARP~~$"{~a~}"~
        CSHARP~A a = ~{~~}~;
        CSHARP~~A<~B~>~ a;
        CSHARP~~~A~[]~ a;
        CSHARP~~{~~}~
        CSHARP~~if (a) ~;~~
        CSHARP~~if (a) ; else {~~}~
        CSHARP~~while (a) ~;~~
        CSHARP~~for (;;) ~;~~
        CSHARP~~foreach (A a in b) ~;~~
        CSHARP~~do ~;~ while (a);~
        CSHARP~~switch (a) { default: ~~}~
        CSHARP~~try {~~} finally { }~
        CSHARP~~try { } catch {~~}~
        CSHARP~~class A {~~}~
        CSHARP~~namespace A {~~}~
        CSHARP~namespace ~A.~A~~;
        CSHARP~~void F() {~~}~
        CSHARP~~using (a) ~;~~
        CSHARP~~checked {~~}~
        CSHARP~~a: {~~}~
        CSHARP~~a => ~a~~
        CSHARP~~(a, b) => ~a~~
        CSHARP~~f(() => { return ~a~; })~
        CSHARP~~delegate { f(~a~); }~
        CSHARP~~(A a = ~a~) => a~
        CSHARP~~(a, ~a~)~
        CSHARP~~(~A~, A)~ a;
        CSHARP~var ~(a, ~a~)~ = a;
        CSHARP~~~A~?[]~ a;
        CSHARP~f<~A<~A~>~>()
        CSHARP~~~a~?.b~
        CSHARP~~a?[~a~]~
        CSHARP~~~a~!~
        CSHARP~~^~a~~
        CSHARP~~[~a~]~
        CSHARP~~[..~a~]~
        CSHARP~~a ?? throw ~a~~
        CSHARP~~checked(~a~)~
        CSHARP~~f(a: ~a~)~
        CSHARP~~new(~a~)~
        CSHARP~~new { A = ~a~ }~
        CSHARP~new A ~{ A = ~a~ }~
        CSHARP~~a with { A = ~a~ }~
        CSHARP~~~a~ with { }~
        CSHARP~~a switch { _ => ~a~ }~
        CSHARP~~~a~ switch { }~
        CSHARP~a is ~not ~1~~
        CSHARP~a is ~(~1~)~
        CSHARP~a is ~A(1, ~1~)~
        CSHARP~a is ~{ A: ~1~ }~
        CSHARP~a is ~[.. ~1~]~
        CSHARP~~from a in ~a~ select a~
        CSHARP~from a in a ~where a ~~~select a
        CSHARP~~$\"""{~a~}\"""~
        CFLAT~~(~a~)~;
        CFLAT~~-~a~~;
        CFLAT~~not ~a~~;
        CFLAT~~f(~a~)~;
        CFLAT~~if (a) {~~}~
        CFLAT~~if (a) { } else {~~}~
        CFLAT~~while (a) {~~}~
        CFLAT~~for (int i = 0; a; set i = 1) {~~}~
        CFLAT~~void f() {~~}~
        CSLANG~class A { var a: A = ~(~a~)~; }
        CSLANG~class A { var a: A = ~-~a~~; }
        CSLANG~class A { var a: A = ~!~a~~; }
        CSLANG~class A { var a: A = ~@f(~a~)~; }
        CSLANG~class A { var a: A = ~a[~a~]~; }
        CSLANG~class A { var a: A = ~new A(~a~)~; }
        CSLANG~class A { var a: A = ~~a~.b~; }
        CSLANG~class A { var a: A = ~~a~.f()[1]~; }
        CSLANG~class A { func f(): A { ~{~~}~ } }
        CSLANG~class A { func f(): A { ~if a {~~}~ } }
        CSLANG~class A { func f(): A { ~if {~~} a { }~ } }
        CSLANG~class A { func f(): A { ~for a := 1; a; a := 1 {~~}~ } }
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("nestableForms")
  void nestingIsFineWhenModestAndOneDiagnosticWhenDeep(String form) throws Exception {
    assertThat(parseOnSmallStack(form, 40).messages()).isEmpty();
    assertThat(parseOnSmallStack(form, DEEP).messages())
        .containsExactly("the code is nested more than 200 levels deep");
  }

  static Stream<String> flatForms() {
    return """
        CSHARP~~a + ~a~~
        CSHARP~~a < ~a~~
        CSHARP~~a * b - ~a~~
        CSHARP~~a ?? ~a~~
        CSHARP~~if (a) ; else ~;~~
        CSHARP~~a.b(c);~~~
        CSHARP~f(~a < b, ~a~~)
        CSHARP~f(~a<b>.c<d>(), ~a~~)
        CSHARP~(~A a, ~A a~~) = a;
        CSHARP~~a?[0] + ~a~~
        CSHARP~f(~A? (B b) => b, ~a~~)
        CSHARP~f(~a ? b?[0] : c, ~a~~)
        CSHARP~a is ~1 or 2 and ~3~~
        CSHARP~a switch { ~(1, A a) when a => a, ~~~}
        CSHARP~~a: ~;~~
        CSHARP~~[A]~void F() { }~~
        CSHARP~a = 0.~1~~~m;
        CFLAT~~a * b - ~a~~;
        CFLAT~if (a) { }~ elif (a) { }~~~
        CSLANG~class A { var a: A = ~a * b - ~a~~; }
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("flatForms")
  void flatCodeHasNoLimit(String form) throws Exception {
    assertThat(parseOnSmallStack(form, DEEP).messages()).isEmpty();
  }

  @Test
  void chainsOnTopOfNestedChainsAddUp() {
    Parser parser = Grammar.CSHARP.parser(CompilerLimits.defaults().withMaxNesting(8));
    assertThat(Grammar.Result.of(parser, Source.of("fits", "(a.b.c).d.e.f")).messages()).isEmpty();
    assertThat(Grammar.Result.of(parser, Source.of("deep", "(a.b.c).d.e.f.g")).messages())
        .containsExactly("the code is nested more than 8 levels deep");
  }

  @ParameterizedTest
  @EnumSource
  void sourcePastTheLengthLimitIsNotRead(Grammar grammar) {
    Parser parser = grammar.parser(CompilerLimits.defaults().withMaxSourceLength(3));
    assertThat(Grammar.Result.of(parser, Source.of("long", "````")).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly(SourceProblem.TOO_LONG.code());
  }

  @ParameterizedTest
  @EnumSource
  void parsingStopsOnceThereAreTooManyErrors(Grammar grammar) {
    assertThat(grammar.parse("\1 ".repeat(DEEP)).diagnostics())
        .hasSize(CompilerLimits.defaults().maxErrors() + 1);
  }

  private static Grammar.Result parseOnSmallStack(String form, int times) throws Exception {
    String[] parts = form.split("~", -1);
    String text = parts[1] + parts[2].repeat(times) + parts[3] + parts[4].repeat(times) + parts[5];
    FutureTask<Grammar.Result> parse =
        new FutureTask<>(() -> Grammar.valueOf(parts[0]).parse(text));
    new Thread(null, parse, "small stack", SMALL_STACK).start();
    return parse.get();
  }
}
