package org.cblang.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeaningTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          cbplus ¦ new[] { 1 }.Sel‸ect(x => x * 1.5); ¦ IEnumerable<double> IEnumerable<int>.Select<int, double>(Func<int, double> selector) ¦
          cbplus ¦ v‸ar l = new List<int>(); ¦ class List<int> ¦
          cbplus ¦ var l = new Li‸st<int>(3); ¦ List<int>(int capacity) ¦
          cbplus ¦ new[] { 1 }.Select(x‸ => x); ¦ int x ¦ 1:20
          cbplus ¦ var l = new List<int>(); if (l.Cou‸nt > ¦ int List<int>.Count { get; } ¦
          cbplus ¦ Math.Round(1.5, dig‸its: 1); ¦ int digits ¦
          cbplus ¦ Math.M‸ax(1.5, 2); ¦ double Math.Max(double val1, double val2) ¦
          cbplus ¦ Sys‸tem.Console.WriteLine(); ¦ namespace System ¦
          cbplus ¦ var d = DayOfWeek.Mon‸day; ¦ DayOfWeek.Monday ¦
          cbplus ¦ class A { int M() { return N‸(1, ⏎ }⏎ int N(int a, int b = 2) => a; } ¦ int A.N(int a, int b = 2) ¦ 3:6
          cbplus ¦ class A { const string S‸ = "a\\n"; } ¦ const string A.S = "a\\n" ¦ 1:24
          cbplus ¦ class A { int f = g‸; static int g; } ¦ int A.g ¦ 1:33
          cbplus ¦ class A<T> { T‸ f; } ¦ type parameter T ¦ 1:9
          cbplus ¦ class A : B‸ {} record B; ¦ record B ¦ 1:23
          cbplus ¦ interface I { void M(out int n‸); } ¦ out int n ¦ 1:30
          cbplus ¦ class A { public event Action E; } class B { void M(A a) { a.E‸ += null; } } ¦ event Action A.E ¦ 1:31
          cbplus ¦ var q = from x in new[] { 1 } let y = x * 2.0 select y‸; ¦ double y ¦ 1:35
          cbplus ¦ Func<int, int> f = null; f‸(1); ¦ Func<int, int> f ¦ 1:16
          cbplus ¦ Tw‸ice(1); int Twice(int n) => 2 * n; ¦ int Twice(int n) ¦ 1:15
          cbplus ¦ class A { void F(Func<int, int> f) {} void F(Func<string, int> f) {} void M() { F(x => x‸.Length); } } ¦ string x ¦ 1:83
          cb     ¦ class A { public static void Main() { int a; a‸ = 1; } } ¦ int a ¦ 1:43
          cflat  ¦ int f(int n) { return n; } print(f‸(1) + ; ¦ int f(int n) ¦ 1:5
          cslang ¦ class A { var @g: int; func m(): int { return A.@‸g; } } ¦ int A.@g ¦ 1:15
          """)
  void describesAndFindsAName(String dialect, String text, String declaration, String place) {
    Typing typing = Typing.in(dialect, text);
    assertThat(typing.hover().orElseThrow().declaration()).isEqualTo(declaration);
    assertThat(typing.definition().map(span -> span.line() + ":" + span.column()))
        .isEqualTo(Optional.ofNullable(place));
    typing.definition().ifPresent(span -> assertThat(span.source()).isSameAs(typing.source()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {"miss‸ing();", "int a; // a‸", "int a = 1‸2;", "int a; ‸ ", "i‸f (true) {}"})
  void saysNothingOfWhatIsNoName(String text) {
    assertThat(Typing.in("cbplus", text).hover()).isEmpty();
  }

  @Test
  void showsTheCommentOfADeclarationButNotForItsParameters() {
    String function =
        "⏎/// <summary>Doubles <paramref name=\"n\"/>.</summary>⏎int Twice(int n) => 2 * n";
    assertThat(
            Typing.in("cbplus", "Twice‸(1);" + function + ";")
                .hover()
                .orElseThrow()
                .documentation())
        .contains("Doubles n.");
    assertThat(Typing.in("cbplus", function + "‸;").hover().orElseThrow().documentation())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          cbplus ¦ Math.Max(1, ‸ ¦ int Math.Max(int val1, int val2) ¦ int val2
          cbplus ¦ Math.Max(1.5, ‸)⏎int next; ¦ double Math.Max(double val1, double val2) ¦ double val2
          cbplus ¦ Math.Max(‸1L, 2); ¦ long Math.Max(long val1, long val2) ¦ long val1
          cbplus ¦ Console.WriteLine(Math.Abs(1)‸); ¦ void Console.WriteLine(int value) ¦ int value
          cbplus ¦ void F(string a, params int[] b) {} F("a,", 1, 2, ‸ ¦ void F(string a, params int[] b) ¦ params int[] b
          cbplus ¦ void F(int a, string b) {} F(1, "unclosed, ‸ ¦ void F(int a, string b) ¦ string b
          cbplus ¦ void F(int a, int b) {} F(b: ‸ ¦ void F(int a, int b) ¦ int b
          cbplus ¦ void F(object a, int b) {} F(new Dictionary<int, int>(), (1 + ‸ ¦ void F(object a, int b) ¦ int b
          cbplus ¦ new[] { "" }.Where(s => s.PadLeft(1, ‸ ¦ string string.PadLeft(int totalWidth, char paddingChar) ¦ char paddingChar
          cbplus ¦ new[] { 1 }.Take(‸ ¦ IEnumerable<int> IEnumerable<int>.Take<int>(int count) ¦ int count
          cbplus ¦ struct S(int a) { object M() => new S(‸); } ¦ S(int a) ¦ int a
          cbplus ¦ class A(int a); class B : A { B() : base(‸) {} } ¦ A(int a) ¦ int a
          cflat  ¦ int f(int a, string b) { return a; } print(f(1, ‸ ¦ int f(int a, string b) ¦ string b
          cslang ¦ class A { func m(): void { io.@writeInt(‸ } } ¦ void io.@writeInt(int value) ¦ int value
          """)
  void helpsWithACall(String dialect, String text, String declaration, String parameter) {
    SignatureHelp help = Typing.in(dialect, text).signatureHelp().orElseThrow();
    Signature active = help.signatures().get(help.activeSignature());
    assertThat(active.declaration()).isEqualTo(declaration);
    assertThat(active.parameters().get(active.activeParameter())).isEqualTo(parameter);
    assertThat(declaration.substring(active.parameterOffset(active.activeParameter())))
        .startsWith(parameter);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "Math.Max(1, 2)‸;",
        "Math.Max‸(1, 2);",
        "if (‸true) {}",
        "Missing(‸);",
        "Math.Max(1,;⏎int a = ‸1;"
      })
  void helpsWithNothingOutsideACall(String text) {
    assertThat(Typing.in("cbplus", text).signatureHelp()).isEmpty();
  }
}
