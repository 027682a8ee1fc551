package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.Scripts.UNHURRIED;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.cblang.fault.CbFault;
import org.cblang.jvm.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Java sees of a script's enums, records, delegates and iterators. */
class ScriptValuesTest {
  public interface Line {
    String name();

    int quantity();
  }

  public interface Shop {
    Object size(int number);

    Line line(String name);

    Function<Integer, Integer> adder(int amount);

    IntUnaryOperator doubler();

    Iterable<Integer> squares(int count);

    int twice(IntUnaryOperator step);
  }

  private static final String SHOP =
      """
      namespace Acme.Sales;
      public enum Size { Small = 1, Large = 5 }
      public record Item(string Name, int Quantity) : Line;
      public class Store {
        public Size Size(int number) => (Size)number;
        public Item Line(string name) => new(name, 2);
        public Func<int, int> Adder(int amount) => x => x + amount;
        public IntUnaryOperator Doubler() => x => 2 * x;
        public IEnumerable<int> Squares(int count) { for (int i = 1; i <= count; i++) yield return i * i; }
        public int Twice(IntUnaryOperator step) => step.ApplyAsInt(step.ApplyAsInt(0));
      }
      """;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void crossAHostInterfaceAsJavasOwnTypes(boolean limited) {
    Shop shop = load(SHOP, limited).newInstance("Acme.Sales.Store", Shop.class);

    assertThat(shop.size(5)).hasToString("Large").isSameAs(shop.size(5));
    assertThat(shop.size(7)).hasToString("7").isEqualTo(shop.size(7));
    assertThat(shop.line("tea").name()).isEqualTo("tea");
    assertThat(shop.line("tea"))
        .isEqualTo(shop.line("tea"))
        .hasSameHashCodeAs(shop.line("tea"))
        .hasToString("Item { Name = tea, Quantity = 2 }");
    assertThat(shop.adder(3).andThen(shop.adder(4)).apply(1)).isEqualTo(8);
    assertThat(shop.doubler().applyAsInt(4)).isEqualTo(8);
    assertThat(shop.twice(x -> x + 3)).isEqualTo(6);
    Iterable<Integer> squares = shop.squares(3);
    assertThat(squares).containsExactly(1, 4, 9).containsExactly(1, 4, 9);
  }

  @Test
  void anEnumHasAFieldForEachNameAndListsThem() throws ReflectiveOperationException {
    Class<?> size = load(SHOP, true).getClass("Acme.Sales.Size");
    Object large = size.getField("Large").get(null);

    assertThat(size.getName()).isEqualTo("cb.script.Acme$$Sales$$Size");
    assertThat(size.getMethod("of", long.class).invoke(null, 5)).isSameAs(large);
    assertThat((Object[]) size.getMethod("values").invoke(null)).hasSize(2).endsWith(large);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFaultsStackNamesTheFunctionsThatTheScriptWrote(boolean limited) {
    CbProgram program =
        load(
            """
            namespace Acme;
            abstract class Source<T> { public abstract T Get(T key); }
            class Numbers : Source<int> {
              public override int Get(int key) {
                int Divide(int by) => 1 / by;
                Func<int, int> group = Divide;
                return new[] { key }.Select(k =>
                  group(k)).First();
              }
              static IEnumerable<int> All(Source<int> source) {
                yield return source.Get(0);
              }
              static void Main() {
                foreach (var n in All(new Numbers())) { }
              }
            }
            """,
            limited);

    assertThat(assertThrows(CbFault.class, program::run).scriptStack())
        .map(
            frame ->
                frame.getClassName() + "." + frame.getMethodName() + ":" + frame.getLineNumber())
        .containsExactly(
            "Acme.Numbers.Divide:5",
            "Acme.Numbers.Get:8",
            "Acme.Numbers.Get:8",
            "Acme.Numbers.All:11",
            "Acme.Numbers.Main:14");
  }

  @Test
  void aDelegatesFaultReachesTheHostAsAFault() {
    Supplier<?> maker =
        load(
                "class P { public static Func<int> Get() => () => throw new FormatException(); }",
                true)
            .bind("P", Supplier.class);

    assertThat(assertThrows(CbFault.class, ((Supplier<?>) maker.get())::get).kind())
        .isEqualTo("Format");
  }

  private static CbProgram load(String source, boolean limited) {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .expose(Line.class, IntUnaryOperator.class)
        .limits(limited ? UNHURRIED : Limits.none())
        .build()
        .compile(source)
        .load();
  }
}
