package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Collections that cross between a script and its host, in both directions. */
class CollectionsInJavaTest {
  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .limits(Limits.none().withMaxSteps(1_000_000).withMaxCallDepth(200))
          .build();

  /** A rule over a host's collections. */
  public interface Rule {
    Object apply(List<Integer> list, Set<String> set, Map<String, Integer> map);
  }

  private final List<Integer> list = new ArrayList<>(List.of(3, 1, 2));
  private final Set<String> set = new LinkedHashSet<>(List.of("a", "b"));
  private final Map<String, Integer> map = new LinkedHashMap<>(Map.of("k", 7));

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T result(String code) {
    return (T) COMPILER.snippet(Supplier.class, code).get();
  }

  private Object apply(String code) {
    return COMPILER.snippet(Rule.class, code, "list", "set", "map").apply(list, set, map);
  }

  @Test
  void javaGetsItsOwnExceptions() {
    Map<String, Integer> ages = result("new Dictionary<string, int>()");
    List<String> names = result("new List<string> { \"a\", \"b\" }");
    assertThatThrownBy(() -> ages.put(null, 1)).isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> names.forEach(names::add))
        .isInstanceOf(ConcurrentModificationException.class);

    Iterator<String> iterator = names.iterator();
    iterator.next();
    names.add(0, "z");
    assertThatThrownBy(iterator::remove).isInstanceOf(ConcurrentModificationException.class);
    assertThat(names).startsWith("z");
  }

  @Test
  void aListIsWrittenAndReadBack() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(result("new List<List<int>> { new() { 1, 2 } }"));
    }
    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isEqualTo(List.of(List.of(1, 2)));
  }

  @Test
  void aQueryRunsWhenJavaIteratesIt() {
    Iterable<Integer> squares = result("Enumerable.Range(1, 3).Select(n => n * n)");
    assertThat(squares).containsExactly(1, 4, 9).containsExactly(1, 4, 9);

    Iterable<Integer> failing = result("new[] { 1, 0 }.Select(n => 1 / n)");
    assertThatThrownBy(() -> failing.forEach(n -> {})).isInstanceOf(CbFault.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Enumerable.InfiniteSequence(0, 1).Where(n => n == -1)",
        "Enumerable.Repeat(1, int.MaxValue).Distinct().Skip(1)",
        "IEnumerable<int> Never() { while (true) { } yield break; } return Never();"
      })
  void aQueryKeepsItsLimitsAfterTheCall(String code) {
    Iterable<?> endless = result(code);
    assertThatThrownBy(() -> endless.iterator().hasNext())
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aScriptsOwnListIsAJavaList() {
    String source =
        """
        using System.Collections;
        public class Own : IList<int> {
          readonly List<int> items = new() { 1, 2, 3 };
          public int this[int i] { get => items[i]; set => items[i] = value; }
          public int Count => items.Count;
          public bool IsReadOnly => false;
          public void Add(int item) => items.Add(item);
          public void Clear() => items.Clear();
          public bool Contains(int item) => items.Contains(item);
          public void CopyTo(int[] array, int at) => items.CopyTo(array, at);
          public int IndexOf(int item) => items.IndexOf(item);
          public void Insert(int i, int item) => items.Insert(i, item);
          public bool Remove(int item) => items.Remove(item);
          public void RemoveAt(int i) => items.RemoveAt(i);
          public IEnumerator<int> GetEnumerator() => items.GetEnumerator();
          IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
        }
        public class Maker { public object Get() => new Own(); }
        """;
    @SuppressWarnings("unchecked")
    List<Integer> own =
        (List<Integer>) COMPILER.compile(source).load().newInstance("Maker", Supplier.class).get();

    own.add(4);
    own.set(0, 9);
    own.removeAll(List.of(2));

    assertThat(new ArrayList<>(own)).containsExactly(9, 3, 4);
    assertThat(own.subList(1, 3)).containsExactly(3, 4);
    assertThat(own.stream().mapToInt(n -> n).sum()).isEqualTo(16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
      string.Join(",", list.Order().Select(n => n * 2))               ==> 2,4,6
      list[^1] + list.IndexOf(1) + list.Count + list.Last()           ==> 8
      set.IsSubsetOf(new[] { "b", "a", "c" }) && !set.Contains(null)  ==> true
      map.TryGetValue("k", out int v) + "" + v                        ==> True7
      int v = 5; return map.TryGetValue("x", out v) + "" + v;         ==> False0
      map.GetValueOrDefault("x") + map.GetValueOrDefault("y", 2)      ==> 2
      map.Sum(p => p.Value) + map.Keys.First()                        ==> 7k
      new Dictionary<string, int>(map)["k"] + new List<int>(list)[0]  ==> 10
      ISet<string> keys = map.Keys; return keys.Count;                ==> 1
      list.IsReadOnly && map.IsReadOnly                               ==> true
      """)
  void aHostsCollectionsCanBeRead(String code, String expected) {
    assertThat(apply(code)).hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "IList<int> l = list; l.Add(1);",
        "IList<int> l = list; l[0] = 1;",
        "ICollection<int> l = list; l.Clear();",
        "((System.Collections.IList) list).Clear();",
        "((System.Collections.IList) list)[0] = 1;",
        "ISet<string> s = set; s.ExceptWith(s);",
        "ISet<string> s = set; s.IntersectWith(new string[0]);",
        "map.TryAdd(\"x\", 1);",
        "map.Remove(\"k\", out int v);",
        "ICollection<string> keys = map.Keys; keys.Remove(\"k\");",
        "map.Values.Clear();",
        "ICollection<KeyValuePair<string, int>> pairs = map; pairs.Clear();",
        "((System.Collections.IDictionary) map).Remove(\"k\");",
        "map.AsReadOnly().Keys.Clear();"
      })
  void aHostsCollectionsCannotBeChanged(String statements) {
    assertThatThrownBy(() -> apply(statements + " return 0;"))
        .isInstanceOf(CbFault.class)
        .hasMessageContaining("NotSupported");
    assertThat(list).containsExactly(3, 1, 2);
    assertThat(set).containsExactly("a", "b");
    assertThat(map).isEqualTo(Map.of("k", 7));
  }
}
