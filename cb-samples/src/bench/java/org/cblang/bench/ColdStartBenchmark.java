package org.cblang.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a new JVM to the first result of a small script, with each peer's jars as published. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ColdStartBenchmark extends Measured {
  @Param({"JANINO", "CB", "CB_ENGINE", "JAVAC"})
  public Peer peer;

  @Param("24")
  public int input;

  private List<String> command;
  private String expected;

  @Setup
  public void prepare() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String cb = CompileBenchmark.program(input).replace(CompileBenchmark.SEED, "7");
    expected = Comparison.answer(cb, Peer.JAVAC);
    command =
        List.of(
            java, "-cp", classPath(), FirstResult.class.getName(), peer.name(), peer.translate(cb));
  }

  @Benchmark
  public void coldStart() throws Exception {
    Process process = new ProcessBuilder(command).start();
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0 || !answer.equals(expected)) {
      throw new IllegalStateException(peer + " gives '" + answer + "', not " + expected);
    }
  }

  /** The build leaves this module's classes and the peers' jars beside {@code benchmarks.jar}. */
  private String classPath() throws Exception {
    Path built =
        Path.of(Peer.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .resolveSibling("bench");
    String own = peer == Peer.JANINO ? "(janino|commons-compiler)-.*" : "(cb|asm|guava)-.*";
    try (Stream<Path> jars = Files.list(built.resolve("lib"))) {
      return Stream.concat(
              Stream.of(built.resolve("classes")),
              jars.filter(
                      jar -> peer != Peer.JAVAC && String.valueOf(jar.getFileName()).matches(own))
                  .sorted())
          .map(Path::toString)
          .collect(joining(File.pathSeparator));
    }
  }
}
