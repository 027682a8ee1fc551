package org.cblang.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * {@link CompileBenchmark} at the sizes that Jactl can take. On 10,000 lines it fails with "UTF8
 * string too large".
 */
@Warmup(iterations = 14, time = 1)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class JactlCompileBenchmark extends Measured {
  @Param("JACTL")
  public Peer peer;

  @Param({"24", "1000"})
  public int input;

  private final CompileBenchmark benchmark = new CompileBenchmark();

  @Setup
  public void prepare() throws Exception {
    benchmark.peer = peer;
    benchmark.input = input;
    benchmark.prepare();
  }

  @Benchmark
  public Object compile() throws Exception {
    return benchmark.compile();
  }
}
