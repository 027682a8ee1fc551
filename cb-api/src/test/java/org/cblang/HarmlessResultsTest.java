package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cblang.fault.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Values that are small to hold but endless to walk hurt neither a script's limits nor its host.
 */
class HarmlessResultsTest {
  /**
   * Its long text is dear in steps but quick to hash, so a walk runs out of steps, and not of time,
   * on any machine.
   */
  private static final String FOOT = "(new string('x', 100000), 0)";

  private static final String TOWER =
      "var a = new List<object> { "
          + FOOT
          + " }; for (int i = 0; i < 60; i++) a = new List<object> { a, a }; ";

  /** A host with a set that scripts may search, and lists that they may nest. */
  public static final class Shop {
    public Set<Object> tags() {
      return new HashSet<>(Set.of("sale"));
    }

    public List<Object> pair(Object one, Object other) {
      return List.of(one, other);
    }
  }

  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .exposeObject("shop", new Shop())
          .limits(UNHURRIED.withMaxSteps(1_000_000))
          .build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        TOWER + "return a;",
        TOWER + "return new Dictionary<object, object> { [a] = a };",
        TOWER + "return new Dictionary<object, object> { [a] = a }.Keys;",
        TOWER + "return new HashSet<object> { a };",
        TOWER + "var d = new Dictionary<object, object>(); d[a] = a; return d.Values;",
        "var a = new List<object>(); a.Add(new List<object> { a }); return a;",
        "object a = " + FOOT + "; for (int i = 0; i < 60; i++) a = (a, a); return a;",
        "object a = 1; for (int i = 0; i < 99999; i++) a = new KeyValuePair<object, int>(a, i); return a;",
        "return Grow<int>(60); static Type Grow<T>(int n) => n == 0 ? typeof(T) : Grow<(T, T)>(n - 1);",
        "var s = new string('x', 5000000); return Enumerable.Repeat(s, 100000).ToList();"
      })
  void aHostCanLogAndHashAResult(String text) {
    Object result = run(text);

    assertThat(result.toString()).hasSizeLessThan(3_000_000).endsWith("...");
    assertThat(new HashSet<>(List.of(result)).contains(result)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TOWER + "return new LinkedList<object>(a);",
        TOWER + "return a.GroupBy(x => x).First();",
        TOWER + "return KeyValuePair.Create(a, a);",
        "Enumerable.InfiniteSequence(0, 1)"
      })
  void aHostCanLogAndHashWhatIsNoListSetOrMap(String text) {
    Object result = run(text);

    assertThat(result.toString()).hasSizeLessThan(3_000_000);
    assertThat(new HashSet<>(List.of(result)).contains(result)).isTrue();
  }

  @Test
  void ordinaryResultsKeepJavasContracts() {
    Object result =
        run(
            "return new Dictionary<string, object> { [\"a\"] = new List<int> { 1, 2 }, [\"b\"] = new HashSet<char> { 'c' } };");
    Map<String, Object> twin = Map.of("a", List.of(1, 2), "b", Set.of('c'));

    assertThat(result).isEqualTo(twin).hasSameHashCodeAs(twin).hasToString("{a=[1, 2], b=[c]}");
  }

  @Test
  void anInterruptDoesNotChangeAHash() {
    List<?> result = (List<?>) run("return Enumerable.Range(0, 10000).ToList();");

    Thread.currentThread().interrupt();
    int hash = result.hashCode();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(hash).isEqualTo(new ArrayList<>(result).hashCode());
  }

  @Test
  void aComparisonThatWouldNeverEndIsRefused() {
    Object one = run(TOWER + "return a;");
    Object other = run(TOWER + "return a;");

    assertThatThrownBy(() -> one.equals(other)).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aViewOfKeysHashesByIdentity() {
    assertThat(
            run(
                TOWER
                    + "var d = new Dictionary<object, int>(); d[a] = 1; return d.Keys.GetHashCode() == d.Keys.GetHashCode();"))
        .isEqualTo(true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TOWER + "return shop.Tags().Contains(a);",
        "object a = 1; for (int i = 0; i < 60; i++) a = shop.Pair(a, a); return a.GetHashCode();",
        "object a = 1; for (int i = 0; i < 60; i++) a = shop.Pair(a, a); return a.ToString();",
        "object a = 1; for (int i = 0; i < 60; i++) a = shop.Pair(a, a); return shop.Tags().Contains(a);",
        "object a = 1; for (int i = 0; i < 60; i++) a = new { a, b = a }; return a.GetHashCode();",
        "var h = new HashSet<int>(EqualityComparer<int>.Create((a, b) => a == b, a => 0)); for (int i = 0; i < 9999; i++) h.Add(i); return h;"
      })
  void aWalkWithinAScriptIsCharged(String text) {
    assertThatThrownBy(() -> run(text)).isInstanceOf(LimitExceededException.class);
  }

  private static Object run(String text) {
    return COMPILER.snippet(new GenericType<Supplier<Object>>() {}, text).get();
  }
}
