package org.cblang;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;
import static org.cblang.Scripts.assertCollected;
import static org.cblang.Scripts.printed;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.ref.WeakReference;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.Limits;
import org.cblang.phase.Output;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that a compiler compiles once for all its programs and snippets. */
class SharedCodeTest {
  private static final String HELPERS =
      """
      global using static Helpers;
      global using Shop;
      static class Helpers {
        public static int Calls;
        public static readonly int[] Squares = Enumerable.Range(0, 100).Select(n => n * n).ToArray();
        public static int Next => ++Calls;
        public static int Spin(int times) { int sum = 0; for (int i = 0; i < times; i++) sum += i; return sum; }
        public static int Deep(int levels) => levels == 0 ? 0 : 1 + Deep(levels - 1);
        public static int Share(int parts) => 100 / parts;
        public static T Twice<T>(this T value, Func<T, T> step) => step(step(value));
        private static int Hidden() => 1;
      }
      namespace Shop { enum Tier { Basic, Gold } record Price(int Amount, Tier Tier = Tier.Gold); }
      """;

  private static CbCompiler.Builder builder(String sharedCode) {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .sharedCode(Source.of("shared", sharedCode));
  }

  private static IntUnaryOperator rule(CbCompiler compiler, String text) {
    return compiler.snippet(IntUnaryOperator.class, text, "n");
  }

  private static String run(CbCompiler compiler, String program) {
    return printed(compiler.compile(program));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void snippetsAloneAndInSetsUseIt(boolean limited) {
    CbCompiler compiler = builder(HELPERS).limits(limited ? UNHURRIED : Limits.none()).build();
    List<String> texts =
        List.of(
            "Squares[n]",
            "n.Twice(x => x + 1)",
            "(new Price(n) with { Amount = 7 }).Amount",
            "(int) new Price(n).Tier",
            "Share(n)");

    List<IntUnaryOperator> set =
        compiler.snippets(
            IntUnaryOperator.class,
            texts.stream().map(text -> Source.of("rule", text)).toList(),
            "n");

    assertThat(set).extracting(rule -> rule.applyAsInt(5)).containsExactly(25, 7, 7, 1, 20);
    assertThat(texts)
        .extracting(text -> rule(compiler, text).applyAsInt(5))
        .containsExactly(25, 7, 7, 1, 20);
  }

  @Test
  void rulesThatCallItStillShareAClass() {
    List<IntUnaryOperator> set =
        builder(HELPERS)
            .build()
            .snippets(
                IntUnaryOperator.class,
                List.of(Source.of("a", "Share(n)"), Source.of("b", "Spin(n)")),
                "n");

    assertThat(set.get(0)).hasSameClassAs(set.get(1));
  }

  @Test
  void aRuleIsToldOfAnObsoleteHelper() {
    CbCompiler compiler =
        builder(
                "static class Old { [Obsolete(\"use Fee\")] public static int Charge(int n) => n; }")
            .build();

    assertThat(
            compiler
                .compileSnippet(IntUnaryOperator.class, Source.of("rule", "Old.Charge(n)"), "n")
                .diagnostics())
        .singleElement()
        .satisfies(
            warning ->
                assertThat(warning.message()).isEqualTo("'Old.Charge(int)' is obsolete: use Fee"));
  }

  @Test
  void itsStaticsExistOnceForEachCompiler() {
    CbCompiler compiler = builder(HELPERS).build();

    assertThat(rule(compiler, "Next").applyAsInt(0)).isEqualTo(1);
    assertThat(rule(compiler, "Next").applyAsInt(0)).isEqualTo(2);
    assertThat(rule(compiler.toBuilder().build(), "Next").applyAsInt(0)).isEqualTo(1);
  }

  @Test
  void aRuleAndItsHelpersSpendOneBudget() {
    CbCompiler compiler =
        builder(HELPERS).limits(Limits.none().withMaxSteps(10_000).withMaxCallDepth(50)).build();
    IntUnaryOperator spins =
        rule(compiler, "int sum = 0; for (int i = 0; i < n; i++) sum += Spin(1000); return sum;");

    assertThat(spins.applyAsInt(2)).isEqualTo(999_000);
    assertThrows(LimitExceededException.class, () -> spins.applyAsInt(20));
    assertThat(spins.applyAsInt(2)).isEqualTo(999_000);
    assertThat(rule(compiler, "Deep(n)").applyAsInt(40)).isEqualTo(40);
    assertThrows(LimitExceededException.class, () -> rule(compiler, "Deep(n)").applyAsInt(60));
  }

  @Test
  void aRuleThatIsStoppedInAnInitializerSpoilsItForNoOther() {
    String table =
        "static class Table { public static int Sum = Fill(); static int Fill() { int sum = 0; for (int i = 0; i < 5000; i++) sum++; return sum; } }";
    CbCompiler compiler = builder(table).limits(Limits.none().withMaxSteps(10_000)).build();

    assertThrows(
        LimitExceededException.class,
        () ->
            rule(compiler, "for (int i = 0; i < 9000; i++) n++; return Table.Sum;").applyAsInt(0));
    assertThat(rule(compiler, "Table.Sum").applyAsInt(0)).isEqualTo(5000);
  }

  @Test
  void aFaultShowsBothSources() {
    IntUnaryOperator rule = rule(builder(HELPERS).build(), "Share(n)");

    assertThat(assertThrows(CbFault.class, () -> rule.applyAsInt(0)).scriptStack())
        .extracting(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .containsExactly("shared:9", "snippet:1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itWorksOnWhatOnlyItsUsersDeclare(boolean limited) {
    String shared =
        """
        interface ITag<T> { string Name(); }
        interface ICounter { void Add(); int Count { get; } }
        struct Cell { public int Value; public void Bump() => Value++; }
        abstract class Rule { protected int weight = 2; protected abstract int Score(); public int Total => weight * Score(); }
        static class Slots<T> { public static int Used; }
        static class Tools {
          public static event Action Changed;
          public static void Listen() => Changed += Ring;
          public static void Ring() { }
          public static bool IsHeard => Changed != null;
          public static T Make<T>() where T : new() => new T();
          public static int AddTo<T>(T counter) where T : ICounter { counter.Add(); return counter.Count; }
          public static string Names(object tagged) => ((ITag<int>) tagged).Name() + ((ITag<string>) tagged).Name();
          public static int Unbox(object value) => (int) value;
        }
        """;
    String program =
        """
        var counter = new Counter();
        Outer first = default, second = first;
        second.Bump();
        Slots<Counter>.Used++;
        Tools.Listen();
        Tools.Changed -= Tools.Ring;
        Console.Write($"{Tools.Make<Mine>().Total} {Tools.AddTo(counter)}{counter.Count} {first.Cell.Value}{second.Cell.Value} ");
        Console.Write($"{Tools.Names(new Tagged())} {Tools.Unbox(Size.Large)} {Slots<Counter>.Used}{Slots<int>.Used} {Tools.IsHeard}");
        class Mine : Rule { protected override int Score() => weight + 1; }
        struct Counter : ICounter { public int Count { get; set; } public void Add() => Count++; }
        struct Outer { public Cell Cell; public void Bump() => Cell.Bump(); }
        class Tagged : ITag<int>, ITag<string> { string ITag<int>.Name() => "i"; string ITag<string>.Name() => "s"; }
        enum Size { Small, Large }
        """;
    CbCompiler compiler = builder(shared).limits(limited ? UNHURRIED : Limits.none()).build();

    assertThat(run(compiler, program)).isEqualTo("6 10 01 is 1 10 False");
  }

  @Test
  void aProgramsOwnTypeWinsAndPrivateMembersStayHidden() {
    CbCompiler compiler = builder(HELPERS).build();

    assertThat(
            run(
                compiler,
                "Console.Write(Helpers.Next + \" \" + Next); class Helpers { public const int Next = 9; }"))
        .isEqualTo("9 1");
    assertThat(compiler.compile("Helpers.Hidden();").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("CB3007");
    assertThat(compiler.compile("Helprs.Spin(1);").diagnostics())
        .singleElement()
        .asString()
        .contains("did you mean 'Helpers'?");
  }

  @Test
  void itSeesWhatTheHostExposes() {
    CbCompiler compiler =
        builder("static class Rates { public static int Twice => rate() * 2; }")
            .exposeFunction("rate", IntSupplier.class, () -> 21)
            .build();

    assertThat(rule(compiler, "Rates.Twice").applyAsInt(0)).isEqualTo(42);
  }

  @Test
  void aRulesHostMembersIncludeThoseOfTheHelpersThatItReaches() {
    String shared =
        "static class Pairs { public static int Used(BitSet set) => new[] { set }.Sum(each => each.Cardinality()); public static int Unused(BitSet set) => set.Size(); }";
    Compilation program =
        builder(shared)
            .expose(BitSet.class)
            .build()
            .compile("class P { int F(BitSet set) => Pairs.Used(set); }");

    assertThat(program.hostMembers())
        .extracting(member -> member.getName())
        .containsExactly("cardinality");
  }

  @Test
  void aRuleIsTheSameWhateverTheSizeOfTheSharedCode() {
    assertThat(classFileOfRule(1000)).isEqualTo(classFileOfRule(1));
  }

  private static byte[] classFileOfRule(int helpers) {
    String methods =
        IntStream.range(0, helpers)
            .mapToObj(i -> "public static int F" + i + "(int n) => n;")
            .collect(joining());
    Output output =
        builder("static class H { " + methods + " }")
            .build()
            .compileSnippet(IntUnaryOperator.class, Source.of("rule", "H.F0(n)"), "n")
            .output();
    assertThat(output.names()).hasSize(1);
    return output.bytes(output.names().get(0));
  }

  @Test
  void manyThreadsCompileAgainstIt() {
    CbCompiler compiler = builder(HELPERS).build();

    int[] results =
        IntStream.range(0, 100)
            .parallel()
            .map(i -> rule(compiler, "new Price(n + " + i + ").Amount.Twice(x => x)").applyAsInt(0))
            .toArray();

    assertThat(results).isEqualTo(IntStream.range(0, 100).toArray());
  }

  @Test
  void itKeepsNoRuleAlive() {
    CbCompiler compiler = builder(HELPERS).build();

    assertCollected(useOnce(compiler));
    assertThat(rule(compiler, "Next").applyAsInt(0)).isEqualTo(1);
  }

  private static WeakReference<ClassLoader> useOnce(CbCompiler compiler) {
    IntUnaryOperator rule = rule(compiler, "new { N = n }.Twice(x => x).N");
    assertThat(rule.applyAsInt(3)).isEqualTo(3);
    return new WeakReference<>(rule.getClass().getClassLoader());
  }

  @Test
  void itsErrorsFailTheBuild() {
    assertThatThrownBy(() -> builder("class A { int x = missing; }").build())
        .isInstanceOf(CompilationException.class)
        .hasMessageContaining("shared:1:19");
    assertThatThrownBy(
            () -> builder(HELPERS).backend((program, diagnostics) -> Output.of(Map.of())).build())
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("shared code needs the stock checker and backend");
  }

  @Test
  void aDialectWithoutSnippetsHasItToo() {
    CbCompiler strict =
        builder("class Sum { public static int Of(int a, int b) { return a + b; } }")
            .dialect(Dialect.CB)
            .build();

    assertThat(
            run(
                strict,
                "class P { public static void Main() { System.Console.Write(Sum.Of(1, 2)); } }"))
        .isEqualTo("3");
  }
}
