package org.cblang.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs the benchmarks that JMH's own arguments select, and prints each median time with its spread,
 * its ratio and the bytes allocated.
 */
public final class Comparison {
  private record Cell(String row, String peer) {
    static Cell of(RunResult result) {
      BenchmarkParams params = result.getParams();
      return new Cell(
          result.getPrimaryResult().getLabel() + " " + params.getParam("input"),
          params.getParam("peer"));
    }
  }

  private Comparison() {}

  /** The first peer of each benchmark is the one that the others are divided by. */
  public static void main(String[] args) throws Exception {
    var options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(args))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    // Rounds spread each peer's iterations over the whole run, and over several JVMs.
    Map<Cell, List<Double>> times = new LinkedHashMap<>();
    Map<Cell, Double> bytes = new HashMap<>();
    for (int round = Integer.getInteger("rounds", 1); round > 0; round--) {
      for (RunResult result : new Runner(options.build()).run()) {
        times.computeIfAbsent(Cell.of(result), unused -> new ArrayList<>()).addAll(times(result));
        bytes.put(Cell.of(result), allocated(result));
      }
    }
    print(times, bytes);
  }

  private static void print(Map<Cell, List<Double>> times, Map<Cell, Double> bytes) {
    Map<String, Double> baselines = new HashMap<>();
    times.forEach(
        (cell, samples) -> {
          Spread time = Spread.of(samples);
          System.out.printf(
              Locale.ROOT,
              "%-24s %-18s %s %8.3f %,14.0f B%n",
              cell.row(),
              cell.peer(),
              time,
              time.median() / baselines.computeIfAbsent(cell.row(), unused -> time.median()),
              bytes.get(cell));
        });
  }

  private static List<Double> times(RunResult result) {
    return result.getBenchmarkResults().stream()
        .flatMap(fork -> fork.getIterationResults().stream())
        .map(iteration -> iteration.getPrimaryResult().getScore())
        .toList();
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

  static String answer(String cb, Peer peer) throws Exception {
    return peer.newCompiler().compile(peer.translate(cb)).call().toString().strip();
  }
}
