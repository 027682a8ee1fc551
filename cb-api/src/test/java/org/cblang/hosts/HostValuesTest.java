package org.cblang.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;

import com.google.common.io.Resources;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cblang.CbCompiler;
import org.cblang.Compilation;
import org.cblang.Dialect;
import org.cblang.GenericType;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.hosts.Shop.Order;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the snippets in {@code resources/hosts} over a {@link Shop}, with and without limits. A line
 * is {@code snippet ==> result}. A result that starts with {@code error}, {@code warning} or {@code
 * fault} goes on with a part of the message.
 */
public class HostValuesTest {
  public interface Rule {
    Object apply(Order o);
  }

  private static final CbCompiler MODEL =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .clock(Clock.fixed(Instant.parse("2026-03-20T12:00:00Z"), ZoneOffset.UTC))
          .exposeModel(Order.class)
          .build();

  private static final CbCompiler OPEN =
      MODEL.toBuilder()
          .expose(Order.class, Shop.Money.class, Shop.Rejected.class, IllegalStateException.class)
          .exposeObject("desk", new Desk())
          .build();

  private static final CbCompiler WITH_JAVA_MEMBERS =
      OPEN.toBuilder()
          .expose(
              BigDecimal.class,
              LocalDate.class,
              java.time.DayOfWeek.class,
              Optional.class,
              Stream.class,
              java.util.stream.Collectors.class)
          .exposeAs("JavaSet", Set.class)
          .exposeAs("JavaList", List.class)
          .exposeAs("JavaMap", Map.class)
          .build();

  static Stream<Arguments> snippets() throws IOException {
    return Stream.of(
            read("business-rules", MODEL),
            read("dynamic", MODEL),
            read("values", OPEN),
            read("java-members", WITH_JAVA_MEMBERS))
        .flatMap(rules -> rules);
  }

  private static Stream<Arguments> read(String name, CbCompiler compiler) throws IOException {
    CbCompiler limited = compiler.toBuilder().limits(UNHURRIED).build();
    return Resources.readLines(
            Resources.getResource("hosts/" + name + ".txt"), StandardCharsets.UTF_8)
        .stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(" +==> ", 2))
        .map(rule -> Arguments.of(rule[0], rule[1], List.of(compiler, limited)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("snippets")
  void givesItsResult(String code, String expected, List<CbCompiler> compilers) {
    String[] kindAndText = expected.split(" ", 2);
    for (CbCompiler compiler : compilers) {
      String outcome = outcome(compiler, code);
      if (kindAndText[0].matches("error|warning|fault")) {
        assertThat(outcome).startsWith(kindAndText[0]).contains(kindAndText[1]);
      } else {
        assertThat(outcome).isEqualTo(expected);
      }
    }
  }

  private static String outcome(CbCompiler compiler, String code) {
    Compilation compilation = compiler.compileSnippet(Rule.class, Source.of("rule", code), "o");
    if (!compilation.diagnostics().isEmpty()) {
      return (compilation.succeeded() ? "warning " : "error ")
          + compilation.diagnostics().stream()
              .map(found -> found.message() + found.hint().map(hint -> "; " + hint).orElse(""))
              .toList();
    }
    try {
      return String.valueOf(compilation.load().bind(Rule.class).apply(new Order()));
    } catch (CbFault fault) {
      return "fault " + fault.getMessage();
    }
  }

  @Test
  void aSnippetTakesAndGivesNullBoxes() {
    assertThat(
            MODEL
                .snippet(new GenericType<Function<Integer, String>>() {}, "\"k\"", "n")
                .apply(null))
        .isEqualTo("k");
    assertThat(
            MODEL
                .snippet(new GenericType<Function<Integer, Long>>() {}, "n > 1 ? n : null", "n")
                .apply(null))
        .isNull();
    assertThat(
            MODEL
                .snippet(new GenericType<Function<Short, Short>>() {}, "n + 1", "n")
                .apply((short) 1))
        .isEqualTo((short) 2);
    assertThat(
            MODEL
                .snippet(new GenericType<Function<Order, Integer>>() {}, "o.Rank", "o")
                .apply(new Order()))
        .isNull();
  }

  @Test
  void aSnippetGivesItsDecimalsAndDatesAsJavas() {
    assertThat(
            MODEL
                .snippet(new GenericType<Function<Order, BigDecimal>>() {}, "o.Total * 2", "o")
                .apply(new Order()))
        .isEqualTo("301.94");
    assertThat(
            MODEL
                .snippet(new GenericType<Supplier<LocalDate>>() {}, "new DateOnly(2026, 1, 2)")
                .get())
        .isEqualTo("2026-01-02");
  }

  @Test
  void theHostGetsItsOwnExceptionAsTheCause() {
    assertThatThrownBy(() -> OPEN.snippet(Runnable.class, "throw new Rejected(\"no\", 1);").run())
        .isInstanceOf(CbFault.class)
        .hasCauseInstanceOf(Shop.Rejected.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var n = o.Serial; while (true) n *= n;",
        "var all = new List<object>(); var n = o.Serial; n <<= 100000; while (true) all.Add(n + 1);",
        "dynamic text = \"x\"; while (true) text += text;",
        "var all = new List<int[][]>(); while (true) all.Add(o.Grid);",
        "while (true) { try { desk.Reject(); } catch (Rejected) { } }",
        "desk.Test(tier => { while (true) { } }); return 0;"
      })
  void whatAScriptMakesOfHostValuesIsCharged(String code) {
    Rule rule =
        MODEL.toBuilder()
            .expose(Shop.Rejected.class)
            .exposeObject("desk", new Desk())
            .limits(Limits.none().withMaxSteps(200_000).withMaxAllocatedBytes(2_000_000))
            .build()
            .snippet(Rule.class, code, "o");
    assertThatThrownBy(() -> rule.apply(new Order())).isInstanceOf(LimitExceededException.class);
  }

  public interface Notes {
    List<String> of(int count);
  }

  @Test
  void implementsAListResultWithTheLibrarysList() {
    String source =
        "class Own : Notes { public List<string> Of(int count) => [$\"{count} notes\"]; }";
    CbCompiler compiler = MODEL.toBuilder().expose(Notes.class).build();
    assertThat(compiler.compile(source).load().newInstance("Own", Notes.class).of(2))
        .containsExactly("2 notes");
  }
}
