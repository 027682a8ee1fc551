package org.cblang.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.jvm.Limits;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * LINQ rules over a host's lists of 5 to 45 records, beside the same as Java's loops and streams.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class QueryBenchmark extends Measured {
  private static final int ORDERS = 2000;
  private static final int PASSES = 10;
  private static final List<String> CATEGORIES =
      List.of("books", "music", "garden", "toys", "food");
  private static final BigDecimal LARGE = BigDecimal.valueOf(500);

  /** Who runs the rule. */
  public enum Form {
    LOOP,
    STREAM,
    CB,
    CB_LIMITED
  }

  /** One product in an order. */
  public record Line(String category, int price, int quantity, BigDecimal amount) {}

  /** What one customer bought. */
  public record Order(List<Line> lines) {}

  /** What the script implements. */
  public interface Rule extends ToLongFunction<Order> {}

  @Param({"LOOP", "STREAM", "CB", "CB_LIMITED"})
  public Form peer;

  @Param({"sum", "any", "group", "top", "amounts"})
  public String input;

  private final List<Order> orders = new ArrayList<>();
  private Rule rule;

  @Setup
  public void prepare() {
    for (int n = 0; n < ORDERS; n++) {
      List<Line> lines = new ArrayList<>();
      for (int i = 0; i < 5 + n % 41; i++) {
        int price = 1 + (n * 31 + i * i * 17) % 97;
        lines.add(
            new Line(
                CATEGORIES.get((n + i * i) % CATEGORIES.size()),
                price,
                1 + i % 4,
                BigDecimal.valueOf(price * 101L, 2)));
      }
      orders.add(new Order(lines));
    }
    Rule loop = asLoop();
    rule = peer == Form.LOOP ? loop : peer == Form.STREAM ? asStream() : compile();
    for (Order order : orders) {
      if (rule.applyAsLong(order) != loop.applyAsLong(order)) {
        throw new IllegalStateException(peer + " disagrees with the loop");
      }
    }
  }

  @Benchmark
  public long call() {
    long sum = 0;
    for (int pass = 0; pass < PASSES; pass++) {
      for (Order order : orders) {
        sum += rule.applyAsLong(order);
      }
    }
    return sum;
  }

  private Rule compile() {
    String script =
        switch (input) {
          case "sum" -> "order.Lines.Where(l => l.Price > 30).Sum(l => l.Price * l.Quantity)";
          case "any" ->
              "order.Lines.Any(l => l.Price > 95) ? -1 : order.Lines.Count(l => l.Quantity > 1)";
          case "group" -> "order.Lines.GroupBy(l => l.Category).Max(g => g.Sum(l => l.Price))";
          case "top" -> "order.Lines.OrderByDescending(l => l.Price).Take(3).Sum(l => l.Quantity)";
          default -> "order.Lines.Where(l => l.Quantity > 1).Sum(l => l.Amount) > 500m ? 1 : 0";
        };
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .exposeModel(Order.class)
        .limits(peer == Form.CB ? Limits.none() : Peer.generousLimits())
        .build()
        .snippet(Rule.class, script, "order");
  }

  private Rule asLoop() {
    return switch (input) {
      case "sum" -> QueryBenchmark::sum;
      case "any" -> QueryBenchmark::any;
      case "group" -> QueryBenchmark::group;
      case "top" -> QueryBenchmark::top;
      default -> QueryBenchmark::amounts;
    };
  }

  private static long sum(Order order) {
    int sum = 0;
    for (Line line : order.lines()) {
      if (line.price() > 30) {
        sum += line.price() * line.quantity();
      }
    }
    return sum;
  }

  private static long any(Order order) {
    for (Line line : order.lines()) {
      if (line.price() > 95) {
        return -1;
      }
    }
    int count = 0;
    for (Line line : order.lines()) {
      if (line.quantity() > 1) {
        count++;
      }
    }
    return count;
  }

  private static long group(Order order) {
    Map<String, Integer> totals = new HashMap<>();
    for (Line line : order.lines()) {
      totals.merge(line.category(), line.price(), Integer::sum);
    }
    int greatest = Integer.MIN_VALUE;
    for (int total : totals.values()) {
      greatest = Math.max(greatest, total);
    }
    return greatest;
  }

  /** Keeps the best three as it goes, which is as fast as Java gets. */
  private static long top(Order order) {
    Line[] best = new Line[3];
    for (Line line : order.lines()) {
      int at = best.length;
      for (; at > 0 && (best[at - 1] == null || line.price() > best[at - 1].price()); at--) {
        if (at < best.length) {
          best[at] = best[at - 1];
        }
      }
      if (at < best.length) {
        best[at] = line;
      }
    }
    int sum = 0;
    for (Line line : best) {
      sum += line.quantity();
    }
    return sum;
  }

  private static long amounts(Order order) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Line line : order.lines()) {
      if (line.quantity() > 1) {
        sum = sum.add(line.amount());
      }
    }
    return sum.compareTo(LARGE) > 0 ? 1 : 0;
  }

  private Rule asStream() {
    return switch (input) {
      case "sum" ->
          order ->
              order.lines().stream()
                  .filter(l -> l.price() > 30)
                  .mapToInt(l -> l.price() * l.quantity())
                  .sum();
      case "any" ->
          order ->
              order.lines().stream().anyMatch(l -> l.price() > 95)
                  ? -1
                  : order.lines().stream().filter(l -> l.quantity() > 1).count();
      case "group" ->
          order ->
              order.lines().stream()
                  .collect(
                      Collectors.groupingBy(Line::category, Collectors.summingInt(Line::price)))
                  .values()
                  .stream()
                  .mapToInt(n -> n)
                  .max()
                  .orElseThrow();
      case "top" ->
          order ->
              order.lines().stream()
                  .sorted(Comparator.comparingInt(Line::price).reversed())
                  .limit(3)
                  .mapToInt(Line::quantity)
                  .sum();
      default ->
          order ->
              order.lines().stream()
                          .filter(l -> l.quantity() > 1)
                          .map(Line::amount)
                          .reduce(BigDecimal.ZERO, BigDecimal::add)
                          .compareTo(LARGE)
                      > 0
                  ? 1
                  : 0;
    };
  }
}
