package org.cblang.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.language.Feature;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          cbplus ¦ class P { public int A {get;set;} public int B {get;init;} public int C => 1; public List<int> D {get;} object M() => new P { ‸ }; } ¦ A B D
          cbplus ¦ record P(int A, int B) { P M() => this with { A = 1, ‸ }; } ¦ B
          cbplus ¦ class P { public int A; } class Q { bool M(P p) => p is { ‸ }; } ¦ A
          cbplus ¦ int? n = 1; n.‸ ¦ HasValue Value GetValueOrDefault Equals GetHashCode GetType ToString
          cbplus ¦ Math.Round(1.5, ‸: 2); ¦ digits mode
          cbplus ¦ namespace A.B { class C {} } namespace D { using A.‸ } ¦ B
          cbplus ¦ int a = 1; var b = a ‸ ¦ as is switch with
          cbplus ¦ var q = from x in new[] { 1 } ‸ ¦ from group join let orderby select where
          cbplus ¦ foreach (var x ‸ ¦ in
          cbplus ¦ again: int a = 1; { inner: ; } if (a > 0) goto ‸⏎done: ; ¦ again done
          cbplus ¦ outer: ; class P { void M() { top: while (true) { goto ‸; end: ; } } } ¦ end top
          cbplus ¦ outer: ; Action f = () => { own: goto ‸ }; ¦ own
          cbplus ¦ switch (1) { case 1: first: goto ‸; } ¦ case default first
          cbplus ¦ class A<T> { public virtual T Get(T key) => key; public virtual int Size => 0; public int Plain() => 0; public virtual void Done() {} public sealed override string ToString() => ""; } class B : A<long> { public override void Done() {} public override ‸ } ¦ int Size bool Equals(object obj) int GetHashCode() long Get(long key)
          cbplus ¦ abstract class A { public abstract int Area(); } class B : A { public override int ‸⏎ int x; } ¦ Area() GetHashCode()
          cb     ¦ class A { public virtual int F(int n) { return n; } } class B : A { public override int ‸ } ¦ F(int n) GetHashCode()
          cbplus ¦ int ‸ ¦
          cbplus ¦ // Console.‸ ¦
          cbplus ¦ /* Console.‸ ¦
          cbplus ¦ var s = "Console.‸"; ¦
          cbplus ¦ var n = 12‸ ¦
          cbplus ¦ missing.‸ ¦
          cbplus ¦ dynamic d = 1; d.‸ ¦
          cb     ¦ ‸ ¦ class using
          cb     ¦ using System; class A { public static void Main() { Console.‸ } } ¦ ReadLine Write WriteLine
          cflat  ¦ int a = 1; int f(int n) { return n; }⏎‸ ¦ a f input print bool False for if int not return set string True void while
          cflat  ¦ int a = ; $; int f(int n) { return n + ‸ } ¦ n f input print False not True
          cflat  ¦ int a = 1; for (int i = 0; i < ‸ ¦ a i input print False not True
          cslang ¦ class A { ‸ } ¦ const func var
          cslang ¦ class A { var f: int; var @g: int; func m(): void { self.‸ } } ¦ f m
          cslang ¦ class A { var f: int; var @g: int; func m(): void { A.@‸ } } ¦ @g
          cslang ¦ class A { func m(): void { var x: ‸ } } ¦ bool float int string A
          """)
  void offersExactly(String dialect, String text, String expected) {
    assertThat(String.join(" ", Typing.in(dialect, text).offered()))
        .isEqualTo(expected == null ? "" : expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          cbplus ¦ var s = "a"; s.‸⏎Console.WriteLine(s); ¦ Length Trim Where ¦ IsNullOrEmpty Empty if
          cbplus ¦ var s = "a"; s.‸⏎s = "b"; ¦ Length ¦ s
          cbplus ¦ string.‸ ¦ IsNullOrEmpty Empty ¦ Length Where op_Equality
          cbplus ¦ new object().‸ ¦ ToString ¦ Where MemberwiseClone
          cbplus ¦ int a = 1; { int b; } var c = ‸; int d; void F() {} ¦ a F Math System new null nameof ¦ b c d if var throw StringBuilder
          cbplus ¦ if (int.TryParse("1", out var n) && n is int m) {}⏎‸ ¦ n m else var ¦ break case yield true
          cbplus ¦ int a = 1; Func<int, int> f = static b => ‸ ¦ b ¦ a
          cbplus ¦ class A { int f; static int g; static void M(int p) { if (p > ‸⏎ } } ¦ p g M ¦ f this base
          cbplus ¦ class A(int p) { void M<T>() { while (true) { ‸ } } int later; } ¦ p T later this break continue ¦ public
          cbplus ¦ class A { int a; protected int b; public int c; } class B { void M(A x) { x.‸ } } ¦ c ¦ a b
          cbplus ¦ class A { int a; protected int b; } class B : A { void M() { base.‸ } } ¦ b ¦ a M
          cbplus ¦ class A { class Hidden {} public class Open {} } class B { A.‸ } ¦ Open ¦ Hidden
          cbplus ¦ static class E { public static int Twice(this int n) => n; public static int Len(this string s) => 1.‸; } ¦ Twice ¦ Len
          cbplus ¦ namespace N { static class E { public static void X(this int n) {} } } class A { void M() { 1.‸ } } ¦ ToString ¦ X
          cbplus ¦ using static System.Math; var x = ‸ ¦ PI Abs ¦ Parse
          cbplus ¦ var l = new[] { (A: 1, B: "x") }; l.Join(l, a => a.‸ ¦ A B ¦ Length
          cbplus ¦ var l = new[] { (A: 1, B: "x") }; var s = $"{l[0].‸ ¦ A B ¦ Length
          cbplus ¦ var q = from s in new[] { "" } let n = s.Length where ‸ ¦ s n ¦ q
          cbplus ¦ string s = null; var n = s?.‸ ¦ Length ¦ Empty
          cbplus ¦ var s = ""; if (s + ) { s.‸ } ¦ Length ¦ Empty
          cbplus ¦ var s = ""; new Missing { A = ‸ }; ¦ s ¦ A
          cbplus ¦ var d = Math.Round(1.5, ‸ ¦ digits: mode: ¦ value:
          cbplus ¦ var l = new List<int> { ‸ }; ¦ Capacity Math ¦ Count
          cbplus ¦ var x = new ‸ ¦ List int ¦ Math args null
          cbplus ¦ var l = new List<‸ ¦ DateTime string ¦ Console
          cbplus ¦ class A { ‸⏎ void M() {} } ¦ public static void class List ¦ if var M
          cbplus ¦ class A { int P { ‸ } } ¦ get set init ¦ int
          cbplus ¦ void M(‸ ¦ int ref params List ¦ if
          cbplus ¦ try { } ‸ ¦ catch finally ¦ if
          cbplus ¦ int a = 1, b = Math.Max(a,⏎‸ ¦ a ¦ b
          cbplus ¦ var s = "a"⏎‸ ¦ s is if ¦ catch in operator
          cbplus ¦ class A<T> where T : ‸ ¦ struct class new IComparable ¦ if
          cbplus ¦ int t = 1; var pair = (Inner: ‸ ¦ t ¦ if
          cbplus ¦ switch (1) { case 1: break; case 2: break; ‸ } ¦ case default break ¦ continue
          cbplus ¦ int @class = 1; var x = ‸ ¦ @class ¦ class
          cbplus ¦ class A {⏎  void M(string s) {⏎    if (true) {⏎      Foo(s.‸⏎  }⏎  int later;⏎ ¦ Length ¦ later
          cb     ¦ class A { public static void Main() { int a; ‸ } } ¦ a if while int ¦ for foreach var bool switch true
          bemol  ¦ class A { static void Main() { int a; ‸ } } ¦ a for bool ¦ foreach var try
          bcsharp ¦ class A { int f; public static void Main() { A a = new A(); a.‸ } } ¦ f ¦ Main
          cslang ¦ class A { func m(p: int): void { io.‸ } } ¦ @writeInt ¦ writeInt
          cslang ¦ class A { func m(p: int): void { io.@writeInt(1 + ‸⏎ } } ¦ p self new ¦ var
          """)
  void offersWhatFitsAndNoMore(String dialect, String text, String offered, String withheld) {
    assertThat(Typing.in(dialect, text).offered())
        .contains(offered.split(" "))
        .doesNotContain(withheld.split(" "));
  }

  @Test
  void replacesWhatIsTypedOfTheWord() {
    Typing typing = Typing.in("cbplus", "Console.Wri‸te");
    assertThat(typing.editor().complete(typing.source(), typing.offset()).span().text())
        .isEqualTo("Wri");
  }

  @Test
  void seesTheOtherSourcesOfAProgram() {
    Source other = Source.of("other", "class Shop { public static int Open; }");
    Editor editor =
        CbCompiler.builder().dialect(Dialect.CB_PLUS).build().editor().alongside(List.of(other));
    assertThat(Typing.in(editor, "Shop.‸").offered()).contains("Open");
    assertThat(Typing.in(editor, "Shop.Op‸en++;").definition().orElseThrow().source())
        .isSameAs(other);
  }

  @Test
  void followsTheFeaturesOfAHostsDialect() {
    Dialect noLoops =
        Dialect.CB_PLUS.derive("plain", "Plain").disable(Feature.FOREACH, Feature.DO).build();
    assertThat(Typing.in(CbCompiler.builder().dialect(noLoops).build().editor(), "‸").offered())
        .contains("for")
        .doesNotContain("foreach", "do");
  }

  @Test
  void findsNothingPastTheCompilersLimits() {
    CompilerLimits limits = CompilerLimits.defaults().withMaxSourceLength(20);
    Editor editor =
        CbCompiler.builder().dialect(Dialect.CB_PLUS).compilerLimits(limits).build().editor();
    assertThat(Typing.in(editor, "var text = \"too long\"; text.‸").offered()).isEmpty();
    assertThat(Typing.in("cbplus", "(".repeat(20_000) + "Math.‸").offered()).isEmpty();
  }

  @Test
  void refusesAnOffsetOutsideTheText() {
    Typing typing = Typing.in("cbplus", "a‸");
    assertThatThrownBy(() -> typing.editor().complete(typing.source(), 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
