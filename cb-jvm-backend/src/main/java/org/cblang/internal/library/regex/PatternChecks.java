package org.cblang.internal.library.regex;

import java.util.List;
import org.cblang.internal.exception.CbRegexParseException;
import org.cblang.internal.library.regex.syntax.PatternParser;
import org.cblang.internal.runtime.Budget;

/** Answers the checker's question about a constant pattern. */
public final class PatternChecks {
  private PatternChecks() {}

  /** Returns nothing for a good pattern; else "refused" or "invalid", and then why. */
  public static List<String> check(String pattern, int options) {
    try {
      PatternParser.parse(Budget.NONE, pattern, options);
      return List.of();
    } catch (PatternParser.Refusal refused) {
      return List.of("refused", refused.feature);
    } catch (CbRegexParseException invalid) {
      return List.of(
          "invalid",
          "at offset "
              + invalid.get_Offset()
              + ", "
              + Character.toLowerCase(invalid.reason().charAt(0))
              + invalid.reason().substring(1, invalid.reason().length() - 1));
    }
  }
}
