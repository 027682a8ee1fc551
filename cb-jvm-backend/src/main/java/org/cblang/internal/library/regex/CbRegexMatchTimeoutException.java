package org.cblang.internal.library.regex;

import org.cblang.internal.exception.CbTimeoutException;
import org.cblang.internal.library.time.CbTimeSpan;
import org.cblang.internal.signature.Signature;

/** A search took longer than the script allowed it. */
@Signature("class System.Text.RegularExpressions.RegexMatchTimeoutException")
public class CbRegexMatchTimeoutException extends CbTimeoutException {
  private static final long serialVersionUID = 1;

  private final String input;
  private final String pattern;
  private final long ticks;

  public CbRegexMatchTimeoutException(
      String regexInput, String regexPattern, CbTimeSpan matchTimeout) {
    super("The regular expression took longer than its timeout.");
    input = regexInput;
    pattern = regexPattern;
    ticks = matchTimeout.get_Ticks();
  }

  public String get_Input() {
    return input;
  }

  public String get_Pattern() {
    return pattern;
  }

  public CbTimeSpan get_MatchTimeout() {
    return new CbTimeSpan(ticks);
  }

  @Override
  protected String namespace() {
    return "System.Text.RegularExpressions";
  }
}
