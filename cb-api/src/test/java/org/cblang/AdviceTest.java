package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One mistake draws one message, and doing what it says gives a rule that works. */
public class AdviceTest {
  public enum Tier {
    Basic,
    Gold
  }

  public record Item(int price) {}

  public record Order(int total, boolean vip, String country, Tier tier, List<Item> items) {}

  public interface Rule {
    int price(Order order);
  }

  private static final CbCompiler COMPILER =
      CbCompiler.builder().dialect(Dialect.CB_PLUS).exposeModel(Order.class).build();
  private static final Order ORDER =
      new Order(200, true, "NZ", Tier.Gold, List.of(new Item(5), new Item(7)));

  private static List<Diagnostic> diagnostics(String text) {
    return COMPILER.compileSnippet(Rule.class, Source.of("rule", text), "order").diagnostics();
  }

  private static void assertGives(String text, int price) {
    assertThat(diagnostics(text)).isEmpty();
    assertThat(COMPILER.snippet(Rule.class, text, "order").price(ORDER)).isEqualTo(price);
  }

  @Test
  void nameThatTheArgumentDeclaresIsNoMissingLambda() {
    assertGives(
        "Func<Item, int> f = i => 1; return order.Items.Sum(f is { } price ? price : f);", 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      if (order.Total > 500); { return 1; } return 0;                 # 0
      if (order.Total = 200) return 1; return 0;                      # 1
      if (order.Vip && order.Total = 100) return 1; return 0;         # 0
      order.Country = "NZ" ? 1 : 0                                    # 1
      order.Items.Where(i => i.Price = 5).Count()                     # 1
      int t = order.Total; t * 2;                                     # 400
      order.Country == NZ ? 1 : 0                                     # 1
      order.Tier != Gold ? 1 : 0                                      # 0
      order.Items.Length                                              # 2
      order.Country.length()                                          # 2
      new[] { 1, 2, 3 }.size                                          # 3
      boolean big = order.Total > 100; return big ? 1 : 0;            # 1
      Integer n = 1; return n;                                        # 1
      let n = 4; return n;                                            # 4
      n = 5; return n;                                                # 5
      order.Vip == True ? 1 : 0                                       # 1
      order.Country is None ? 1 : 0                                   # 0
      order.Country != undefined ? 1 : 0                              # 1
      order.Items(0).Price                                            # 5
      var a = new[] { 3, 4 }; return a(1);                            # 4
      order.Items.Sum(Price)                                          # 12
      order.Items.Sum(2 * price + Price)                              # 36
      order.Items.Count(i.Price > 5)                                  # 1
      order.Tier switch { Gold => 1, _ => 0 }                         # 1
      switch (order.Country) { case NZ: return 1; } return 0;         # 1
      order.Items.Sum((Price + 1) * Price)                            # 86
      order.Tier is Gold ? 1 : 0                                      # 1
      total * 2                                                       # 400
      order.getTotal()                                                # 200
      order.Country.toLowerCase().Length                              # 2
      order.Items.filter(i => i.Price > 5).Count()                    # 1
      order.Items.map(i => i.Price).Sum()                             # 12
      order.Country.includes("N") ? 1 : 0                             # 1
      (int)(order.Total * (10 / 100))                                 # 20
      """)
  void theFixMendsIt(String mistake, int price) {
    List<Diagnostic> diagnostics = diagnostics(mistake);
    assertThat(diagnostics).hasSize(1);
    assertGives(diagnostics.get(0).fix().orElseThrow().apply(), price);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      order.Total > 100                       # ? 1 : 0                        # order.Total > 100 ? 1 : 0 # 1
      IF(order.Vip, 1, 0)                     # condition ? a : b              # order.Vip ? 1 : 0 # 1
      len(order.Items)                        # 'Count'                        # order.Items.Count # 2
      MAX(order.Total, 300)                   # Math.Max(a, b)                 # Math.Max(order.Total, 300) # 300
      order.Items.Price                       # .Sum(item => item.Price)       # order.Items.Sum(item => item.Price) # 12
      order.Items.Sum()                       # Sum(item => item.              # order.Items.Sum(item => item.Price) # 12
      order.Items.Select(i => i.Price)        # .First()                       # order.Items.Select(i => i.Price).First() # 5
      order.Total ? 1 : 0                     # order.Total != 0               # order.Total != 0 ? 1 : 0 # 1
      !order.Country ? 1 : 0                  # IsNullOrEmpty(order.Country)   # string.IsNullOrEmpty(order.Country) ? 1 : 0 # 0
      order.Items ? 1 : 0                     # order.Items.Any()              # order.Items.Any() ? 1 : 0 # 1
      order.Country == "AU" || "NZ" ? 1 : 0   # x is a or "NZ"                 # order.Country is "AU" or "NZ" ? 1 : 0 # 1
      100 < order.Total < 500 ? 1 : 0         # a < x && x < b                 # 100 < order.Total && order.Total < 500 ? 1 : 0 # 1
      (int)order.Total.ToString()             # leave 'ToString' out           # order.Total # 200
      order["Total"]                          # '.Total'                       # order.Total # 200
      Order.Total                             # write 'order'                  # order.Total # 200
      order.Items.Sum("Price")                # takes a lambda                 # order.Items.Sum(item => item.Price) # 12
      order.Items.Skip(1)[0].Price            # .First()                       # order.Items.Skip(1).First().Price # 7
      order.Items.stream().count()            # leave it out                   # order.Items.Count() # 2
      order.Items.reduce((a, i) => a + i.Price, 0) # Aggregate(seed            # order.Items.Aggregate(0, (a, i) => a + i.Price) # 12
      order.Tier == "Gold" ? 1 : 0            # 'Tier.Gold', with no quotes    # order.Tier == Tier.Gold ? 1 : 0 # 1
      order.Tier == Tier.Platinum ? 1 : 0     # Tier.Basic, Tier.Gold          # order.Tier == Tier.Basic ? 1 : 0 # 0
      order.Tier switch { default => 1 }      # '_'                            # order.Tier switch { _ => 1 } # 1
      DateTime.MaxValue > "2026-01-31" ? 1 : 0 # new DateTime(2026, 1, 31)     # DateTime.MaxValue > new DateTime(2026, 1, 31) ? 1 : 0 # 1
      (new DateTime(2026, 1, 1) + 3).Day      # AddDays(3)                     # new DateTime(2026, 1, 1).AddDays(3).Day # 4
      TimeSpan.Zero > 30 ? 1 : 0              # TimeSpan.FromDays(30)          # TimeSpan.Zero > TimeSpan.FromDays(30) ? 1 : 0 # 0
      order.Country.isEmpty() ? 1 : 0         # IsNullOrEmpty(order.Country)   # string.IsNullOrEmpty(order.Country) ? 1 : 0 # 0
      2(order.Total + 1)                      # write '*'                      # 2 * (order.Total + 1) # 402
      (() => 1)()                             # in a variable                  # var f = () => 1; return f(); # 1
      typeof(string?).Name.Length             # typeof(string)                 # typeof(string).Name.Length # 6
      order.Total ^ 2                         # Math.Pow(order.Total, 2)       # (int)Math.Pow(order.Total, 2) # 40000
      var c = " a"; c.Trim(); return c.Length; # x = x.Trim(...)               # var c = " a"; c = c.Trim(); return c.Length; # 1
      """)
  void theHintLeadsToARuleThatWorks(String mistake, String advice, String followed, int price) {
    assertThat(diagnostics(mistake))
        .singleElement()
        .satisfies(only -> assertThat(only.hint().orElseThrow()).contains(advice));
    assertGives(followed, price);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
      float f = 1.5;                                                    ==> as in 1.5f
      int x = Math.Pow(2, 3);                                           ==> drop it with '(int)'
      int n = "text".Length();                                          ==> drop the '()'
      Exception e = Exception("a");                                     ==> write 'new' before it
      void F(int x) { if (x = 2) { } }                                  ==> '==' compares
      void F(int x) { switch (x) { case 1: x++; case 2: break; } }      ==> end it with 'break;'
      bool b = "a" < "b";                                               ==> string.Compare("a", "b") < 0
      public override string toString() { return ""; }                  ==> 'ToString'
      List l;                                                           ==> takes 1 type argument
      var x = 1;                                                        ==> only for locals
      interface I { int X { get; } } class B : I { }                    ==> 'public int X { get; }'
      class B { public B(int x) { } } class C : B { }                   ==> ': base(...)'
      """)
  void aSlipInAClassGetsOneErrorWithAdvice(String members, String advice) {
    String source = "using System; using System.Collections.Generic; class A { " + members + " }";
    assertThat(COMPILER.compile(source).diagnostics()).singleElement().asString().contains(advice);
  }
}
