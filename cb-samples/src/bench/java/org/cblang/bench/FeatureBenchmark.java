package org.cblang.bench;

import java.io.IOException;
import java.util.Random;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The features that Java lacks or erases, each beside a twin in Java. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class FeatureBenchmark extends Measured {
  /** What the script and its twin implement. */
  public interface Features {
    long closures(int[] all);

    long patterns(int[] all);

    long records(int[] all);

    long tuples(int[] all);

    long structs(int[] all);

    long genericMethods(int[] all);

    long genericClasses(int[] all);
  }

  @Param({"JAVAC", "CB", "CB_LIMITED"})
  public Peer peer;

  @Param({
    "closures",
    "patterns",
    "records",
    "tuples",
    "structs",
    "genericMethods",
    "genericClasses"
  })
  public String input;

  /** Too large for Java's shared boxes, so that boxing shows. */
  private final int[] numbers = new Random(1).ints(1000, 0, 5000).toArray();

  private Features features;

  @Setup
  public void prepare() throws IOException {
    features = new FeatureTwins();
    long expected = call();
    if (peer != Peer.JAVAC) {

      features =
          CbCompiler.builder()
              .dialect(Dialect.CB_PLUS)
              .limits(peer.limits())
              .build()
              .compile(WorkloadBenchmark.source("features.cbx"))
              .load()
              .bind("Features", Features.class);
    }
    if (call() != expected) {
      throw new IllegalStateException(peer + " disagrees with Java");
    }
  }

  @Benchmark
  public long call() {
    return switch (input) {
      case "closures" -> features.closures(numbers);
      case "patterns" -> features.patterns(numbers);
      case "records" -> features.records(numbers);
      case "tuples" -> features.tuples(numbers);
      case "structs" -> features.structs(numbers);
      case "genericMethods" -> features.genericMethods(numbers);
      default -> features.genericClasses(numbers);
    };
  }
}
