package org.cblang.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From source to first result in a warm JVM. No two compilations get the same source. */
@Warmup(iterations = 14, time = 1)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class CompileBenchmark extends Measured {
  static final String SEED = "SEED";
  private static final int LINES_PER_METHOD = 10;

  @Param({"JANINO", "CB", "CB_ENGINE", "JAVAC", "GROOVY"})
  public Peer peer;

  @Param({"24", "1000", "10000"})
  public int input;

  private Peer.Compiler compiler;
  private String template;
  private int seed;

  @Setup
  public void prepare() throws Exception {
    compiler = peer.newCompiler();
    template = peer.translate(program(input));
    Comparison.requireAgreement(program(input).replace(SEED, "7"), peer);
  }

  @Benchmark
  public Object compile() throws Exception {
    return compiler.compile(template.replace(SEED, Integer.toString(seed++))).call();
  }

  /** Returns a Cb program of about so many lines, in which every method is called. */
  static String program(int lines) {
    StringBuilder text = new StringBuilder("using System;\nclass Program {\n");
    int methods = lines / LINES_PER_METHOD;
    for (int m = 0; m < methods; m++) {
      text.append(
          """
            public static int F%d(int n) {
              int i, sum;
              i = 0; sum = n;
              while (i < 3) {
                if (sum %% 2 == 0 && i > 0) { sum = sum * 3 + %d; } else { sum = sum - i; }
                i++;
              }
              sum = sum %% 10007;
              return %s;
            }
          """
              .formatted(m, m, callees(m, methods)));
    }
    return text + "  public static void Main() { Console.WriteLine(F0(" + SEED + "));\n}}\n";
  }

  /** The calls form a binary tree, so that a long program is not a deep recursion. */
  private static String callees(int method, int methods) {
    StringBuilder sum = new StringBuilder("sum");
    for (int child = 2 * method + 1; child <= 2 * method + 2 && child < methods; child++) {
      sum.append(" + F").append(child).append("(sum)");
    }
    return sum.toString();
  }
}
