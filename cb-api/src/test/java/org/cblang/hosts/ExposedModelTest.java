package org.cblang.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cblang.CbCompiler;
import org.cblang.CompilationException;
import org.cblang.Dialect;
import org.cblang.GenericType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code exposeModel} opens, and what it keeps closed. */
@SuppressWarnings("SameNameButDifferent") // Two types of one name are what a test is about.
public class ExposedModelTest {
  public interface Probe {
    Object apply(Root o);
  }

  public record Leaf(String name) {
    public String shout() {
      return name + "!";
    }
  }

  public record InMap(int n) {}

  public record InArray(int n) {}

  public record InOptional(int n) {}

  public record InPage(int n) {}

  public record InSubclass(int n) {}

  public record Key(int n) {}

  public record Page<T>(List<? extends T> items) {}

  public record Secret(String key) {}

  public sealed interface Shape {}

  public record Circle(int radius) implements Shape {}

  public record Square(Side side) implements Shape {}

  public record Side(int length) {}

  public static class Invoice {
    public enum Status {
      PAID
    }

    public Invoice.Status getStatus() {
      return Invoice.Status.PAID;
    }
  }

  @SuppressWarnings("serial")
  public static class Bag extends ArrayList<InSubclass> {}

  public static class Worker extends Thread {
    public Secret getSecret() {
      return new Secret("k");
    }
  }

  public static class Account {
    public String getId() {
      return "a1";
    }

    public Secret getPassword() {
      return new Secret("k");
    }
  }

  public static class Premium extends Account {}

  abstract static class Entity<K> {
    private final K id;

    Entity(K id) {
      this.id = id;
    }

    public K getId() {
      return id;
    }
  }

  public static class Root extends Entity<Key> {
    public enum Status {
      OPEN,
      ON_HOLD
    }

    public static final int LIMIT = 5;
    public static final Secret DEFAULT_SECRET = new Secret("k");
    public int count = 2;
    public final int[] scores = {1, 2};
    private final int[][] grid = {{1, 2}};
    private final List<Leaf> leaves = new ArrayList<>(List.of(new Leaf("a")));

    public Root() {
      super(new Key(7));
    }

    public static Root getInstance() {
      return new Root();
    }

    public int[][] getGrid() {
      return grid;
    }

    public String getNote() {
      return "note";
    }

    public void setNote(String note) {
      throw new AssertionError(note);
    }

    public boolean isOpen() {
      return true;
    }

    public Root.Status getStatus() {
      return Root.Status.ON_HOLD;
    }

    public Invoice getInvoice() {
      return new Invoice();
    }

    public List<Leaf> getLeaves() {
      return leaves;
    }

    public Map<String, List<InMap>> getIndex() {
      return new HashMap<>(Map.of("k", List.of(new InMap(1))));
    }

    public InArray[] getArray() {
      return new InArray[] {new InArray(2)};
    }

    public Optional<InOptional> getMaybe() {
      return Optional.of(new InOptional(3));
    }

    public Page<InPage> getPage() {
      return new Page<>(List.of(new InPage(4)));
    }

    public Bag getBag() {
      Bag bag = new Bag();
      bag.add(new InSubclass(5));
      return bag;
    }

    public Shape getShape() {
      return new Square(new Side(6));
    }

    public Month getMonth() {
      return Month.MARCH;
    }

    public Stream<Leaf> getStream() {
      return leaves.stream();
    }

    public BigDecimal getTotal() {
      return BigDecimal.TEN;
    }

    public Class<Secret> getKind() {
      return Secret.class;
    }

    public ClassLoader getLoader() {
      return Root.class.getClassLoader();
    }

    public Thread getThread() {
      return Thread.currentThread();
    }

    public Worker getWorker() {
      return new Worker();
    }

    public File getFile() {
      return new File("f");
    }

    public AtomicInteger getHits() {
      return new AtomicInteger();
    }

    public Supplier<Secret> getLater() {
      return () -> DEFAULT_SECRET;
    }

    public Object getAnything() {
      return DEFAULT_SECRET;
    }

    public Secret getSecret(String password) {
      return new Secret(password);
    }

    public Secret reveal() {
      return DEFAULT_SECRET;
    }
  }

  private static CbCompiler.Builder builder() {
    return CbCompiler.builder().dialect(Dialect.CB_PLUS);
  }

  private static final CbCompiler MODEL = builder().exposeModel(Root.class).build();

  private static String run(CbCompiler compiler, String code) {
    return String.valueOf(compiler.snippet(Probe.class, code, "o").apply(new Root()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      o.Note + o.getNote() + o.Open + o.Count + Root.Limit                 ==> notenoteTrue25
      o.Leaves[0].Name + o.Index["k"][0].N + o.Array[0].N + o.Maybe.Value.N ==> a123
      o.Page.Items[0].N + o.Bag[0].N + o.Id.N                              ==> 16
      o.Shape switch { Circle c => c.Radius, Square s => s.Side.Length }   ==> 6
      Leaf first = o.Leaves[0]; return first is { Name: "a" };             ==> true
      o.Status == Root.Status.OnHold && o.Invoice.Status == Invoice.Status.Paid ==> true
      o.Month == Month.March                                               ==> true
      """)
  void opensAllThatGettersLeadTo(String code, String expected) {
    assertThat(run(MODEL, code)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "o.Note = \"x\"",
        "o.setNote(\"x\")",
        "o.Count = 1",
        "o.count++",
        "int.TryParse(\"1\", out o.count)",
        "new Root()",
        "new Leaf(\"a\")",
        "Root.Instance",
        "Root.getInstance()",
        "o.Reveal()",
        "o.GetSecret(\"\")",
        "o.Leaves[0].Shout()",
        "o.Leaves.Add(null)",
        "o.Leaves.clear()",
        "o.Index[\"k\"] = null",
        "o.Index.put(\"k\", null)",
        "o.Bag.add(null)",
        "o.Bag.Empty",
        "o.Stream.close()",
        "o.Class",
        "o.getClass()",
        "o.Kind.Name",
        "o.Kind.ClassLoader",
        "o.Loader.Parent",
        "o.Thread.Name",
        "o.Worker.Name",
        "o.Worker.Secret",
        "o.File.Parent",
        "o.Hits.AndIncrement",
        "o.Later.get()",
        "o.Later()",
        "((Secret) o.Anything).Key",
        "Root.DefaultSecret.Key",
        "o.Status.DeclaringClass",
        "Root.Status.values()",
        "o.Month.Value",
        "o.Total.Pow(9)",
        "new BigDecimal(1)",
        "Status.Open"
      })
  void keepsAllElseClosed(String code) {
    assertThatThrownBy(() -> run(MODEL, "_ = " + code + "; return 0;"))
        .isInstanceOf(CompilationException.class);
    assertThatThrownBy(() -> run(MODEL, code + "; return 0;"))
        .isInstanceOf(CompilationException.class);
  }

  @Test
  void aCollectionStaysReadOnlyUnderAnyType() {
    assertThatThrownBy(() -> run(MODEL, "IList<Leaf> leaves = o.Leaves; leaves.Clear(); return 0;"))
        .hasMessageContaining("NotSupported");
  }

  @Test
  void namesakesAreToldApartByTheirOuterClasses() {
    assertThatThrownBy(() -> run(MODEL, "Status.Open"))
        .hasMessageContaining("write 'Invoice.Status' or 'Root.Status'");
    assertThat(run(MODEL.toBuilder().exposeAs("Status", Root.Status.class).build(), "Status.Open"))
        .isEqualTo("OPEN");
  }

  @Test
  void chosenMembersNarrowAClassItsHeirsAndWhatTheyLeadTo() {
    CbCompiler compiler =
        builder()
            .exposeModel(Account.class, Premium.class)
            .exposeMembers(Account.class, "getId")
            .build();
    assertThat(compiler.exposed())
        .map(line -> line.substring(line.indexOf('$') + 1))
        .containsExactly(
            "Account: getId()",
            "Account: named Account",
            "Premium: getId()",
            "Premium: named Premium");
  }

  @Test
  void exposeOpensMoreOfOneClass() {
    assertThat(run(MODEL.toBuilder().expose(Leaf.class).build(), "o.Leaves[0].Shout()"))
        .isEqualTo("a!");
  }

  @Test
  void refusesARootThatIsNoModel() {
    for (Class<?> root :
        List.of(Class.class, Thread.class, File.class, Worker.class, String.class, Entity.class)) {
      assertThatIllegalArgumentException().isThrownBy(() -> builder().exposeModel(root).build());
    }
  }

  @Test
  void listsEveryKindOfExposure() {
    CbCompiler compiler =
        builder()
            .exposeModel(Invoice.class)
            .exposeMembers(Root.class, "new", "count", "Note")
            .exposeFunction("tick", Runnable.class, () -> {})
            .build();
    assertThat(compiler.exposed())
        .map(line -> line.replace(getClass().getName() + "$", ""))
        .containsExactly(
            "java.lang.Runnable: function tick",
            "Invoice$Status: named Status",
            "Invoice$Status: static PAID { get; }",
            "Invoice: getStatus()",
            "Invoice: named Invoice",
            "Root: count { get; set; }",
            "Root: getNote()",
            "Root: named Root",
            "Root: new()",
            "Root: setNote(java.lang.String)");
    assertThat(
            builder()
                .exposeObject("rates", new GenericType<Map<String, String>>() {}, Map.of())
                .build()
                .exposed())
        .contains("java.util.Map: object rates", "java.util.Map: clear()");
    assertThat(builder().build().exposed()).isEmpty();
  }

  public sealed interface Figure {
    int sides();

    int area();
  }

  public record Tile(int sides, int area) implements Figure {}

  public record Polygon(int sides) implements Figure {
    @Override
    public int area() {
      return 0;
    }
  }

  @Test
  void opensWhatEveryRecordOfASealedInterfaceHasAsAComponent() {
    CbCompiler compiler =
        CbCompiler.builder().dialect(Dialect.CB_PLUS).exposeModel(Figure.class).build();
    var reader = new GenericType<Function<Figure, Object>>() {};
    assertThat(compiler.snippet(reader, "s.Sides", "s").apply(new Polygon(5))).isEqualTo(5);
    assertThrows(CompilationException.class, () -> compiler.snippet(reader, "s.Area()", "s"));
  }
}
