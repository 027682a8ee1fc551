package org.cblang.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * From source to first result while a JVM is young, which JMH's warm-up hides. The engine and
 * Janino take turns, so that they share the JIT compiler and whatever disturbs the machine.
 */
public final class FirstSeconds {
  private static final long TURN = Duration.ofMillis(100).toNanos();
  private static final long FROM = Duration.ofSeconds(6).toNanos();
  private static final long UNTIL = Duration.ofSeconds(12).toNanos();

  private final Peer.Compiler compiler;
  private final String template;
  private final List<Double> times = new ArrayList<>();
  private int seed;

  private FirstSeconds(Peer peer, int lines) {
    compiler = peer.newCompiler();
    template = peer.translate(CompileBenchmark.program(lines));
  }

  /** Takes the number of lines. */
  public static void main(String[] args) throws Exception {
    int lines = Integer.parseInt(args[0]);
    FirstSeconds engine = new FirstSeconds(Peer.CB_ENGINE, lines);
    FirstSeconds janino = new FirstSeconds(Peer.JANINO, lines);
    long start = System.nanoTime();
    for (long age = 0; age < UNTIL; age = System.nanoTime() - start) {
      engine.takeTurn(age >= FROM);
      janino.takeTurn(age >= FROM);
    }
    Spread ours = Spread.of(engine.times);
    Spread theirs = Spread.of(janino.times);
    System.out.printf(
        Locale.ROOT,
        "engine %s, Janino %s, ratio %.2f%n",
        ours,
        theirs,
        theirs.median() / ours.median());
  }

  private void takeTurn(boolean counts) throws Exception {
    long start = System.nanoTime();
    int compiled = 0;
    do {
      compiler.compile(template.replace(CompileBenchmark.SEED, Integer.toString(seed++))).call();
      compiled++;
    } while (System.nanoTime() - start < TURN);
    if (counts) {
      times.add((System.nanoTime() - start) / 1e6 / compiled);
    }
  }
}
