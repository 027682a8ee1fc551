package org.cblang.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A script's {@code Dictionary<int, int>} beside {@link HashMap}: counting, look-up and a walk. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class DictionaryBenchmark extends Measured {
  private static final int PASSES = 1_000_000;
  private static final String SCRIPT =
      """
      var counts = new Dictionary<int, int>();
      int x = 1;
      for (int i = 0; i < PASSES; i++) {
        x = x * 1103515245 + 12345;
        int key = (x >> 8 & 0xFFFFFF) % keys * 7;
        counts[key] = counts.GetValueOrDefault(key, 0) + 1;
      }
      int sum = 0;
      for (int i = 0; i < PASSES; i++) {
        if (counts.ContainsKey(i)) sum += counts[i];
      }
      foreach (var pair in counts) sum += pair.Key * pair.Value;
      return sum;
      """
          .replace("PASSES", Integer.toString(PASSES));

  @Param({"JAVAC", "CB", "CB_LIMITED"})
  public Peer peer;

  /** How many different keys there are. */
  @Param({"1000", "500000"})
  public int input;

  private IntUnaryOperator work;

  @Setup
  public void prepare() {
    work = DictionaryBenchmark::inJava;
    int expected = count();
    if (peer != Peer.JAVAC) {

      work =
          CbCompiler.builder()
              .dialect(Dialect.CB_PLUS)
              .limits(peer.limits())
              .build()
              .snippet(IntUnaryOperator.class, SCRIPT, "keys");
    }
    if (count() != expected) {
      throw new IllegalStateException(peer + " disagrees with Java");
    }
  }

  @Benchmark
  public int count() {
    return work.applyAsInt(input);
  }

  private static int inJava(int keys) {
    Map<Integer, Integer> counts = new HashMap<>();
    int x = 1;
    for (int i = 0; i < PASSES; i++) {
      x = x * 1103515245 + 12345;
      int key = ((x >> 8) & 0xFFFFFF) % keys * 7;
      counts.put(key, counts.getOrDefault(key, 0) + 1);
    }
    int sum = 0;
    for (int i = 0; i < PASSES; i++) {
      if (counts.containsKey(i)) {
        sum += counts.get(i);
      }
    }
    for (Map.Entry<Integer, Integer> pair : counts.entrySet()) {
      sum += pair.getKey() * pair.getValue();
    }
    return sum;
  }
}
