package org.cblang.bench;

import java.util.Arrays;
import java.util.List;
import org.cblang.bench.RuleEngine.Order;
import org.cblang.bench.RuleEngine.Rule;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Thousands of one-line rules. Cb's run under {@code Limits.untrusted()}, and the peers' under
 * none. The two benchmarks of calls make a million, so their milliseconds are nanoseconds a call.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class RuleSetBenchmark extends Measured {
  private static final int CALLS = 1_000_000;
  private static final int ORDERS = 64;
  private static final int HOT_THRESHOLD = 4711;

  @Param({"JAVA", "CB", "CB_ONE_BY_ONE", "JANINO", "MVEL2", "SPEL", "CEL"})
  public RuleEngine peer;

  @Param("10000")
  public int input;

  private final Order[] orders = new Order[ORDERS];
  private List<Rule> rules;
  private int compiled;

  @Setup
  public void prepare() throws Exception {
    Arrays.setAll(orders, Order::new);
    rules = peer.compileAll(0, input);
    List<Rule> twins = RuleEngine.JAVA.compileAll(0, input);
    for (Order order : Arrays.copyOf(orders, 4)) {
      if (RuleEngine.countAccepting(rules, order) != RuleEngine.countAccepting(twins, order)) {
        throw new IllegalStateException(peer + " disagrees with Java");
      }
    }
  }

  /** From source to first result, for a whole set that no cache has seen. */
  @Benchmark
  @Warmup(iterations = 4, time = 4)
  public int firstResults() throws Exception {
    compiled += input;
    return RuleEngine.countAccepting(peer.compileAll(compiled, input), orders[2]);
  }

  /** Each rule is called seldom, so the JIT takes long to reach them all. */
  @Benchmark
  @Warmup(iterations = 4, time = 8)
  public int goingRound() {
    int accepting = 0;
    for (int round = 0; round < CALLS / input; round++) {
      accepting += RuleEngine.countAccepting(rules, orders[round % ORDERS]);
    }
    return accepting;
  }

  @Benchmark
  public int oneHotRule() {
    Rule rule = rules.get(HOT_THRESHOLD % input);
    int accepting = 0;
    for (int i = 0; i < CALLS; i++) {
      accepting += rule.test(orders[i % ORDERS]) ? 1 : 0;
    }
    return accepting;
  }
}
