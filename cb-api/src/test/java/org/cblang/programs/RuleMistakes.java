package org.cblang.programs;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.source.Source;

/**
 * Compiles the model-written mistakes in {@code resources/mistakes}, as snippets over a shop's
 * records. Each line has a rule's result type, a space and its text, with a return sign for a line
 * break.
 */
public final class RuleMistakes {
  public enum Tier {
    BRONZE,
    SILVER,
    GOLD
  }

  public enum Status {
    OPEN,
    ON_HOLD,
    SHIPPED
  }

  public record Address(String city, String country, String postCode) {}

  public record Customer(
      String name,
      String email,
      Tier tier,
      int age,
      LocalDate born,
      Address address,
      Boolean verified,
      Integer points,
      Optional<String> nickname,
      boolean vip) {}

  public record Line(
      String product, String category, BigDecimal price, int quantity, double weight) {}

  public record Order(
      long id,
      Customer customer,
      List<Line> lines,
      BigDecimal total,
      LocalDate placed,
      Instant shipped,
      Status status,
      Set<String> tags,
      Map<String, String> attributes,
      String coupon) {}

  public interface Test {
    boolean of(Order order);
  }

  public interface Amount {
    BigDecimal of(Order order);
  }

  public interface Text {
    String of(Order order);
  }

  public interface Count {
    int of(Order order);
  }

  private static final Map<String, Class<?>> RULES =
      Map.of("bool", Test.class, "decimal", Amount.class, "string", Text.class, "int", Count.class);
  private static final CbCompiler COMPILER =
      CbCompiler.builder().dialect(Dialect.CB_PLUS).exposeModel(Order.class).build();

  private RuleMistakes() {}

  static List<String> topics() {
    return List.of("syntax", "names", "types", "statements", "warnings");
  }

  static Map<String, List<Diagnostic>> compile(String topic) throws IOException {
    Map<String, List<Diagnostic>> all = new LinkedHashMap<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/mistakes", topic + ".txt"))) {
      int space = line.indexOf(' ');
      Source rule = Source.of("rule", line.substring(space + 1).replace('\u23CE', '\n'));
      all.put(
          line,
          COMPILER
              .compileSnippet(
                  Objects.requireNonNull(RULES.get(line.substring(0, space))), rule, "order")
              .diagnostics());
    }
    return all;
  }
}
