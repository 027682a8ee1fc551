package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cblang.fault.CbFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts can and cannot reach of a host's classes. */
public class HostTypesTest {
  public interface Probe {
    Object apply(Order order);
  }

  public enum Status {
    NEW,
    ON_HOLD
  }

  public record Item(String name, int price) {}

  public interface Labelled {
    default String label() {
      return "label";
    }

    static int version() {
      return 3;
    }
  }

  abstract static class Entity<K> {
    public List<K> keys() {
      return List.of(id());
    }

    public abstract K id();

    public String accept(K key) {
      return "entity";
    }
  }

  public static class Box<T> {
    private final T content;

    public Box(T content) {
      this.content = content;
    }

    public T getContent() {
      return content;
    }

    public static <U> U first(List<? extends U> items) {
      return items.get(0);
    }
  }

  public static class Secret {
    public String getKey() {
      return "key";
    }
  }

  public static class Order extends Entity<Long> implements Labelled {
    public static final int MAX_ITEMS = 5;
    public short shelf = 2;
    private final List<Item> items =
        new ArrayList<>(List.of(new Item("tea", 3), new Item("jam", 4)));
    private final Map<String, Integer> stock = new HashMap<>(Map.of("tea", 7));
    private String note = "none";

    @Override
    public Long id() {
      return 42L;
    }

    @Override
    public String accept(Long key) {
      return "order";
    }

    public boolean isVip() {
      return true;
    }

    public String getNote() {
      return note;
    }

    public void setNote(String note) {
      this.note = note;
    }

    public Integer getRank() {
      return null;
    }

    public Status getStatus() {
      return Status.ON_HOLD;
    }

    public List<Item> getItems() {
      return items;
    }

    public Map<String, Integer> getStock() {
      return stock;
    }

    public Set<String> getTags() {
      return Set.of("gift");
    }

    public Optional<Item> find(String name) {
      return items.stream().filter(item -> item.name().equals(name)).findFirst();
    }

    public Box<Item> getBox() {
      return new Box<>(items.get(0));
    }

    public Secret getSecret() {
      return new Secret();
    }

    public String tag(String first, int... rest) {
      return first + rest.length;
    }

    public String show(List<Integer> numbers, Map<String, Boolean> flags) {
      return numbers + " " + flags;
    }
  }

  private static CbCompiler.Builder builder() {
    return CbCompiler.builder().dialect(Dialect.CB_PLUS);
  }

  private static final CbCompiler SHOP =
      builder()
          .expose(Order.class, Item.class, Status.class, Box.class, Labelled.class)
          .expose(BigDecimal.class, RoundingMode.class)
          .exposeAs("Date", LocalDate.class)
          .build();

  private static String run(CbCompiler compiler, String code) {
    return String.valueOf(compiler.snippet(Probe.class, code, "o").apply(new Order()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      o.Vip && o.isVip() && o.IsVip()                                       ==> true
      o.Note = "a"; o.Note += "b"; return o.getNote();                      ==> ab
      o.Items[1].Name + o.Items[1].price() + o.Items.Count                  ==> jam42
      int n = 0; foreach (var i in o.Items) n += i.Price; return n;         ==> 7
      o.Stock["tea"] + o.Stock.Count + "" + o.Stock.ContainsKey("jam")      ==> 8False
      foreach (var e in o.Stock) return e.Key + (e.Value + 1); return 0;    ==> tea8
      o.Tags.Contains("gift") && !o.Tags.Contains(null)                     ==> true
      o.Find("jam").Value.Price + "" + o.Find("ham").HasValue               ==> 4False
      o.Box.Content.Price + new Box<int>(2).Content                         ==> 5
      o.keys()[0] + o.Id() + o.Accept(1L)                                   ==> 84order
      o.Label() + Labelled.Version()                                        ==> label3
      o.Tag("a") + o.Tag("b", 1, 2) + o.Tag("c", new int[3])                ==> a0b2c3
      o.Shelf = 3; return o.shelf * Order.MaxItems + Order.MAX_ITEMS;       ==> 20
      o.Status == Status.OnHold && o.Status != Status.NEW                   ==> true
      switch (o.Status) { case Status.OnHold: return 1; } return 0;         ==> 1
      o.Rank == null                                                        ==> true
      new Item("a", 1).Equals(new Item("a", 1))                             ==> true
      o.Show(new List<int> {1}, new Dictionary<string, bool> {{"a", true}}) ==> [1] {a=true}
      IList<Item> items = o.Items; return items[0].Name;                    ==> tea
      new BigDecimal("1.25").Add(BigDecimal.ONE).SetScale(1, RoundingMode.HalfUp) ==> 2.3
      BigDecimal.ValueOf(2).CompareTo(BigDecimal.Ten)                       ==> -1
      Date.Of(2024, 2, 28).PlusDays(2).MonthValue                           ==> 3
      Date.Parse("2024-01-01").IsBefore(Date.Of(2025, 1, 1))                ==> true
      """)
  void usesExposedMembersInBothSpellings(String code, String expected) {
    assertThat(run(SHOP, code)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      o.Secret.Key                  ==> expose(org.cblang.HostTypesTest.Secret.class)
      o.getClass()                  ==> no host can expose 'getClass'
      o.wait(); return 0;           ==> no host can expose 'wait'
      o.Status.getDeclaringClass()  ==> no host can expose 'getDeclaringClass'
      o.Items.Clear(); return 0;    ==> exposeAs("JavaList", java.util.List.class)
      o.Stock["tea"] = 1; return 0; ==> read-only
      Date.Now().DayOfWeek.Value    ==> exposeAs("JavaDayOfWeek", java.time.DayOfWeek.class)
      """)
  void deniesAllElseAndSaysWhatTheHostMustAdd(String code, String hint) {
    assertThatThrownBy(() -> run(SHOP, code))
        .isInstanceOf(CompilationException.class)
        .hasMessageContaining(hint);
  }

  @Test
  void aNullBoxIsANullReference() {
    assertThatThrownBy(() -> run(SHOP, "o.Rank + 1"))
        .isInstanceOf(CbFault.class)
        .hasMessageContaining("NullReference");
  }

  @Test
  void exposingACollectionsInterfaceLetsScriptsChangeIt() {
    CbCompiler compiler =
        SHOP.toBuilder().exposeAs("HostList", List.class).expose(Map.class).build();
    assertThat(
            run(
                compiler,
                "o.Stock[\"tea\"] += 1; o.Items.RemoveAt(0); return o.Stock[\"tea\"] + o.Items[0].Name;"))
        .isEqualTo("8jam");
  }

  @Test
  void chosenMembersAreAllThereIsEvenForANamedObject() {
    CbCompiler compiler =
        builder()
            .exposeMembers(Order.class, "getNote", "Vip")
            .exposeObject("last", new Order())
            .build();
    assertThat(run(compiler, "o.Note + last.isVip()")).isEqualTo("noneTrue");
    assertThatThrownBy(() -> run(compiler, "last.Items"))
        .hasMessageContaining("exposeMembers(org.cblang.HostTypesTest.Order.class, \"getItems\")");
    assertThatThrownBy(() -> run(compiler, "new Order()")).hasMessageContaining("\"new\"");
    assertThatThrownBy(() -> run(compiler, "o.Note = \"a\""))
        .isInstanceOf(CompilationException.class);
  }

  public interface Vault {
    List<Secret> open(Secret secret);
  }

  @Test
  void anInterfacesSignatureTypesHaveNamesButNoMembers() {
    CbCompiler compiler = builder().expose(Vault.class).build();
    String source =
        "using System.Collections.Generic; class V : Vault { public IList<Secret> Open(Secret s) { %s return new List<Secret> {s}; } }";
    Secret secret = new Secret();
    assertThat(
            compiler
                .compile(source.formatted(""))
                .load()
                .newInstance("V", Vault.class)
                .open(secret))
        .containsExactly(secret);
    assertThat(compiler.compile(source.formatted("s.getKey();")).diagnostics())
        .singleElement()
        .asString()
        .contains("Secret.class");
  }

  @Test
  void refusesWhatCannotBeExposed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder().expose(Entity.class).build())
        .withMessageContaining("not public");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder().exposeMembers(Order.class, "totl").build())
        .withMessageContaining("no public member 'totl'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder().exposeMembers(Order.class, "getClass").build())
        .withMessageContaining("never open");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder().expose(Order.class).exposeAs("Order", Item.class).build())
        .withMessageContaining("already exposed");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder().exposeAs("a b", Item.class).build())
        .withMessageContaining("not a name");
  }

  @Test
  void chosenMembersAlsoNarrowARenamedType() {
    CbCompiler compiler =
        builder().exposeMembers(Order.class, "new", "Vip").exposeAs("O", Order.class).build();
    assertThat(run(compiler, "new O().Vip")).isEqualTo("true");
    assertThatThrownBy(() -> run(compiler, "new O().Note")).hasMessageContaining("exposeMembers");
  }

  @Test
  void aGenericClassOffersItsStaticMembersUnderItsBareName() {
    CbCompiler compiler = builder().expose(Optional.class).build();
    String code =
        "Optional<string> none = Optional.Empty(); return none.OrElse(Optional.Of(\"a\").Value);";
    assertThat(run(compiler, code)).isEqualTo("a");
  }

  public static class Cell<T> {
    public T value;
  }

  public static class TextCell extends Cell<String> {}

  public static class NumberCell extends Cell<Integer> {
    record Hidden() {}

    public List<Hidden> hidden() {
      return List.of(new Hidden());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      var c = new TextCell(); c.value = "ab"; string s = c.value; return o.Vip ? s.Length : 0; ==> 2
      var c = new NumberCell(); int n = c.value = 3; c.value++; return n + c.value;            ==> 7
      foreach (var h in new NumberCell().Hidden()) return h; return 0;                  ==> Hidden[]
      """)
  void readsThroughErasedSignatures(String code, String expected) {
    CbCompiler compiler = SHOP.toBuilder().expose(TextCell.class, NumberCell.class).build();
    assertThat(run(compiler, code)).isEqualTo(expected);
  }
}
