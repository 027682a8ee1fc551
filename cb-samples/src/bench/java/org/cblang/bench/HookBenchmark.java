package org.cblang.bench;

import java.io.IOException;
import java.util.function.LongSupplier;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The steady-state speed of Cb+'s library and of host calls, beside twins in Java. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class HookBenchmark extends Measured {
  @Param({"JAVAC", "CB", "CB_LIMITED"})
  public Peer peer;

  @Param({"collections", "strings", "decimals", "dates", "host"})
  public String input;

  private LongSupplier workload;

  @Setup
  public void prepare() throws IOException {
    Shop shop = new Shop();
    LongSupplier twin =
        switch (input) {
          case "collections" -> JavaHooks::collections;
          case "strings" -> JavaHooks::strings;
          case "decimals" -> JavaHooks::decimals;
          case "dates" -> JavaHooks::dates;
          default -> () -> JavaHooks.host(shop);
        };
    workload = peer == Peer.JAVAC ? twin : compile(shop);
    if (workload.getAsLong() != twin.getAsLong()) {
      throw new IllegalStateException(peer + " disagrees with Java on " + input);
    }
  }

  @Benchmark
  public long hook() {
    return workload.getAsLong();
  }

  private LongSupplier compile(Shop shop) throws IOException {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .expose(Shop.Order.class, Shop.Line.class)
        .exposeObject("shop", shop)
        .limits(peer.limits())
        .build()
        .compile(WorkloadBenchmark.source(input + ".cbx"))
        .load()
        .bind("Workload", LongSupplier.class);
  }
}
