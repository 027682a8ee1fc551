package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A loop over a host's list may be paid for ahead, and must cost what it would pass by pass. */
public class HostListLimitsTest {
  public record Line(int price) {}

  public record Order(List<Line> lines) {}

  public interface Rule {
    int apply(Order order);
  }

  private static final String SUM = "foreach (var line in order.Lines) n += line.Price;";

  /** The entry costs one step, and each pass one more. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "0#0#" + SUM,
        "2#2#" + SUM,
        "300#300#" + SUM,
        "10000#10000#" + SUM,
        "300#30100#for (int i = 0; i != 100; i++) { " + SUM + " } n += 100;",
        "9#9#foreach (var line in order.Lines) { if (++n > 2) continue; }",
        "9#3#foreach (var line in order.Lines) { if (++n == 3) break; }",
        "9#3#foreach (var line in order.Lines) { if (++n == 3) return n; }",
        "9#3#foreach (var line in order.Lines) { if (++n == 3) goto done; } done: ;"
      })
  void chargesExactlyThePassesThatRun(int size, int passes, String statements) {
    List<Line> lines = Collections.nCopies(size, new Line(1));
    Rule enough = rule(Limits.none().withMaxSteps(passes + 1L), statements);
    Rule tooFew = rule(Limits.none().withMaxSteps(passes), statements);

    for (List<Line> list :
        List.of(
            lines,
            new ArrayList<>(lines),
            List.copyOf(lines),
            Arrays.asList(lines.toArray(new Line[0])))) {
      assertThat(enough.apply(new Order(list))).isEqualTo(passes);
      assertThatThrownBy(() -> tooFew.apply(new Order(list)))
          .isInstanceOf(LimitExceededException.class);
    }
  }

  @Test
  void doesNotTrustTheSizeOfAnyOtherList() {
    List<Line> endless =
        new ArrayList<>() {
          @Override
          public Iterator<Line> iterator() {
            return Stream.generate(() -> new Line(1)).iterator();
          }
        };

    assertThatThrownBy(() -> rule(Limits.none().withMaxSteps(1000), SUM).apply(new Order(endless)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void stillReadsTheClock() {
    Rule spin =
        rule(
            Limits.none().withTimeout(Duration.ofMillis(1)),
            "while (n != -1) { n = 0; " + SUM + " }");

    assertThatThrownBy(() -> spin.apply(new Order(List.of(new Line(1)))))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void namesAListThatIsNull() {
    @SuppressWarnings("NullAway") // A host may do it.
    Order order = new Order(null);

    assertThatThrownBy(() -> rule(UNHURRIED, SUM).apply(order))
        .isInstanceOf(CbFault.class)
        .hasMessageContaining("'order.Lines' is null");
  }

  private static Rule rule(Limits limits, String statements) {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .exposeModel(Order.class)
        .limits(limits)
        .build()
        .snippet(Rule.class, "int n = 0; " + statements + " return n;", "order");
  }
}
