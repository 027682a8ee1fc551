package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.Limits;
import org.cblang.jvm.ScriptBudget;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many snippets compiled together. */
class SnippetSetTest {
  /** Has every shape of parameter, and a method that is not the snippet's. */
  public interface Mixed {
    double mix(long a, boolean b, int[] c, float d, Integer e);

    default double twice() {
      return 2 * mix(1, true, new int[] {2}, 3, 4);
    }
  }

  /** Too long to become a method of a shared class. */
  private static final String PADDING = " ".repeat(3000);

  private static final CbCompiler LIMITED = builder().limits(UNHURRIED.withMaxSteps(1000)).build();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachGivesItsOwnAnswerFromSharedClasses(boolean limited) {
    List<Source> sources =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    Source.of(
                        "same name",
                        "n * "
                            + i
                            + (i % 3 == 0 ? " + Base()" : " + 5")
                            + (i % 50 == 7 ? PADDING : "")))
            .toList();

    List<IntUnaryOperator> rules =
        (limited ? LIMITED : builder().build()).snippets(IntUnaryOperator.class, sources, "n");

    assertThat(rules.stream().map(rule -> rule.applyAsInt(3)))
        .isEqualTo(IntStream.range(0, 200).mapToObj(i -> 3 * i + 5).toList());
    assertThat(rules.stream().map(rule -> rule.getClass().getClassLoader()).distinct()).hasSize(1);
    assertThat(rules.stream().map(Object::getClass).distinct()).hasSizeLessThan(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "rules/eu.vip;[<a>]\\b$in$é", ""})
  void aFaultNamesItsOwnSourceAndLine(String name) {
    String text = "int z = n;\nreturn 1 / z;";
    List<Source> sources =
        List.of(
            Source.of("first", "n"),
            Source.of(name, text),
            Source.of(name, text + PADDING),
            Source.of(name, "while (n > 9) n--;" + text));
    IntUnaryOperator alone = LIMITED.snippet(IntUnaryOperator.class, sources.get(1), "n");
    CbFault expected = assertThrows(CbFault.class, () -> alone.applyAsInt(0));

    for (CbCompiler compiler : List.of(LIMITED, builder().build())) {
      for (IntUnaryOperator rule :
          compiler.snippets(IntUnaryOperator.class, sources, "n").subList(1, 4)) {
        CbFault fault = assertThrows(CbFault.class, () -> rule.applyAsInt(0));
        assertThat(fault).hasMessageEndingWith("(at " + name + ":2)");
        assertThat(fault.scriptStack()).isEqualTo(expected.scriptStack());
      }
    }
  }

  @Test
  void eachHasItsOwnBudget() {
    List<IntUnaryOperator> rules =
        LIMITED.snippets(
            IntUnaryOperator.class,
            List.of(
                Source.of("spin", "\nwhile (true) { }"),
                Source.of("count", "int s = 0; for (int i = 0; i < n; i++) s++; return s;")),
            "n");

    assertThatThrownBy(() -> rules.get(0).applyAsInt(0))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageEndingWith("(at spin:2)");
    assertThat(rules.get(1).applyAsInt(900)).isEqualTo(900);
    assertThat(rules.get(1).applyAsInt(900)).isEqualTo(900);
  }

  @Test
  void aBriefOneIsChargedToABudgetThatIsOpen() {
    IntUnaryOperator rule =
        LIMITED
            .snippets(
                IntUnaryOperator.class, List.of(Source.of("a", "n"), Source.of("b", "n + 1")), "n")
            .get(1);

    ScriptBudget budget = LIMITED.openBudget(Limits.none().withMaxSteps(1));
    try (budget) {
      assertThat(rule.applyAsInt(1)).isEqualTo(2);
      assertThatThrownBy(() -> rule.applyAsInt(1))
          .isInstanceOf(LimitExceededException.class)
          .hasMessageEndingWith("(at b:1)");
    }
  }

  @Test
  void aHostsExceptionShowsTheSnippetThatCalled() {
    IntSupplier failing =
        () -> {
          throw new IllegalStateException();
        };
    CbCompiler compiler = builder().exposeFunction("Fail", IntSupplier.class, failing).build();
    Runnable rule =
        compiler
            .snippets(
                Runnable.class, List.of(Source.of("a", "return;"), Source.of("b", "\nFail();")))
            .get(1);

    assertThat(assertThrows(CbFault.class, rule::run).getCause()).hasStackTraceContaining("(b:2)");
  }

  @Test
  void aBrokenOneDoesNotStopTheRest() {
    List<Source> sources =
        List.of(Source.of("a", "n +"), Source.of("b", "n + 1"), Source.of("c", "m"));

    List<CompiledSnippet<IntUnaryOperator>> rules =
        LIMITED.compileSnippets(IntUnaryOperator.class, sources, "n");

    assertThat(rules).map(CompiledSnippet::succeeded).containsExactly(false, true, false);
    assertThat(rules).map(CompiledSnippet::source).isEqualTo(sources);
    assertThat(rules.get(1).instance().applyAsInt(1)).isEqualTo(2);
    assertThat(rules.get(2).diagnostics()).map(Diagnostic::code).containsExactly("CB3001");
    assertThatThrownBy(rules.get(2)::instance).isInstanceOf(CompilationException.class);
    assertThatThrownBy(() -> LIMITED.snippets(IntUnaryOperator.class, sources, "n"))
        .hasMessageContainingAll("a:1", "c:1");
  }

  @Test
  void oneThatTheBackendRefusesDoesNotStopItsNeighbours() {
    String large =
        "const string a = \""
            + "x".repeat(1000)
            + "\", b = a + a + a + a, c = b + b + b + b + b + b + b + b; return (c + n).Length;";
    CbCompiler strict = builder().compilerLimits(CompilerLimits.defaults().withMaxWork(1)).build();

    List<CompiledSnippet<IntUnaryOperator>> rules =
        strict.compileSnippets(
            IntUnaryOperator.class,
            List.of(Source.of("small", "n + 1" + " ".repeat(200)), Source.of("large", large)),
            "n");

    assertThat(rules.get(0).instance().applyAsInt(1)).isEqualTo(2);
    assertThat(rules.get(1).diagnostics()).map(Diagnostic::code).containsExactly("CB0004");
  }

  @Test
  void thoseWithClassesOfTheirOwnShareTheLoaderToo() {
    List<Source> sources =
        Stream.of(
                "new { a = n }.ToString()",
                "new { b = n, c = 1 }.ToString()",
                "string.Concat(new[] { 1, 2 }.Select(x => x * n))",
                "$\"{n * 1.5m}\"")
            .map(text -> Source.of("rule", text))
            .toList();

    List<IntFunction<String>> rules =
        LIMITED.snippets(new GenericType<IntFunction<String>>() {}, sources, "n");

    assertThat(rules)
        .map(rule -> rule.apply(3))
        .containsExactly("{ a = 3 }", "{ b = 3, c = 1 }", "36", "4.5");
    assertThat(rules.stream().map(rule -> rule.getClass().getClassLoader()).distinct()).hasSize(1);
  }

  @Test
  void constantsQueriesAndLocalFunctionsMoveIntoTheSharedClass() {
    List<Source> sources =
        Stream.of(
                "(int) (n * 1.5m)",
                "(int) (n * 2.5m)",
                "new[] { 1, 2, 3 }.Count(x => x > 1) * n",
                "int Down(int i) => i == 0 ? 0 : 2 + Down(i - 1);\nreturn Down(n);")
            .map(text -> Source.of("rule", text))
            .toList();

    List<IntUnaryOperator> rules = LIMITED.snippets(IntUnaryOperator.class, sources, "n");

    assertThat(rules).map(rule -> rule.applyAsInt(10)).containsExactly(15, 25, 20, 20);
    assertThat(rules.stream().map(Object::getClass).distinct()).hasSize(1);
    assertThatThrownBy(() -> rules.get(3).applyAsInt(-1))
        .hasMessage("call depth limit exceeded: the script was stopped (at rule:1)");
  }

  @Test
  void takesAnyShapeOfInterface() {
    List<Mixed> mixed =
        LIMITED.snippets(
            Mixed.class,
            List.of(Source.of("m", "b ? a + c[0] + d + e : 0")),
            "a",
            "b",
            "c",
            "d",
            "e");
    List<BiFunction<String, Integer, Boolean>> generic =
        LIMITED.snippets(
            new GenericType<BiFunction<String, Integer, Boolean>>() {},
            List.of(Source.of("g", "s.Length == n")),
            "s",
            "n");

    assertThat(mixed.get(0).twice()).isEqualTo(20);
    assertThat(generic.get(0).apply("abc", 3)).isTrue();
    assertThat(LIMITED.snippets(Runnable.class, List.of())).isEmpty();
  }

  private static CbCompiler.Builder builder() {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .exposeFunction("Base", IntSupplier.class, () -> 5);
  }
}
