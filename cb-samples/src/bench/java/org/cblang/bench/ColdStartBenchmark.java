package org.cblang.bench;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a new JVM to the first result of a small script. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ColdStartBenchmark extends Measured {
  @Param({"JANINO", "CB", "CB_ENGINE", "JAVAC"})
  public Peer peer;

  @Param("24")
  public int input;

  private List<String> command;

  @Setup
  public void prepare() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String source =
        peer.translate(CompileBenchmark.program(input).replace(CompileBenchmark.SEED, "7"));
    command =
        List.of(
            java,
            "-cp",
            System.getProperty("java.class.path"),
            ColdStartBenchmark.class.getName(),
            peer.name(),
            source);
  }

  @Benchmark
  public void coldStart() throws Exception {
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException(peer + " failed");
    }
  }

  /** Compiles and runs the second argument with the peer that the first one names. */
  public static void main(String[] args) throws Exception {
    Peer.valueOf(args[0]).newCompiler().compile(args[1]).call();
  }
}
