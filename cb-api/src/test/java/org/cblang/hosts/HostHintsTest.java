package org.cblang.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.hosts.HostValuesTest.Rule;
import org.cblang.hosts.Shop.Order;
import org.cblang.source.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the hints about a host's types, which must lead to a script that compiles and works. */
public class HostHintsTest {
  public static class Basket {
    private final List<String> items = new ArrayList<>(List.of("a"));
    private final Map<String, Integer> stock = new HashMap<>(Map.of("a", 1));
    private final Set<String> tags = new HashSet<>();
    private final Deque<String> queue = new ArrayDeque<>(List.of("q"));

    public List<String> getItems() {
      return items;
    }

    @SuppressWarnings("NonApiType")
    public ArrayList<String> getCopy() {
      return new ArrayList<>(items);
    }

    public Map<String, Integer> getStock() {
      return stock;
    }

    public Set<String> getTags() {
      return tags;
    }

    public Deque<String> getQueue() {
      return queue;
    }

    public StringBuilder getLog() {
      return new StringBuilder("ab");
    }
  }

  private static final Pattern CALL =
      Pattern.compile(
          "the host must add (expose|exposeAs)\\((?:\"(\\w+)\", )?([\\w.]+)\\.class\\)");

  private static CbCompiler.Builder builder() {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .exposeModel(Order.class)
        .exposeObject("b", new Basket());
  }

  private static Diagnostic only(String code) {
    List<Diagnostic> diagnostics =
        builder().build().compileSnippet(Rule.class, Source.of("rule", code), "o").diagnostics();
    assertThat(diagnostics).hasSize(1);
    return diagnostics.get(0);
  }

  private static String run(CbCompiler.Builder builder, String code) {
    CbCompiler compiler = builder.build();
    assertThat(compiler.compileSnippet(Rule.class, Source.of("rule", code), "o").diagnostics())
        .isEmpty();
    return String.valueOf(compiler.snippet(Rule.class, code, "o").apply(new Order()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      b.Items.Add("b"); return new List<string>(b.Items).Count; ==> 2
      b.Items.add("b"); return new List<string>(b.Items).Count; ==> 2
      b.Items[0] = "b"; return new List<string>(b.Items)[0]; ==> b
      b.Items.Insert(0, "b"); return b.Items[0]; ==> b
      b.Items.RemoveAt(0); return b.Items.Count; ==> 0
      b.Copy.Add("b"); return new ArrayList().Count; ==> 0
      b.Stock["b"] = 2; return b.Stock.Count; ==> 2
      b.Stock.Clear(); return b.Stock.Count; ==> 0
      b.Stock.Remove("a"); return b.Stock.Count; ==> 0
      b.Tags.Add("b"); return new HashSet<string>(b.Tags).Count; ==> 1
      b.Tags.UnionWith(b.Items); return b.Tags.Count; ==> 1
      b.Queue.Clear(); return b.Queue.Count; ==> 0
      b.Log.Reverse() + new StringBuilder("c").ToString() ==> bac
      o.SetBlocked(true); return o.Blocked && o.Customer.Name == "Ann"; ==> true
      o.Total.Negate() + 1m ==> -149.97
      BigDecimal.Zero ==> 0
      o.Delivery.Plus(1) == DayOfWeek.Monday ==> true
      """)
  void whatTheHostIsToldToAddBreaksNothing(String code, String expected)
      throws ClassNotFoundException {
    Matcher call = CALL.matcher(only(code).hint().orElseThrow());
    assertThat(call.find()).isTrue();
    Class<?> type = Class.forName(call.group(3).replace("Shop.", "Shop$"));
    assertThat(
            run(
                call.group(2) == null
                    ? builder().expose(type)
                    : builder().exposeAs(call.group(2), type),
                code))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      List<Line> ==> o.Lines ==> 3
      HashSet<long> ==> o.Ids ==> 1
      Dictionary<string, int> ==> b.Stock ==> 1
      """)
  void aHostsCollectionIsDeclaredByItsInterfaceOrCopied(String type, String value, String count) {
    String hint = only(type + " all = " + value + "; return all.Count;").hint().orElseThrow();
    Matcher offers = Pattern.compile("declare it as '(.+)', or copy it with '(.+)'").matcher(hint);
    assertThat(offers.matches()).isTrue();
    assertThat(run(builder(), offers.group(1) + " all = " + value + "; return all.Count;"))
        .isEqualTo(count);
    assertThat(
            run(
                builder(),
                type + " all = " + offers.group(2).replace("...", value) + "; return all.Count;"))
        .isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      ((IDictionary<string, object>) o.Json["customer"])["tier"] == "gold" ==> true
      1 > 0 && "gold" != o.Json.get("total") ==> true
      if (o.Json["day"] == "x") return 1; return 2; ==> 2
      bool done = true; if (done = false) return 1; return done; ==> true
      """)
  void aWarningsFixMendsIt(String code, String expected) {
    assertThat(run(builder(), only(code).fix().orElseThrow().apply())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "BigDecimal.Zero, 0",
    "BigDecimal.One + 1, 2",
    "LocalDate.MinValue.Year, 1",
    "UUID.Empty == default, true",
    "Duration.Zero.Days, 0"
  })
  void aJavaClassThatIsNotExposedPointsToItsTwin(String code, String expected) {
    CbCompiler.Builder bare = CbCompiler.builder().dialect(Dialect.CB_PLUS);
    String hint =
        bare.build()
            .compileSnippet(Rule.class, Source.of("rule", code), "o")
            .diagnostics()
            .get(0)
            .hint()
            .orElseThrow();
    assertThat(run(bare, code.replaceFirst("\\w+", hint.replaceFirst(".*?'(\\w+)'.*", "$1"))))
        .isEqualTo(expected);
  }
}
