package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.source.Source;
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
      order.Country == "AU" || "NZ" ? 1 : 0   # x is 1 or 2                    # order.Country is "AU" or "NZ" ? 1 : 0 # 1
      100 < order.Total < 500 ? 1 : 0         # a < x && x < b                 # 100 < order.Total && order.Total < 500 ? 1 : 0 # 1
      (int)order.Total.ToString()             # int.Parse                      # int.Parse(order.Total.ToString()) # 200
      order.Total ^ 2                         # Math.Pow(order.Total, 2)       # (int)Math.Pow(order.Total, 2) # 40000
      var c = " a"; c.Trim(); return c.Length; # x = x.Trim(...)               # var c = " a"; c = c.Trim(); return c.Length; # 1
      """)
  void theHintLeadsToARuleThatWorks(String mistake, String advice, String followed, int price) {
    assertThat(diagnostics(mistake))
        .singleElement()
        .satisfies(only -> assertThat(only.hint().orElseThrow()).contains(advice));
    assertGives(followed, price);
  }
}
