package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;

import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.JvmBackend;
import org.junit.jupiter.api.Test;

public class SnippetTest {
  public record Customer(String country, String secret) {}

  public record Order(int total, Customer customer, List<String> tags) {}

  public static final class Log {
    final List<String> lines = new ArrayList<>();

    public void info(String line) {
      lines.add(line);
    }
  }

  private static final Order ORDER = new Order(120, new Customer("NZ", "pin"), List.of("a", "bc"));
  private static final GenericType<Predicate<Order>> FILTER = new GenericType<>() {};

  private final CbCompiler.Builder builder =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .expose(Order.class)
          .exposeMembers(Customer.class, "country");

  @Test
  void expression() {
    IntBinaryOperator f =
        builder.build().snippet(IntBinaryOperator.class, "Math.Max(a, b) * 2", "a", "b");
    assertThat(f.applyAsInt(3, 4)).isEqualTo(8);
  }

  @Test
  void statements() {
    Function<Order, Integer> letters =
        builder
            .build()
            .snippet(
                new GenericType<Function<Order, Integer>>() {},
                "int n = 0; foreach (var tag in order.Tags) n += tag.Length; return n;",
                "order");
    assertThat(letters.apply(ORDER)).isEqualTo(3);
  }

  @Test
  void genericInterfaceKeepsItsDefaultMethods() {
    Predicate<Order> local =
        builder.build().snippet(FILTER, "o.Total > 100 && o.Customer.Country == \"NZ\"", "o");
    assertThat(local).accepts(ORDER);
    assertThat(local.negate()).rejects(ORDER);
  }

  @Test
  void methodsOfObjectDoNotCountAsAbstract() {
    Comparator<String> byLength =
        builder
            .build()
            .snippet(new GenericType<Comparator<String>>() {}, "a.Length - b.Length", "a", "b");
    assertThat(byLength.compare("z", "aaa")).isEqualTo(-2);
  }

  @Test
  void errorsAreAtTheSnippetsOwnPositions() {
    assertThatThrownBy(() -> builder.build().snippet(FILTER, "true &&\n  o.Totl > 1", "o"))
        .isInstanceOf(CompilationException.class)
        .hasMessageContainingAll(":2:5:", "'Total'");
  }

  @Test
  void onlyExposedMembersAreReachable() {
    assertThatThrownBy(() -> builder.build().snippet(FILTER, "o.Customer.Secret == \"\"", "o"))
        .hasMessageContainingAll("CB3006", "\"secret\"");
    assertThatThrownBy(() -> builder.build().snippet(FILTER, "o.getClass() == null", "o"))
        .isInstanceOf(CompilationException.class);
  }

  @Test
  void namedObjectsFunctionsAndAliases() {
    Log log = new Log();
    Predicate<Order> audit =
        builder
            .exposeObject("log", log)
            .exposeFunction(
                "tax", new GenericType<Function<Order, Integer>>() {}, o -> o.total() / 10)
            .exposeAs("Money", BigDecimal.class)
            .expose(LocalDate.class)
            .build()
            .snippet(
                FILTER,
                """
            log.Info(new Money("1.50").Add(new Money(tax(o))) + " " + LocalDate.Of(2024, 2, 28).PlusDays(1));
            return true;
            """,
                "o");
    assertThat(audit).accepts(ORDER);
    assertThat(log.lines).containsExactly("13.50 2024-02-29");
  }

  @Test
  void namedObjectShowsOnlyItsDeclaredType() {
    CbCompiler compiler =
        builder
            .exposeObject("orders", new GenericType<List<Order>>() {}, List.of(ORDER))
            .exposeObject("text", CharSequence.class, CharBuffer.wrap("abc"))
            .build();
    assertThat(compiler.snippet(IntSupplier.class, "orders[0].Total + text.length()").getAsInt())
        .isEqualTo(123);
    assertThatThrownBy(() -> compiler.snippet(Runnable.class, "text.clear();"))
        .isInstanceOf(CompilationException.class);
  }

  @Test
  void scriptsListReachesTheHostAsAList() {
    Supplier<List<Integer>> primes =
        builder
            .build()
            .snippet(
                new GenericType<Supplier<List<Integer>>>() {},
                "var l = new List<int>(); l.Add(2); l.Add(3); return l;");
    assertThat(primes.get()).containsExactly(2, 3);
  }

  @Test
  void hostsExceptionIsTheFaultsCause() {
    RuntimeException failure = new IllegalStateException("closed");
    CbCompiler compiler =
        builder
            .exposeFunction(
                "stock",
                IntSupplier.class,
                () -> {
                  throw failure;
                })
            .build();
    assertThatThrownBy(compiler.snippet(IntSupplier.class, "stock()")::getAsInt)
        .isInstanceOf(CbFault.class)
        .cause()
        .isSameAs(failure);
    String guarded = "try { return stock(); } catch (Exception e) { return e.Message.Length; }";
    assertThat(compiler.snippet(IntSupplier.class, guarded).getAsInt()).isEqualTo(6);
  }

  @Test
  void emptySnippetDoesNothingOrLacksItsResult() {
    assertThatCode(builder.build().snippet(Runnable.class, "// to do")::run)
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> builder.build().snippet(IntSupplier.class, ""))
        .isInstanceOf(CompilationException.class)
        .hasMessageContaining("CB5002");
  }

  @Test
  void limitsAreNotSilentlyDroppedByACustomBackend() {
    assertThatThrownBy(builder.limits(UNHURRIED).backend(new JvmBackend())::build)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("new JvmBackend(limits)");
  }

  @Test
  void limitsHold() {
    Runnable spin = builder.limits(UNHURRIED).build().snippet(Runnable.class, "while (true) { }");
    assertThatThrownBy(spin::run).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void hostsMistakesAreExplained() {
    CbCompiler compiler = builder.build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> compiler.snippet(String.class, "1"))
        .withMessageContaining("not an interface");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> compiler.snippet(List.class, "1"))
        .withMessageContaining("exactly one abstract method");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> compiler.snippet(IntBinaryOperator.class, "1", "a"))
        .withMessageContaining("2 parameter");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> compiler.snippet(IntBinaryOperator.class, "1", "a", "a"))
        .withMessageContaining("distinct");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> compiler.snippet(IntBinaryOperator.class, "1", "a", "unit price"))
        .withMessageContaining("'unit price' is not an identifier");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> compiler.snippet(Hidden.class, "1"))
        .withMessageContaining("not public");
    assertThatIllegalArgumentException()
        .isThrownBy(builder.expose(Hidden.class)::build)
        .withMessageContaining("not public");
    assertThatThrownBy(() -> CbCompiler.builder().build().snippet(IntSupplier.class, "1"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("Dialect.CB_PLUS");
  }

  interface Hidden {
    int get();
  }
}
