package org.cblang.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cblang.CbCompiler;
import org.cblang.CompilationException;
import org.cblang.Dialect;
import org.cblang.GenericType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The corners of Java's classes: wildcards, accessors, defaults, and types that code cannot name.
 */
public class HostBoundaryTest {
  public interface Probe {
    Object apply(Bean o);
  }

  public enum Tier {
    GOLD
  }

  static class Token {
    @Override
    public String toString() {
      return "token";
    }
  }

  interface Visitor {
    int visit();
  }

  public static class Cell<T> {
    public T content;

    public T getValue() {
      return content;
    }

    public void setValue(T value) {
      content = value;
    }

    public void put(T value) {
      content = value;
    }

    public void putAll(List<? extends T> values) {
      content = values.get(0);
    }

    public boolean matches(Predicate<? super T> test) {
      return test.test(content);
    }
  }

  public static class Builder<B extends Builder<B>> {
    @SuppressWarnings("unchecked")
    public B next() {
      return (B) this;
    }

    public String build() {
      return "built";
    }
  }

  @SuppressWarnings("UnicodeInCode")
  public static class Bean {
    public enum Stage {
      OPEN
    }

    private int rank;
    private Long size;

    public Stage getStage() {
      return Stage.OPEN;
    }

    public boolean isOpen() {
      return true;
    }

    public String getOpen() {
      return "get";
    }

    public String getShut() {
      return "get";
    }

    public boolean isShut() {
      return true;
    }

    public Integer getRank() {
      return rank;
    }

    public void setRank(int rank) {
      this.rank = rank;
    }

    public long getSize() {
      return size;
    }

    public void setSize(Long size) {
      this.size = size;
    }

    public int get価格() {
      return 5;
    }

    public Builder<?> getBuilder() {
      return new Builder<>();
    }

    public Cell<? extends Number> getCell() {
      Cell<Long> cell = new Cell<>();
      cell.put(5L);
      return cell;
    }

    public Cell<? super Integer> getSink() {
      return new Cell<Integer>();
    }

    public List<? extends Number> getNumbers() {
      return new ArrayList<>(List.of(5L));
    }

    public Map<String, ? extends Number> getTable() {
      return new HashMap<>(Map.of("k", 5L));
    }

    public Token getToken() {
      return new Token();
    }

    public Token[] getTokens() {
      return new Token[] {new Token()};
    }

    public Optional<Token> getMaybe() {
      return Optional.of(new Token());
    }

    public String take(Token token) {
      return "took " + token;
    }

    public int log(Token... tokens) {
      return tokens.length;
    }

    public int accept(Visitor visitor) {
      return visitor.visit();
    }

    public <T> T same(T value) {
      return value;
    }

    public <T> T first(List<T> values) {
      return values.get(0);
    }
  }

  private static CbCompiler.Builder builder() {
    return CbCompiler.builder().dialect(Dialect.CB_PLUS);
  }

  private static final CbCompiler COMPILER =
      builder()
          .expose(Bean.class, Bean.Stage.class, Cell.class, Builder.class, Tier.class)
          .exposeObject("Tier", Tier.GOLD)
          .exposeObject(
              "nums", new GenericType<List<? extends Number>>() {}, new Bean().getNumbers())
          .exposeObject(
              "table", new GenericType<Map<String, ? extends Number>>() {}, new Bean().getTable())
          .exposeObject("ids", new GenericType<Set<Long>>() {}, new HashSet<>(Set.of(5L)))
          .build();

  private static String run(String code) {
    return String.valueOf(COMPILER.snippet(Probe.class, code, "o").apply(new Bean()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      o.Stage == Bean.Stage.Open && Tier == Tier.Gold ==> true
      o.Open + o.Shut + o.価格 ==> getget5
      o.Rank = 2; o.Rank++; o.Size = 4; o.Size += 1; return o.Rank + o.Size; ==> 8
      o.Builder.Next().Next().Build() ==> built
      ids.Contains(5) && ids.contains(5) && ids.Remove(5) && ids.Add(5) ==> true
      "" + nums[0] + table["k"] + o.First(nums) + nums.Contains(5L) + o.Cell.Matches(n => n != null) ==> 555TrueTrue
      table.TryGetValue("k", out var n) ? n : null ==> 5
      var sink = o.Sink; sink.Value = 1; sink.Put(2); return sink.Value; ==> 2
      o.Take(o.Token) + o.Log(o.Tokens) + o.Same(o.Token) + o.Maybe.Value + o.Tokens[0] + o.Tokens.Count() ==> took token1tokentokentoken1
      var t = o.Token; foreach (var u in o.Tokens) t = u; return o.Take(t); ==> took token
      "" + new[] { o.Token }[0] + (o.Token, 1).Item1 + new { o.Token }.Token + o.Tokens.Select(t => t).First() + (o.Open == "" ? o.Token : null) ==> tokentokentokentoken
      """)
  void runs(String code, String expected) {
    assertThat(run(code)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      nums[0] = 2.5 ==> nothing can be stored through the wildcard
      nums.Add(2.5) ==> nothing can be stored through the wildcard
      nums.addAll(new List<double> { 2.5 }) ==> nothing can be stored through the wildcard
      table["k"] = 2.5 ==> nothing can be stored through the wildcard
      table.putAll(new Dictionary<string, double>()) ==> nothing can be stored through the wildcard
      o.Cell.Put(1) ==> nothing can be stored through the wildcard
      o.Cell.PutAll(new[] { 2.5 }) ==> nothing can be stored through the wildcard
      o.Cell.Value = 1 ==> nothing can be stored through the wildcard
      o.Cell.content = 1 ==> nothing can be stored through the wildcard
      o.Sink.Value = "text" ==> 'string'
      o.Sink.content = "text" ==> 'string'
      var t = o.Token; Func<string> f = () => o.Take(t) ==> 'Token', which is not public
      o.Log() ==> 'Token', which is not public
      o.Log(o.Token, o.Token) ==> 'Token', which is not public
      o.Accept(() => 1) ==> 'Visitor'
      """)
  void isALocatedError(String code, String message) {
    assertThatThrownBy(() -> run(code + "; return 0;"))
        .isInstanceOf(CompilationException.class)
        .hasMessageContaining("snippet:1:")
        .hasMessageContaining(message);
  }

  public interface Loud {
    String say();
  }

  public interface Quiet extends Loud {
    @Override
    default String say() {
      return "hush";
    }
  }

  public interface HasId {
    Object id();
  }

  public interface HasName {
    String id();
  }

  public interface Both extends HasId, HasName {}

  public interface Sink<T> {
    String put(T value);
  }

  public interface TextSink {
    String put(String value);
  }

  public interface BothSinks extends Sink<String>, TextSink {}

  public interface Pricing {
    BigDecimal price(BigDecimal net, Integer count, LocalDate day);

    Instant at(Instant start);

    Integer rank(Integer score);
  }

  private static <T> T instance(Class<T> type, String source) {
    return builder().expose(type).build().compile(source).load().newInstance("M", type);
  }

  @Test
  void aDefaultStandsForAnInheritedMethod() {
    assertThat(instance(Quiet.class, "class M : Quiet {}").say()).isEqualTo("hush");
    assertThat(instance(Quiet.class, "class M : Quiet { public string Say() => \"own\"; }").say())
        .isEqualTo("own");
  }

  @Test
  void oneMethodServesEachInterfaceThatDeclaresIt() {
    for (Both both :
        List.of(
            COMPILER.snippet(Both.class, "\"x\""),
            instance(Both.class, "class M : Both { public string Id() => \"x\"; }"))) {
      assertThat(List.of(((HasId) both).id(), ((HasName) both).id())).containsExactly("x", "x");
    }
    for (BothSinks both :
        List.of(
            COMPILER.snippet(BothSinks.class, "v + v", "v"),
            instance(
                BothSinks.class,
                "class M : BothSinks { public string Put(string v) => v + v; }"))) {
      assertThat(List.of(((Sink<String>) both).put("a"), ((TextSink) both).put("b")))
          .containsExactly("aa", "bb");
    }
    Both lambda =
        builder()
            .expose(Both.class)
            .build()
            .snippet(new GenericType<Supplier<Both>>() {}, "() => \"x\"")
            .get();
    assertThat(List.of(((HasId) lambda).id(), ((HasName) lambda).id())).containsExactly("x", "x");
  }

  @Test
  void aClassImplementsAnInterfaceInItsOwnTypes() {
    Pricing pricing =
        instance(
            Pricing.class,
            """
        class M : Pricing {
          public decimal Price(decimal net, int? count, DateOnly? day) => net * (count ?? day?.Day ?? 1);
          public DateTimeOffset At(DateTimeOffset start) => start.AddDays(1);
          public int? Rank(int? score) => score + 1;
        }""");
    assertThat(pricing.price(new BigDecimal("1.5"), null, LocalDate.of(2026, 1, 3)))
        .isEqualTo("4.5");
    assertThat(pricing.price(BigDecimal.TEN, null, null)).isEqualTo("10");
    assertThat(pricing.at(Instant.EPOCH)).isEqualTo("1970-01-02T00:00:00Z");
    assertThat(pricing.rank(null)).isNull();
    assertThat(pricing.rank(1)).isEqualTo(2);
  }

  @Test
  void anEarlierProgramsClassKeepsItsProperties() {
    Class<?> earlier =
        builder()
            .build()
            .compile("public class Lib { public int Size { get; set; } = 3; }")
            .load()
            .getClass("Lib");
    String code = "var lib = new Lib(); lib.Size += 1; return lib.Size;";
    assertThat(builder().exposeAs("Lib", earlier).build().snippet(Supplier.class, code).get())
        .isEqualTo(4);
  }

  @Test
  void aClassThatNeedsAnAbsentOneIsALocatedError(@TempDir Path folder)
      throws IOException, ClassNotFoundException {
    ClassLoader loader =
        Javac.compile(
            folder,
            Map.of(
                "Gone", "public class Gone {}",
                "Part",
                    "public class Part { public int getN() { return 1; } public Gone getGone() { return null; } }",
                "Whole",
                    "public class Whole implements Comparable<java.util.List<Gone>> { public Part getPart() { return new Part(); }"
                        + " public java.util.List<Gone> getAll() { return java.util.List.of(); } public int compareTo(java.util.List<Gone> o) { return 0; } }"));
    Files.delete(folder.resolve("Gone.class"));
    Class<?> whole = loader.loadClass("Whole");
    for (CbCompiler.Builder builder :
        List.of(builder().expose(whole), builder().expose(whole).exposeModel(whole))) {
      CbCompiler compiler = builder.build();
      assertThatThrownBy(() -> compiler.snippet(Supplier.class, "new Whole().Part.N"))
          .isInstanceOf(CompilationException.class)
          .hasMessageContaining("snippet:1:18")
          .hasMessageContaining("Gone");
      assertThat(compiler.snippet(Supplier.class, "new Whole().All.Count").get()).isEqualTo(0);
    }
  }

  @Test
  void twoClassesOfOneNameAreRefused(@TempDir Path one, @TempDir Path other)
      throws IOException, ClassNotFoundException {
    Map<String, String> sources =
        Map.of(
            "Same",
            "public class Same {}",
            "Holder",
            "public class Holder { public Same getSame() { return new Same(); } }");
    ClassLoader first = Javac.compile(one, sources);
    Class<?> second = Javac.compile(other, sources).loadClass("Same");
    for (CbCompiler.Builder builder :
        List.of(
            builder().exposeAs("A", first.loadClass("Same")),
            builder().exposeModel(first.loadClass("Holder")))) {
      assertThatThrownBy(() -> builder.exposeAs("B", second).build())
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("another loader");
    }
  }

  public static class Entity {
    public String delete() {
      return "deleted";
    }
  }

  public static class Account extends Entity {
    private final int[] scores = {1};
    private final Map<String, String> attributes = new HashMap<>(Map.of("k", "v"));

    public int[] getScores() {
      return scores;
    }

    public Map<String, String> getAttributes() {
      return attributes;
    }

    public Shop.Card getCard() {
      return new Shop.Card("visa", 3);
    }
  }

  @Test
  void whatTheManualCallsWiderThanItLooksStillRunsAndIsListed() {
    Account account = new Account();
    CbCompiler compiler =
        builder()
            .exposeMembers(Account.class, "Scores", "Attributes", "Card")
            .expose(Entity.class)
            .exposeObject("a", account)
            .exposeObject("other", new GenericType<Map<String, String>>() {}, Map.of())
            .build();
    String code = "a.Scores[0] = 5; a.Attributes.Clear(); return a.Delete() + a.Card;";
    assertThat(compiler.snippet(Supplier.class, code).get())
        .isEqualTo("deletedCard[brand=visa, instalments=3]");
    assertThat(account.getScores()).containsExactly(5);
    assertThat(account.getAttributes()).isEmpty();
    assertThat(compiler.exposed())
        .contains("java.util.Map: clear()", Entity.class.getName() + ": delete()");
  }
}
