package org.cblang.internal.library.regex;

import org.cblang.internal.library.regex.syntax.PatternReader;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.time.CbTimeSpan;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.signature.Signature;

/**
 * The static members of {@code Regex}. Each finds its pattern already compiled, if it was used
 * before.
 */
public final class RegexStatics {
  private static final String SPECIAL = "\\*+?|{[()^$.# \t\n\f\r";
  private static final String SPECIAL_ESCAPED = "\\*+?|{[()^$.# tnfr";

  private RegexStatics() {}

  public static String Escape(Budget budget, String str) {
    Costs.text(budget, 2L * Require.notNull(str, "str").length());
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < str.length(); i++) {
      budget.step();
      int special = SPECIAL.indexOf(str.charAt(i));
      if (special < 0) {
        escaped.append(str.charAt(i));
      } else {
        escaped.append('\\').append(SPECIAL_ESCAPED.charAt(special));
      }
    }
    return escaped.toString();
  }

  public static String Unescape(Budget budget, String str) {
    Costs.text(budget, Require.notNull(str, "str").length());
    PatternReader reader = new PatternReader(budget, str);
    StringBuilder plain = new StringBuilder(str.length());
    while (reader.peek() != PatternReader.END) {
      if (!reader.accept('\\')) {
        plain.append(reader.next());
      } else if (reader.peek() != PatternReader.END) {
        plain.append(reader.escape(false));
      }
    }
    return plain.toString();
  }

  public static boolean IsMatch(Budget budget, String input, String pattern) {
    return new CbRegex(budget, pattern).IsMatch(budget, input);
  }

  public static boolean IsMatch(
      Budget budget, String input, String pattern, CbRegexOptions options) {
    return new CbRegex(budget, pattern, options).IsMatch(budget, input);
  }

  public static boolean IsMatch(
      Budget budget,
      String input,
      String pattern,
      CbRegexOptions options,
      CbTimeSpan matchTimeout) {
    return new CbRegex(budget, pattern, options, matchTimeout).IsMatch(budget, input);
  }

  public static int Count(Budget budget, String input, String pattern) {
    return new CbRegex(budget, pattern).Count(budget, input);
  }

  public static int Count(Budget budget, String input, String pattern, CbRegexOptions options) {
    return new CbRegex(budget, pattern, options).Count(budget, input);
  }

  public static int Count(
      Budget budget,
      String input,
      String pattern,
      CbRegexOptions options,
      CbTimeSpan matchTimeout) {
    return new CbRegex(budget, pattern, options, matchTimeout).Count(budget, input);
  }

  public static CbMatch Match(Budget budget, String input, String pattern) {
    return new CbRegex(budget, pattern).Match(budget, input);
  }

  public static CbMatch Match(Budget budget, String input, String pattern, CbRegexOptions options) {
    return new CbRegex(budget, pattern, options).Match(budget, input);
  }

  public static CbMatch Match(
      Budget budget,
      String input,
      String pattern,
      CbRegexOptions options,
      CbTimeSpan matchTimeout) {
    return new CbRegex(budget, pattern, options, matchTimeout).Match(budget, input);
  }

  public static CbMatchCollection Matches(Budget budget, String input, String pattern) {
    return new CbRegex(budget, pattern).Matches(budget, input);
  }

  public static CbMatchCollection Matches(
      Budget budget, String input, String pattern, CbRegexOptions options) {
    return new CbRegex(budget, pattern, options).Matches(budget, input);
  }

  public static CbMatchCollection Matches(
      Budget budget,
      String input,
      String pattern,
      CbRegexOptions options,
      CbTimeSpan matchTimeout) {
    return new CbRegex(budget, pattern, options, matchTimeout).Matches(budget, input);
  }

  public static String[] Split(Budget budget, String input, String pattern) {
    return new CbRegex(budget, pattern).Split(budget, input);
  }

  public static String[] Split(
      Budget budget, String input, String pattern, CbRegexOptions options) {
    return new CbRegex(budget, pattern, options).Split(budget, input);
  }

  public static String[] Split(
      Budget budget,
      String input,
      String pattern,
      CbRegexOptions options,
      CbTimeSpan matchTimeout) {
    return new CbRegex(budget, pattern, options, matchTimeout).Split(budget, input);
  }

  public static String Replace(Budget budget, String input, String pattern, String replacement) {
    return new CbRegex(budget, pattern).replace(budget, input, replacement, -1, 0);
  }

  public static String Replace(
      Budget budget, String input, String pattern, String replacement, CbRegexOptions options) {
    return new CbRegex(budget, pattern, options).replace(budget, input, replacement, -1, 0);
  }

  public static String Replace(
      Budget budget,
      String input,
      String pattern,
      String replacement,
      CbRegexOptions options,
      CbTimeSpan matchTimeout) {
    return new CbRegex(budget, pattern, options, matchTimeout)
        .replace(budget, input, replacement, -1, 0);
  }

  @Signature("static string Replace(string input, string pattern, MatchEvaluator evaluator)")
  public static String replace(Budget budget, String input, String pattern, Delegate1 evaluator) {
    return new CbRegex(budget, pattern).replace(budget, input, evaluator, -1, 0);
  }

  @Signature(
      "static string Replace(string input, string pattern, MatchEvaluator evaluator, RegexOptions options)")
  public static String replace(
      Budget budget, String input, String pattern, Delegate1 evaluator, CbRegexOptions options) {
    return new CbRegex(budget, pattern, options).replace(budget, input, evaluator, -1, 0);
  }

  @Signature(
      "static string Replace(string input, string pattern, MatchEvaluator evaluator, RegexOptions options, TimeSpan matchTimeout)")
  public static String replace(
      Budget budget,
      String input,
      String pattern,
      Delegate1 evaluator,
      CbRegexOptions options,
      CbTimeSpan matchTimeout) {
    return new CbRegex(budget, pattern, options, matchTimeout)
        .replace(budget, input, evaluator, -1, 0);
  }
}
