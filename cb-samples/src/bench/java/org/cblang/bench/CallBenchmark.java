package org.cblang.bench;

import java.util.function.IntUnaryOperator;
import org.cblang.CbCompiler;
import org.cblang.source.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Calls through a bound interface, a million at a time: the milliseconds are nanoseconds a call.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class CallBenchmark extends Measured {
  private static final String RULE =
      "class Rule { public virtual int ApplyAsInt(int n) { return n * 31 + n / 8 + 7; } }";

  @Param({"JAVAC", "CB", "CB_LIMITED"})
  public Peer peer;

  @Param("1000000")
  public int input;

  private IntUnaryOperator rule;

  @Setup
  public void prepare() {
    rule = n -> n * 31 + n / 8 + 7;
    int expected = call();
    if (peer != Peer.JAVAC) {

      rule =
          CbCompiler.builder()
              .limits(peer.limits())
              .build()
              .compile(Source.of("rule.cb", RULE))
              .load()
              .newInstance("Rule", IntUnaryOperator.class);
    }
    if (call() != expected) {
      throw new IllegalStateException(peer + " disagrees with Java");
    }
  }

  @Benchmark
  public int call() {
    int value = 0;
    for (int i = 0; i < input; i++) {
      value = rule.applyAsInt(value);
    }
    return value;
  }
}
