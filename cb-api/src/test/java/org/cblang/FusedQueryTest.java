package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.Scripts.UNHURRIED;
import static org.cblang.Scripts.printed;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cblang.jvm.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A query whose lambdas are written in place becomes a loop. Each generated one is run beside a
 * twin whose lambdas pass through a call, which the library runs, and both must leave the same
 * trace.
 */
class FusedQueryTest {
  private static final int QUERIES = Integer.getInteger("queries", 250);

  private static final String FRAME =
      """
      static class P {
        static string trace = "";
        static int calls, failAt;
        static T Log<T>(string what, T value) {
          trace += what + value + " ";
          if (++calls == failAt) throw new FormatException(what);
          return value;
        }
        static Func<int, R> F<R>(Func<int, R> f) => f;
        static Func<IGrouping<int, int>, R> G<R>(Func<IGrouping<int, int>, R> f) => f;
        static Func<long, int, long> H(Func<long, int, long> f) => f;
        static IEnumerable<int> Lazily(int[] all) {
          try { foreach (int n in all) yield return Log("pull", n); } finally { trace += "disposed "; }
        }
        class Own : List<int> { }
        static string Run(int fail, Func<object> query) {
          (trace, calls, failAt) = ("", 0, fail);
          try {
            object result = query();
            return trace + "= " + result.GetType().Name + " " + (result is IEnumerable<int> all ? string.Join(",", all) : result);
          } catch (Exception e) { return trace + e.GetType().Name + ": " + e.Message; }
        }
        static void Compare(string text, int fail, Func<object> fused, Func<object> plain) {
          string a = Run(fail, fused), b = Run(fail, plain);
          if (a != b) Console.WriteLine($"{text}\\n  loop:    {a}\\n  library: {b}");
        }
        QUERIES
      }
      """;

  private static final String[] SOURCES = {
    "data",
    "new List<int>(data)",
    "Lazily(data)",
    "(IEnumerable<int>)data",
    "Host.Of(data)",
    "new HashSet<int>(data)",
    "(IList<int>)new List<int>(data)",
    "data.ToList().AsReadOnly()",
    "new Own { 3, 8 }",
    "(int[])null",
    "(List<int>)null",
  };
  private static final String[] STAGES = {
    ".Where(F<x => Log(\"w\", x) % 2 != k>)",
    ".Where(F<x => { Log(\"b\", x); return x > k; }>)",
    ".Select(F<x => Log(\"s\", x) * 3 - k++>)",
    ".Select(F<x => Log(\"n\", data.Count(y => y < x))>)",
    ".Select(F<x => x is > 4 and var big ? big + int.MaxValue / 3 : 12 / (x - 2)>)",
    ".TakeWhile(F<x => Log(\"t\", x) != 7>)",
    ".Take(1)",
    ".Take(3)",
    ".OrderBy(F<x => Log(\"o\", x) % 3>).Take(3)",
    ".OrderByDescending(F<x => Log(\"d\", x) % 3 == 0 ? 0.0 / (x - 3) : x % 4 - 1.5>).Take(4)",
    ".OrderByDescending(F<x => Log(\"m\", x) % 4 * 0.5m>).Take(2)",
    ".GroupBy(F<x => Log(\"g\", x) % (k + 2) + x / 4 * 3>).Select(G<g => Log(\"k\", g.Key) + 10 * g.Sum(y => y % 100)>)",
  };
  private static final String[] ENDS = {
    ".Sum()",
    ".Sum(F<x => Log(\"e\", x) * 0.25m>)",
    ".Sum(F<x => x * 0.1>)",
    ".Sum(F<x => x % 2 == 0 ? x : (int?)null>)",
    ".Sum(F<x => x % 2 == 0 ? x * 0.5m : (decimal?)null>)",
    ".Sum(F<x => x < 2 ? 0.000m : x == 5 ? -1.5m : x > 7 ? 46116860184273879.04m : x * 1.00m>)",
    ".Sum(F<x => x * (long.MaxValue / 20)>)",
    ".Average()",
    ".Average(F<x => Log(\"e\", x) * 1.5m>)",
    ".Min()",
    ".Max()",
    ".Min(F<x => Log(\"e\", x) == 3 ? double.NaN : x>)",
    ".Max(F<x => x == 3 ? double.NaN : -0.0 * x>)",
    ".Max(F<x => x % 3 * (x > 4 ? 1.0m : 1m)>)",
    ".Count()",
    ".Count(F<x => Log(\"e\", x) > 3>)",
    ".Any()",
    ".Any(F<x => Log(\"e\", x) > 6>)",
    ".All(F<x => Log(\"e\", x) < 8>)",
    ".First()",
    ".First(F<x => Log(\"e\", x) > 6>)",
    ".FirstOrDefault()",
    ".FirstOrDefault(F<x => Log(\"e\", x) > 6>)",
    ".Aggregate(1L, H<(sum, x) => sum * 2 + Log(\"e\", x)>)",
    ".ToList()",
    ".ToArray()",
    "",
    "",
  };

  /** Hands a script a list of the JDK's. */
  public static final class Host {
    private Host() {}

    public static List<Integer> of(int[] numbers) {
      return Arrays.stream(numbers).boxed().toList();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, true"})
  void aLoopDoesWhatTheLibraryDoesInTheSameOrder(long seed, boolean limited) {
    Random random = new Random(seed);
    StringBuilder methods = new StringBuilder();
    StringBuilder main = new StringBuilder("static void Main() {");
    for (int i = 0; i < QUERIES; i++) {
      methods
          .append("static void Q")
          .append(i)
          .append("() { ")
          .append(comparison(random))
          .append(" }\n");
      main.append(" Q").append(i).append("();");
    }

    assertThat(
            printed(
                compiler(limited)
                    .compile(FRAME.replace("QUERIES", methods + main.toString() + " }"))))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return all.Where(x => x > k).Sum(x => x * 2);",
        "return all.Any(x => x == k) ? all.Count(x => x > k) : 0;",
        "return all.GroupBy(x => x % k).Max(g => g.Sum(x => x));",
        "return all.OrderByDescending(x => x).Take(3).Sum();",
        "return (from x in all where x > k select x * x).First();",
        "foreach (var y in all.Where(x => x > 0).Select(x => x + 1)) k += y; return k;",
      })
  void aQueryOfLambdasInPlaceMakesNoDelegate(String body) {
    assertThat(makesDelegate(body)).isFalse();
  }

  @Test
  void aLambdaInAVariableMakesOne() {
    assertThat(makesDelegate("Func<int, bool> f = x => x > k; return all.Count(f);")).isTrue();
  }

  private static boolean makesDelegate(String body) {
    return compiler(false)
        .compile("class P { static int F(IList<int> all, int k) { " + body + " } }")
        .output()
        .names()
        .stream()
        .anyMatch(name -> name.contains("Lambda"));
  }

  @Test
  void aLoopThatYieldsKeepsItsPlace() {
    Compilation program =
        compiler(true)
            .compile(
                """
            static IEnumerable<T> Picked<T>(IEnumerable<T> all, Func<T, bool> test) {
              foreach (var item in all.Where(x => test(x)).Take(2)) yield return item;
            }
            Console.Write(string.Join(" ", Picked(Picked(new List<int> { 1, 2, 4, 6 }, n => n > 1), n => n % 2 == 0)));
            """);

    assertThat(printed(program)).isEqualTo("2 4");
  }

  private static String comparison(Random random) {
    StringBuilder query = new StringBuilder("(" + pick(random, SOURCES) + ")");
    for (int i = random.nextInt(4); i > 0; i--) {
      query.append(pick(random, STAGES));
    }
    String end = pick(random, ENDS);
    String body =
        end.isEmpty()
            ? "int k = 1; foreach (var n in "
                + query
                + ") { if (Log(\"f\", n) == 5) continue; if (n > 8) break; } return k;"
            : "int k = 1; return " + query + end + ";";
    String data =
        Arrays.toString(
            random
                .ints(random.nextInt(3) == 0 ? random.nextInt(2) : random.nextInt(24), 0, 10)
                .toArray());
    String fused = body.replaceAll("[FGH]<(.*?)>\\)", "$1)");
    String plain = body.replaceAll("([FGH])<(.*?)>\\)", "$1($2))");
    int failAt = random.nextInt(3) == 0 ? 1 + random.nextInt(20) : 0;
    return "int[] data = "
        + data
        + "; Compare(\"\"\""
        + fused
        + " "
        + data
        + "\"\"\", "
        + failAt
        + ", () => { "
        + fused
        + " }, () => { "
        + plain
        + " });";
  }

  private static String pick(Random random, String[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static CbCompiler compiler(boolean limited) {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .expose(Host.class)
        .limits(limited ? UNHURRIED.withMaxAllocatedBytes(1L << 34) : Limits.none())
        .build();
  }
}
