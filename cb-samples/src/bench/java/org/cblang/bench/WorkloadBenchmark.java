package org.cblang.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The steady-state speed of compiled programs. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class WorkloadBenchmark extends Measured {
  @Param({"JAVAC", "CB", "CB_LIMITED", "CB_ENGINE", "CB_ENGINE_LIMITED"})
  public Peer peer;

  @Param({"append", "calls", "matrix", "sieve", "sort", "trees"})
  public String input;

  private Callable<Object> program;

  @Setup
  public void prepare() throws Exception {
    String source = source(input + ".cb");
    Comparison.requireAgreement(source, peer);
    program = peer.newCompiler().compile(peer.translate(source));
  }

  static String source(String name) throws IOException {
    try (InputStream file = WorkloadBenchmark.class.getResourceAsStream("/workloads/" + name)) {
      return new String(Objects.requireNonNull(file, name).readAllBytes(), UTF_8);
    }
  }

  @Benchmark
  public Object run() throws Exception {
    return program.call();
  }
}
