package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;

import java.util.List;
import java.util.function.Supplier;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Regular expressions that are slow, deep or long. */
class RegexLimitsTest {
  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .limits(UNHURRIED.withMaxSteps(3_000_000))
          .build();
  private static final String TIMES =
      "string X(string s, int n) => string.Concat(Enumerable.Repeat(s, n)); ";

  private static Object value(String expression) {
    return COMPILER.snippet(Supplier.class, TIMES + "return " + expression + ";").get();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      Regex.IsMatch(X("a", 60) + "!", "^(a+)+$")                    ==> step
      Regex.IsMatch("", X("(?:|)", 60) + "(?!)")                    ==> step
      Regex.IsMatch("", "((){2000000000}){2000000000}")             ==> step
      Regex.IsMatch(X("a", 50000), "(?<=b.*)")                      ==> step
      Regex.IsMatch(X("a", 50000), @"(a+)\\1\\1b")                    ==> step
      Regex.IsMatch("", X(@"\\p{IsGreek}", 5000))                    ==> step
      Regex.Match("", "(){2000000000}")                             ==> allocation
      Regex.IsMatch("", X("(a)", 100000))                           ==> allocation
      Regex.Replace(X("a", 100000), "", "$_")                       ==> allocation
      Regex.Split(X("a", 20000), "(?=(.*))")                        ==> step
      Regex.Matches(new string('a', 400000), "").Count              ==> allocation
      """)
  void stopAtALimit(String expression, String limit) {
    assertThatThrownBy(() -> value(expression))
        .isInstanceOfSatisfying(
            LimitExceededException.class, stop -> assertThat(stop.limit()).isEqualTo(limit));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      Regex.Match(X("ab", 50000), "(a|b)*").Length                  ==> 100000
      Regex.Match(X("ab", 50000), "^(?:a|b)*?$").Length             ==> 100000
      Regex.Match(X("ab", 50000), "(a|b)*").Groups[1].Index         ==> 99999
      Regex.Count(X("a", 100000), @"(\\w+)@")                        ==> 0
      Regex.Match("a", X("(", 250) + "a" + X(")+", 250)).Length     ==> 1
      Regex.Count("b", X("a|", 10000) + "b")                        ==> 1
      """)
  void longOrdinaryMatchesGiveTheirAnswers(String expression, int expected) {
    assertThat(value(expression)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      new Regex(X("(", 251) + X(")", 251))                                                  ==> NotSupported
      new Regex(X("[a-", 10000))                                                            ==> NotSupported
      new Regex(X("(?(a)b|c)", 1))                                                          ==> NotSupported
      new Regex("a", (RegexOptions) int.Parse("64"))                                        ==> NotSupported
      Regex.IsMatch(X("a", 60) + "!", "^(a+)+$", RegexOptions.None, TimeSpan.FromTicks(1))  ==> RegexMatchTimeout
      """)
  void othersEndInAFault(String expression, String kind) {
    assertThatThrownBy(() -> value(expression))
        .isInstanceOfSatisfying(CbFault.class, fault -> assertThat(fault.kind()).isEqualTo(kind));
  }

  @Test
  void matchesKeepTheirLimitsAfterTheCall() {
    List<?> matches = (List<?>) value("Regex.Matches(X(\"a\", 60) + \"!\", \"^(a+)+$\")");
    assertThatThrownBy(matches::size).isInstanceOf(LimitExceededException.class);
  }
}
