package org.cblang.bench;

import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/**
 * {@link CompileBenchmark} on two threads that share one compiler. If each compilation takes as
 * long as it does alone, two threads compile twice as much.
 */
@Warmup(iterations = 60, time = 1) // With both cores busy, the JIT takes this long to finish.
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ThreadsBenchmark extends Measured {
  @Param("CB")
  public Peer peer;

  @Param({"24", "1000"})
  public int input;

  private final AtomicInteger seed = new AtomicInteger();
  private Peer.Compiler compiler;
  private String template;

  @Setup
  public void prepare() {
    compiler = peer.newCompiler();
    template = peer.translate(CompileBenchmark.program(input));
  }

  @Benchmark
  @Threads(2)
  public Object twoThreads() throws Exception {
    return oneThread();
  }

  @Benchmark
  public Object oneThread() throws Exception {
    String unique = Integer.toString(seed.getAndIncrement());
    return compiler.compile(template.replace(CompileBenchmark.SEED, unique)).call();
  }
}
