package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;

import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Member;
import java.util.List;
import java.util.stream.IntStream;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.ir.IrPrinter;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Why a rule gave its answer, and which of the host's members it uses. */
public class ExplainerTest {
  public record Line(String category, int price) {}

  public record Customer(String name, @Nullable Integer age) {}

  public record Order(
      int total, String country, boolean vip, @Nullable Customer customer, List<Line> lines) {}

  public interface Rule {
    Object apply(Order o);
  }

  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .exposeModel(Order.class)
          .limits(UNHURRIED)
          .build();

  private static final Order ORDER =
      new Order(
          40,
          "NZ",
          false,
          new Customer("Ann", null),
          List.of(new Line("books", 30), new Line("toys", 10)));

  private static Explanation explain(String text, Order order) {
    return COMPILER
        .explainer(Rule.class, Source.of("rule", text), "o")
        .explain(rule -> rule.apply(order));
  }

  private static String outline(String text) {
    return explain(text, ORDER) + "\n";
  }

  @Test
  void showsEachPartAndWhatWasSkipped() {
    assertThat(outline("o.Total * 100 > 4711 && (o.Country == \"NZ\" || o.Vip)"))
        .isEqualTo(
            """
        rule:1: o.Total * 100 > 4711 && (o.Country == "NZ" || o.Vip) -> false
          o.Total * 100 > 4711 -> false
            o.Total * 100 -> 4000
              o.Total -> 40
          o.Country == "NZ" || o.Vip -> not evaluated
        """);
  }

  @Test
  void givesTheSameAsData() {
    Explanation why = explain("o.Vip ||\n  o.Total > 50", ORDER);
    assertThat(why.result()).isEqualTo(false);
    assertThat(why.failure()).isEmpty();
    Evaluation total = why.evaluations().get(0).parts().get(1).parts().get(0);
    assertThat(total.span().text()).isEqualTo("o.Total");
    assertThat(List.of(total.span().line(), total.span().column())).containsExactly(2, 3);
    assertThat(total.values()).containsExactly(40);
    assertThat(total.parts().get(0).values()).containsExactly(ORDER);
  }

  @Test
  void followsLambdasAndPatterns() {
    assertThat(outline("o.Lines.Any(l => l is { Price: > 50 })"))
        .isEqualTo(
            """
        rule:1: o.Lines.Any(l => l is { Price: > 50 }) -> false
          o.Lines -> {2 items}
          l is { Price: > 50 } -> false, false
            Price -> 30, 10
        """);
  }

  @Test
  void keepsOnlyBothEndsOfALoop() {
    Evaluation test =
        explain("for (int i = 0; i < 1000; i++) { } return 0;", ORDER).evaluations().get(0);
    assertThat(test.count()).isEqualTo(1001);
    assertThat(test.parts().get(0).values()).containsExactly(0, 1, 2, 3, 997, 998, 999, 1000);
    assertThat(test)
        .hasToString(
            "i < 1000 -> true, true, true, true, ... 993 more ..., true, true, true, false");
  }

  @Test
  void showsWhatFailed() {
    Explanation why =
        explain("o.Customer.Name.Length > 0", new Order(1, "", false, null, List.of()));
    assertThat(why.failure()).containsInstanceOf(CbFault.class);
    assertThat(why.toString())
        .contains("o.Customer.Name -> failed\n      o.Customer -> null\nNullReference");
    assertThat(explain("while (true) o = o; return 0;", ORDER).failure())
        .containsInstanceOf(LimitExceededException.class);
  }

  @Test
  void evaluatesNothingTwiceAndCallsNoToString() {
    String text =
        """
        var box = new Box();
        Console.Write(box.Next() + box.Next() * 10);
        class Box {
          int count;
          public int Next() => ++count;
          public override string ToString() => throw new Exception();
        }
        """;
    StringWriter out = new StringWriter();
    Explanation why =
        COMPILER
            .explainer(Source.of("main", text))
            .explain(program -> program.run(new StringReader(""), out));
    assertThat(out).hasToString("21");
    assertThat(why.evaluations().get(0).texts()).containsExactly("{Box}");
    assertThat(why.toString()).endsWith("main:5: ++count -> 1, 2");
  }

  @Test
  void theTextIsBoundedAndKeepsToItsLines() {
    String text =
        "var s = new string('\\n', 100000); int n = o.Total;"
            + "n = n + s.Length;".repeat(500)
            + "return n;";
    List<String> lines = explain(text, ORDER).toString().lines().toList();
    assertThat(lines).hasSize(201).allMatch(line -> line.length() < 300).endsWith("...");
  }

  @Test
  void eachCallAndEachThreadHasItsOwnExplanation() {
    Explainer<Rule> explainer = COMPILER.explainer(Rule.class, Source.of("rule", "o.Total"), "o");
    IntStream.range(0, 200)
        .parallel()
        .forEach(
            total ->
                assertThat(
                        explainer.explain(
                            rule -> rule.apply(new Order(total, "", false, null, List.of()))))
                    .hasToString("rule:1: o.Total -> " + total));
  }

  @Test
  void aBrokenRuleIsRefusedAsUsual() {
    assertThatThrownBy(() -> explain("o.Totl", ORDER)).isInstanceOf(CompilationException.class);
  }

  @Test
  void anOrdinaryCompilationRecordsNothing() {
    Compilation plain = COMPILER.compileSnippet(Rule.class, Source.of("rule", "o.Total > 1"), "o");
    assertThat(IrPrinter.print(plain.ir())).contains("total").doesNotContain("Recorder");
  }

  @Test
  void listsTheHostsMembersThatARuleUses() {
    String text =
        "foreach (var l in o.Lines) if (false && l.Price > 1) return $\"{o}\".Length; return o is { Customer: (var name, _) } ? Math.Abs(name[0]) : 0;";
    assertThat(COMPILER.compileSnippet(Rule.class, Source.of("rule", text), "o").hostMembers())
        .extracting(Member::getName)
        .containsExactly("name", "price", "customer", "lines");
  }

  @Test
  void leavesOutWhatAQuerysLoopCalls() {
    Source query = Source.of("rule", "o.Lines.Sum(l => l.Price)");
    assertThat(COMPILER.compileSnippet(Rule.class, query, "o").hostMembers())
        .extracting(Member::getName)
        .containsExactly("price", "lines");
  }
}
