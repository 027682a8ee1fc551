package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries that never end, nest very deep or are very long. */
class QueryLimitsTest {
  private static final Limits SMALL =
      UNHURRIED.withMaxSteps(2_000_000).withMaxAllocatedBytes(8_000_000);
  private static final String START =
      "IEnumerable<int> q = new[] { 1 }; var all = Enumerable.InfiniteSequence(0, 1); ";
  private static final String DEEP = "for (int i = 0; i < 50000; i++) ";

  private static Object run(Limits limits, String code) {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .limits(limits)
        .build()
        .snippet(Supplier.class, START + code)
        .get();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      return all.Count();                                                          ==> step
      return all.Last();                                                           ==> step
      return all.Skip(int.MaxValue).First();                                       ==> step
      return all.SelectMany(n => new List<int>(0).DefaultIfEmpty()).Max();         ==> allocation
      return all.Order().First();                                                  ==> step
      return all.TakeLast(1).First();                                              ==> step
      return all.SequenceEqual(all);                                               ==> step
      return all.ToList();                                                         ==> allocation
      return all.Reverse().Skip(1).First();                                        ==> allocation
      return all.Distinct().Count();                                               ==> allocation
      return all.GroupBy(n => n).Count();                                          ==> allocation
      return all.Chunk(int.MaxValue).First();                                      ==> allocation
      return all.SkipLast(int.MaxValue).First();                                   ==> allocation
      return q.Join(all, a => a, b => 0, (a, b) => a).Count();                     ==> allocation
      return Enumerable.Range(0, int.MaxValue).ToArray();                          ==> allocation
      while (true) q = q.Where(n => true);                                         ==> allocation
      for (int i = 0; i < 60; i++) q = q.Concat(q); return q.Count();              ==> step
      for (int i = 0; i < 60; i++) q = q.Zip(q, Math.Max); return q.Sum();         ==> allocation
      IEnumerable<int> F(int n) => q.SelectMany(x => F(n + 1)); return F(0).Sum(); ==> call depth
      """)
  void stopAtALimit(String code, String limit) {
    assertThatThrownBy(() -> run(SMALL, code))
        .isInstanceOfSatisfying(
            LimitExceededException.class, stop -> assertThat(stop.limit()).isEqualTo(limit));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q = q.Where(n => true); return q.Sum();",
        "q = q.Select(n => n); return q.Last();",
        "q = q.Select(n => n); return q.Skip(1).Any();",
        "q = q.Reverse(); return q.Count();",
        "q = q.Order(); return q.First();"
      })
  void aDeepChainEndsInAStopOrAFault(String code) {
    assertThatThrownBy(() -> run(UNHURRIED, DEEP + code))
        .isInstanceOfSatisfying(
            LimitExceededException.class, stop -> assertThat(stop.limit()).isEqualTo("call depth"));
    assertThatThrownBy(() -> run(Limits.none(), DEEP.replace("50000", "500000") + code))
        .isInstanceOfSatisfying(
            CbFault.class, fault -> assertThat(fault.kind()).isEqualTo("StackOverflow"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      q = q.Append(1); return q.Sum();                                     ==> 50001
      q = q.Prepend(i); return q.Last();                                   ==> 1
      q = q.Concat(new[] { i }); return q.Count();                         ==> 50001
      q = q.Union(new[] { i }); return q.Count();                          ==> 50000
      all = all.Skip(1).Take(99999); return all.First();                   ==> 50000
      """)
  void chainsThatALoopBuildsNeedNoDepth(String code, int expected) {
    assertThat(run(UNHURRIED, DEEP + code)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OrderBy(n => n % 1000).ThenByDescending(n => n / 7.0).ToList().Count",
        "OrderDescending().ToArray().Length",
        "GroupBy(n => (long) n << 32 | (uint) n).Count()",
        "Distinct().Intersect(items).Except(q.Skip(1)).Count()",
        "Join(items, a => a, b => b, (a, b) => a).Count()"
      })
  void sortingGroupingAndSetsTakeFewStepsAnItem(String query) {
    int count = 100_000;
    String code =
        "var items = Enumerable.Range(0, "
            + count
            + ").Select(n => n * 7919 % "
            + count
            + "); return items."
            + query
            + ";";
    assertThat(run(Limits.none().withMaxSteps(80L * count), code)).isEqualTo(count);
  }

  @Test
  void aStopRunsNoFinallyBlockOfASource() {
    List<String> log = new ArrayList<>();
    Supplier<?> script =
        CbCompiler.builder()
            .dialect(Dialect.CB_PLUS)
            .limits(SMALL)
            .exposeObject("log", Runnable.class, () -> log.add("ran"))
            .build()
            .snippet(
                Supplier.class,
                "IEnumerable<int> Ones() { try { while (true) yield return 1; } finally { log.Run(); } } return Ones().Count();");
    assertThatThrownBy(script::get).isInstanceOf(LimitExceededException.class);
    assertThat(log).isEmpty();
  }

  @Test
  void aLambdaThatTheLibraryCallsIsStopped() {
    String text =
        "var list = new List<int> { 1, 2 }; int k = 10; Console.Write(string.Join(\",\", list.Select(x => x + k)));"
            + " list.Select(x => { while (k > 0) {} return x; }).ToList();";
    CbProgram program =
        CbCompiler.builder()
            .dialect(Dialect.CB_PLUS)
            .limits(UNHURRIED.withMaxSteps(10_000))
            .build()
            .compile(Source.of("q.cbx", text))
            .load();
    StringWriter out = new StringWriter();
    assertThatThrownBy(() -> program.run(new StringReader(""), out))
        .isInstanceOf(LimitExceededException.class);
    assertThat(out).hasToString("11,12");
  }
}
