package org.cblang.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wherever a host is handed an {@code Object}, it gets the JDK's classes and not the library's. */
public class UntypedValuesTest {
  public interface Rule {
    Object apply(Sink sink);
  }

  public interface Facts {
    Map<String, Object> get();
  }

  public record Box(Object content) {}

  /** Its methods name the classes of what they are given. */
  public static class Sink {
    public Object field = "";
    private final Map<Object, Object> entries = new LinkedHashMap<>();

    public Map<Object, Object> getEntries() {
      return entries;
    }

    public void setValue(Object value) {
      field = value;
    }

    public String stored() {
      return classes(field) + classes(entries);
    }

    public String any(Object value) {
      return classes(value);
    }

    public <T> String generic(T value) {
      return classes(value);
    }

    public <T> T same(T value) {
      field = value;
      return value;
    }

    public String many(Object... values) {
      return classes(values);
    }

    public String map(Map<String, Object> values) {
      return classes(values);
    }

    public String items(Iterable<?> values) {
      return classes(values);
    }

    public String number(Number value) {
      return classes(value);
    }

    public String supplied(Supplier<Object> value) {
      return classes(value.get());
    }

    public void fill(List<Object> values) {
      values.add("host");
    }
  }

  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .expose(Sink.class, Box.class, Facts.class)
          .exposeAs("JavaMap", Map.class)
          .exposeAs("JavaList", ArrayList.class)
          .limits(UNHURRIED)
          .addOptimizer(
              (program, diagnostics) -> program) // The IR is verified after a host's pass.
          .build();

  private static String classes(Object value) {
    if (value instanceof Map<?, ?> map) {
      return classes(map.keySet()) + classes(map.values());
    }
    if (value instanceof Object[] array) {
      return classes(Arrays.asList(array));
    }
    if (!(value instanceof Iterable<?> items)) {
      return value.getClass().getSimpleName();
    }
    StringJoiner text = new StringJoiner(" ", "[", "]");
    items.forEach(item -> text.add(classes(item)));
    return text.toString();
  }

  private static Object run(String code) {
    return COMPILER.snippet(Rule.class, code, "s").apply(new Sink());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          object o = 1m; return s.Any(o) + s.Any(3000000000) + s.Any((byte)1) + s.Any(1ul); ==> BigDecimalLongIntegerBigInteger
          s.Any(new List<List<decimal?>> { new() { 1m } }) + s.Any(new[] { DateTime.Today }) ==> [[BigDecimal]][LocalDateTime]
          s.Generic(1m) + s.Generic(new HashSet<Guid> { Guid.Empty }) + s.Number(3000000000) ==> BigDecimal[UUID]Long
          return s.Same(1.5m) * 2 + s.Stored(); ==> 3.0BigDecimal[][]
          s.Many(1m, "a", TimeSpan.Zero) ==> [BigDecimal String Duration]
          s.Map(new Dictionary<string, object> { ["a"] = new object[] { 1m } }) ==> [String][[BigDecimal]]
          s.Items(new[] { 1, 2 }.Select(n => n / 2m)) + s.Items(new Dictionary<int, decimal>()) ==> [BigDecimal BigDecimal][][]
          s.Supplied(() => 1m) + s.Supplied(() => new List<object> { 1m }) ==> BigDecimal[BigDecimal]
          s.field = 1m; s.Entries[2m] = new List<decimal> { 1m }; return s.Stored(); ==> BigDecimal[BigDecimal][[BigDecimal]]
          s.Value = 1m; s.Entries.Put("a", 1m); return s.Stored(); ==> BigDecimal[String][BigDecimal]
          s.Entries[1.0m] = 2m; return (decimal)s.Entries[1.00m] + (s.Entries.ContainsKey(1.0m) ? 1 : 0); ==> 3
          new Box(new List<object> { 1m }).Content.GetType().Name ==> ArrayList
          IDictionary<object, object> own = new Dictionary<object, object>(); own["a"] = new List<decimal> { 1m }; return own["a"] is List<decimal>; ==> true
          var list = new JavaList<decimal>(); list.Add(1m); return list.Contains(1m); ==> true
          var own = new List<object> { 1 }; s.Fill(own); return own.Count; ==> 2
          """)
  void aScriptHandsOver(String code, String expected) {
    assertThat(run(code)).hasToString(expected);
  }

  @Test
  void aSnippetReturns() {
    assertThat(classes(run("new[] { 1m }.ToDictionary(n => n, n => new object[] { n })")))
        .isEqualTo("[BigDecimal][[BigDecimal]]");
    assertThat(run("new[] { 1m }")).isEqualTo(new BigDecimal[] {BigDecimal.ONE});
    assertThat(
            COMPILER.snippet(Facts.class, "new Dictionary<string, object> { [\"a\"] = 1m }").get())
        .isEqualTo(Map.of("a", BigDecimal.ONE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ": Facts"})
  void aClassReturns(String parent) {
    String source =
        "class F %s { public Dictionary<string, object> Get() => new() { [\"a\"] = 1m }; }"
            .formatted(parent);
    assertThat(COMPILER.compile(source).load().newInstance("F", Facts.class).get())
        .isEqualTo(Map.of("a", BigDecimal.ONE));
  }

  @Test
  void convertingIsCharged() {
    String code = "var all = new List<object>(new object[50000]); while (true) s.Fill(all);";
    assertThatThrownBy(
            () ->
                COMPILER.toBuilder()
                    .limits(Limits.none().withMaxSteps(1_000_000))
                    .build()
                    .snippet(Rule.class, code, "s")
                    .apply(new Sink()))
        .isInstanceOf(LimitExceededException.class);
  }
}
