package org.cblang.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Giving a result the JDK's classes keeps to the limits, and so does the copy that it makes. */
class ConvertedResultLimitsTest {
  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .limits(Limits.untrusted().withMaxSteps(1_000_000).withTimeout(Duration.ofHours(1)))
          .build();

  private static final String MANY_VIEWS =
      "var big = Enumerable.Repeat<object>(1m, 20000).ToList();"
          + " var views = big.Select(_ => big.AsReadOnly()).ToList();";

  @ParameterizedTest
  @ValueSource(
      strings = {
        MANY_VIEWS + " return views;",
        "var big = Enumerable.Range(0, 5000).ToDictionary(n => n, n => (object)n);"
            + " return big.Select(_ => new ReadOnlyDictionary<int, object>(big)).ToArray();",
      })
  void everyWayOutIsCharged(String body) {
    String source =
        "using System.Collections.ObjectModel;"
            + " class P { public static object Get() { "
            + body
            + " } }";
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("cbplus");
    engine.put("cb.maxSteps", 1_000_000);

    assertThatThrownBy(COMPILER.compile(source).load().bind("P", Supplier.class)::get)
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> engine.eval("using System.Collections.ObjectModel; " + body))
        .hasCauseInstanceOf(LimitExceededException.class);
    assertThatThrownBy(
            () -> {
              engine.eval(source);
              ((Invocable) engine).invokeFunction("Get");
            })
        .hasCauseInstanceOf(LimitExceededException.class);
    assertThatThrownBy(((Invocable) engine).getInterface(Supplier.class)::get)
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void soIsAnItemOfALazyQuery() {
    Iterable<?> query = (Iterable<?>) result(MANY_VIEWS + " return big.Select(_ => views);");

    assertThatThrownBy(query.iterator()::next).isInstanceOf(LimitExceededException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new List<object> { last, last, last, last }",
        "new Dictionary<int, object> { [1] = last, [2] = last, [3] = last, [4] = last }"
      })
  void aCopyIsSafeToLogAndToHash(String next) {
    String body =
        "object last = 1m; for (int i = 0; i < 30; i++) last = " + next + "; return last;";
    Object copy = result(body);
    Object another = result(body);

    assertThat(copy.toString()).endsWith("...");
    assertThat(copy.hashCode()).isZero();
    assertThatThrownBy(() -> copy.equals(another)).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aCopyIsSerializedAsTheJdksOwn() throws Exception {
    Object copy =
        result(
            "return new Dictionary<int, object> { [1] = new List<object> { new HashSet<decimal> { 1m } } };");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(copy);
    }

    assertThat(bytes.toString(java.nio.charset.StandardCharsets.ISO_8859_1))
        .doesNotContain("cblang");
    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isEqualTo(Map.of(1, List.of(Set.of(BigDecimal.ONE))));
  }

  @Test
  void keysThatJavaWouldMergeAreAllKept() {
    assertThat((Map<?, ?>) result("return new Dictionary<object, int> { [1u] = 1, [1L] = 2 };"))
        .hasSize(2);
    assertThat((Set<?>) result("return new HashSet<object> { (byte)1, 1 };")).hasSize(2);
  }

  private static Object result(String body) {
    return COMPILER.snippet(Supplier.class, body).get();
  }
}
