package org.cblang.bench;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs the benchmarks that JMH's own arguments select, and prints each time, its ratio and the
 * bytes allocated.
 */
public final class Comparison {
  private Comparison() {}

  /** The first peer of each benchmark is the one that the others are divided by. */
  public static void main(String[] args) throws Exception {
    CommandLineOptions given = new CommandLineOptions(args);
    var options =
        new OptionsBuilder()
            .parent(given)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(given.getForkCount().orElse(1))
            .warmupIterations(given.getWarmupIterations().orElse(10))
            .warmupTime(given.getWarmupTime().orElse(TimeValue.seconds(1)))
            .measurementIterations(given.getMeasurementIterations().orElse(5))
            .measurementTime(given.getMeasurementTime().orElse(TimeValue.seconds(1)))
            // A heap that shrinks and grows again makes every peer's time swing with page faults.
            .jvmArgsPrepend("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    Map<String, Double> baselines = new HashMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      BenchmarkParams params = result.getParams();
      String row = result.getPrimaryResult().getLabel() + " " + params.getParam("input");
      double time = result.getPrimaryResult().getScore();
      double ratio = time / baselines.computeIfAbsent(row, unused -> time);
      System.out.printf(
          Locale.ROOT,
          "%-18s %-18s %10.3f ms %8.2f %,14.0f B%n",
          row,
          params.getParam("peer"),
          time,
          ratio,
          allocated(result));
    }
  }

  private static double allocated(RunResult result) {
    Result<?> bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
    return bytes == null ? Double.NaN : bytes.getScore();
  }

  /** Fails unless a peer gets the same answer from a Cb program as javac does from its twin. */
  static void requireAgreement(String cb, Peer peer) throws Exception {
    Peer judge = peer == Peer.JAVAC ? Peer.JANINO : Peer.JAVAC;
    String expected = answer(cb, judge);
    String actual = answer(cb, peer);
    if (!expected.equals(actual)) {
      throw new IllegalStateException(
          peer + " gives " + actual + ", but " + judge + " gives " + expected);
    }
  }

  private static String answer(String cb, Peer peer) throws Exception {
    return peer.newCompiler().compile(peer.translate(cb)).call().toString().strip();
  }
}
