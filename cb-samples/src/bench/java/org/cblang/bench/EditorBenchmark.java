package org.cblang.bench;

import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.editor.Editor;
import org.cblang.source.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One question from an editor, about a half-typed line near the end of 1,000 lines of Cb+. */
@Warmup(iterations = 10, time = 1)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class EditorBenchmark extends Measured {
  private static final int BLOCKS = 100;

  private static final String BODY =
      """
        var prices = new List<decimal> { 1.5m, %d, 40m };
        var total = prices.Where(p => p > 2).Select(p => p * 1.1m).Sum();
        foreach (var price in prices) {
          if (price > total / 2) total -= Math.Round(price, 2);
        }
        var label = total switch { > 100 => "high", > 10 => "fair", _ => "low" };
        Console.WriteLine($"{label}: {total:F2}");
        %s
      """;

  /** With top-level statements, all the lines are one function, and so all are bound. */
  @Param({"METHODS", "STATEMENTS"})
  public String input;

  private final Editor editor = CbCompiler.builder().dialect(Dialect.CB_PLUS).build().editor();
  private String before;
  private String after;

  @Setup
  public void prepare() {
    boolean hasClass = input.equals("METHODS");
    StringBuilder text = new StringBuilder(hasClass ? "class Program {\n" : "");
    for (int block = 0; block < BLOCKS; block++) {
      text.append(hasClass ? "static void M" + block + "() {\n" : "{\n")
          .append(BODY.formatted(block, block == BLOCKS - 2 ? "#" : ""))
          .append("}\n");
    }
    text.append(hasClass ? "}\n" : "");
    before = text.substring(0, text.indexOf("#"));
    after = text.substring(before.length() + 1);
  }

  @Benchmark
  public Object completeMember() {
    String typed = before + "if (prices.";
    return editor.complete(source(typed), typed.length()).items().get(0);
  }

  @Benchmark
  public Object completeName() {
    return editor.complete(source(before), before.length()).items().get(0);
  }

  @Benchmark
  public Object hover() {
    String typed = before + "if (prices.Count";
    return editor.hover(source(typed), typed.length()).orElseThrow();
  }

  @Benchmark
  public Object signatureHelp() {
    String typed = before + "Math.Round(total, ";
    return editor.signatureHelp(source(typed), typed.length()).orElseThrow();
  }

  @Benchmark
  public Object diagnostics() {
    return editor.diagnostics(source(before + "total = totl;")).get(0);
  }

  private Source source(String typed) {
    return Source.of("editor", typed + after);
  }
}
