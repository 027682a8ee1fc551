package org.cblang.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.Scripts.UNHURRIED;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cblang.CbCompiler;
import org.cblang.CbProgram;
import org.cblang.Dialect;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.split.MethodSplitter;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultMessagesTest {
  public interface Rule {
    Object apply(Order order);
  }

  public record Item(int price, String name, List<String> tags) {}

  public static final class Order {
    public final Order parent = null;
    public int seen;
    final List<Integer> callerLines = new ArrayList<>();

    public String getCountry() {
      return "NZ";
    }

    public String getCoupon() {
      return null;
    }

    public Order getSelf() {
      return this;
    }

    public Order getNext() {
      return null;
    }

    public int getZero() {
      return 0;
    }

    public Integer getAge() {
      return null;
    }

    public BigDecimal getLimit() {
      return null;
    }

    public int[] getCodes() {
      return null;
    }

    public List<Item> getItems() {
      return List.of(new Item(5, null, null));
    }

    public List<Item> getReturns() {
      return null;
    }

    public List<Integer> getScores() {
      return Arrays.asList(1, null);
    }

    public Map<String, Integer> getRates() {
      return Map.of("NZ", 15);
    }

    public int note() {
      callerLines.add(new Throwable().getStackTrace()[1].getLineNumber());
      return 0;
    }

    public int fail() {
      throw new IllegalStateException("no");
    }
  }

  private static final CbCompiler PLAIN =
      CbCompiler.builder().dialect(Dialect.CB_PLUS).expose(Order.class, Item.class).build();
  private static final CbCompiler LIMITED = PLAIN.toBuilder().limits(UNHURRIED).build();
  private static final CbCompiler UNOPTIMIZED = PLAIN.toBuilder().optimize(false).build();
  private static final CbCompiler SPLIT =
      PLAIN.toBuilder()
          .addOptimizer((program, diagnostics) -> MethodSplitter.split(program, 1))
          .build();

  static Stream<Arguments> rows() throws IOException {
    try (var in = FaultMessagesTest.class.getResourceAsStream("messages.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.contains(" ==> "))
          .map(line -> Arguments.of((Object[]) line.replace("⏎", "\n").split(" +==> ", 2)));
    }
  }

  /** An integer is unboxed in two steps, for an enum's sake, which the finest split would part. */
  @Test
  void namesAnItemThatIsUnboxedAsAnInteger() {
    String text = "foreach (int n in new object[1]) { } return 0;";
    assertThat(List.of(PLAIN, LIMITED, UNOPTIMIZED))
        .map(compiler -> faultOf(rule(compiler, text)).getMessage())
        .containsOnly("NullReference: An item of 'new object[1]' is null (at rule:1)");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void namesWhatWasWrong(String text, String words) {
    String expected = words.contains(" (at ") ? words : words + " (at rule:1)";
    assertThat(List.of(PLAIN, LIMITED, UNOPTIMIZED, SPLIT))
        .map(compiler -> faultOf(rule(compiler, text)).getMessage())
        .containsOnly(expected);
    List<Source> set = List.of(Source.of("other", "order.Next.Country"), Source.of("rule", text));
    for (CbCompiler compiler : List.of(PLAIN, LIMITED)) {
      assertThat(faultOf(compiler.snippets(Rule.class, set, "order").get(1))).hasMessage(expected);
    }
  }

  @Test
  void aQueryThatBecameALoopNamesItsNullItem() {
    assertThat(faultOf(rule(PLAIN, "order.Scores.Sum(n => n + 1)")))
        .hasMessage("NullReference: An item of 'order.Scores' is null (at rule:1)");
  }

  @Test
  void aScriptReadsTheMessageOfDotNet() {
    String text =
        "try { return order.Coupon.Length + int.Parse(\"x\"); } catch (Exception e) { return e.Message; }";

    assertThat(rule(PLAIN, text).apply(new Order()))
        .isEqualTo("Object reference not set to an instance of an object.");
    assertThat(rule(PLAIN, text.replace("Coupon", "Country")).apply(new Order()))
        .isEqualTo("Input string was not in a correct format.");
  }

  @Test
  void longTextsAreCutAndStayOnOneLine() {
    String name = "n".repeat(5000);
    CbFault ofValue = faultOf(rule(PLAIN, "int.Parse(new string('\\n', 100000) + \"x\")"));
    CbFault ofSource =
        faultOf(rule(PLAIN, "string " + name + " = order.Coupon; return " + name + ".Length;"));

    assertThat(ofValue.getMessage())
        .hasSizeLessThan(400)
        .doesNotContain("\n")
        .contains("\\nx\" is not a whole number");
    assertThat(ofSource.getMessage()).hasSizeLessThan(200).contains("n ... n", "n' is null");
  }

  @Test
  void aHostThatLooksAtItsCallerSeesTheTrueLine() {
    Order order = new Order();
    rule(
            PLAIN,
            "var a = order.Self;\nreturn a.Country.Length + order.Country.Length + a.Note() + a.Note();")
        .apply(order);

    assertThat(order.callerLines).containsExactly(2, 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyFrameHasItsTrueLine(boolean limited) {
    CbCompiler compiler = limited ? LIMITED : PLAIN;
    CbFault ofHost =
        faultOf(
            rule(
                compiler,
                "C a = new(), b = new();\nreturn a.F(null) + b.F(order);\nclass C { public int F(Order o) => o == null ? 0 : o.Fail(); }"));
    Throwable endless =
        assertThrows(
            RuntimeException.class,
            () ->
                rule(
                        compiler,
                        "C c = new(); return c.F(0);\nclass C { C a, b; public int F(int n) { a = b = this; return n < 0 ? a.F(n) : b.F(n); } }")
                    .apply(null));
    Object trace =
        rule(
                compiler,
                "C a = new(), b = new();\ntry { return a.F(1) + b.F(0); } catch (Exception e) { return e.StackTrace; }\nclass C { public int F(int n) => 1 / n; }")
            .apply(null);

    assertThat(ofHost.scriptStack()).map(StackTraceElement::getLineNumber).containsExactly(3, 2);
    assertThat(ofHost.getCause().getStackTrace())
        .filteredOn(frame -> "rule".equals(frame.getFileName()) && frame.getLineNumber() > 0)
        .extracting(StackTraceElement::getLineNumber)
        .containsExactly(3, 2);
    assertThat(
            endless instanceof LimitExceededException stop
                ? stop.scriptStack()
                : ((CbFault) endless).scriptStack())
        .isNotEmpty()
        .allMatch(frame -> frame.getLineNumber() <= 2);
    assertThat((String) trace).contains("(rule:3)").endsWith("(rule:2)");
  }

  @Test
  void sharedCodeNamesItsOwnExpression() {
    Source shared =
        Source.of(
            "shared",
            "public static class Help {\n public static int Size(string a, string b) => a.Length + b.Length; }");
    for (CbCompiler compiler : List.of(PLAIN, LIMITED)) {
      Rule rule =
          rule(
              compiler.toBuilder().sharedCode(shared).build(),
              "Help.Size(order.Country, order.Coupon)");
      assertThat(faultOf(rule)).hasMessage("NullReference: 'b' is null (at shared:2)");
    }
  }

  @Test
  void aConstructorThatTheHostCallsNamesItsNull() {
    CbProgram program =
        LIMITED
            .compile(
                Source.of(
                    "sale",
                    "public class Sale { string a = \"\", b; int n; public Sale() { n = a.Length + b.Length; } public void Run() {} }"))
            .load();

    assertThat(assertThrows(CbFault.class, () -> program.newInstance("Sale", Runnable.class)))
        .hasMessage("NullReference: 'b' is null (at sale:1)");
  }

  @Test
  void aBareExceptionOfTheJvmRecallsTheLastFullOne() {
    NullPointerException bare = new NullPointerException();
    bare.setStackTrace(new StackTraceElement[0]);
    Runnable hot =
        () -> {
          throw bare;
        };
    Rule rule =
        rule(
            PLAIN.toBuilder().exposeObject("hot", Runnable.class, hot).build(),
            "if (order == null) hot.Run(); return order.Coupon.Length;");
    faultOf(rule);

    assertThat(assertThrows(CbFault.class, () -> rule.apply(null)))
        .hasMessageContaining("the last time that it did: 'order.Coupon' is null, at rule:1");
  }

  private static Rule rule(CbCompiler compiler, String text) {
    return compiler.snippet(Rule.class, Source.of("rule", text), "order");
  }

  private static CbFault faultOf(Rule rule) {
    return assertThrows(CbFault.class, () -> rule.apply(new Order()));
  }
}
