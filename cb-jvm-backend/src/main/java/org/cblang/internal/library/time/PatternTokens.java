package org.cblang.internal.library.time;

import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;

/** Walks a custom pattern of a date or a span, for writing and for reading alike. */
public final class PatternTokens {
  /** The {@link #symbol} of quoted or escaped text. */
  public static final int LITERAL = -1;

  /** The {@link #symbol} of an open quotation, or of an escape or a percent sign left hanging. */
  public static final int MALFORMED = -2;

  /** A run of one of these is one token. */
  private static final String FIELDS = "dfFghHmMstyz";

  /** What a pattern up to this long makes along the way is too little to charge. */
  private static final int SHORT_PATTERN = 64;

  /** The most that a character can grow to, as K does, with what its token costs. */
  private static final int GROWTH = 16;

  private final String pattern;
  private int at;

  /** The token's character, and how often it is repeated. */
  public int symbol;

  public int count;
  public String literal = "";

  public PatternTokens(Budget budget, String pattern) {
    budget.steps(pattern.length() / 2);
    if (pattern.length() > SHORT_PATTERN) {
      Costs.text(budget, (long) GROWTH * pattern.length());
    }
    this.pattern = pattern;
  }

  public boolean next() {
    if (at == pattern.length()) {
      return false;
    }
    char c = pattern.charAt(at++);
    symbol = c;
    count = 1;
    if (c == '\'' || c == '"') {
      readQuotation(c);
    } else if (c == '\\' || c == '%') {
      readSingle(c == '\\');
    } else if (FIELDS.indexOf(c) >= 0) {
      for (; isNext(c); at++) {
        count++;
      }
    }
    return true;
  }

  public boolean isNext(char c) {
    return at < pattern.length() && pattern.charAt(at) == c;
  }

  /** Passes over the rest of a word that the current token starts. */
  public boolean skip(String rest) {
    boolean found = pattern.startsWith(rest, at);
    at += found ? rest.length() : 0;
    return found;
  }

  /** A percent sign makes one letter a custom pattern, which alone would be a standard format. */
  private void readSingle(boolean escaped) {
    if (at == pattern.length() || (!escaped && "%\\'\"".indexOf(pattern.charAt(at)) >= 0)) {
      symbol = MALFORMED;
      return;
    }
    char c = pattern.charAt(at++);
    symbol = escaped ? LITERAL : c;
    literal = String.valueOf(c);
  }

  private void readQuotation(char quote) {
    StringBuilder text = new StringBuilder(0);
    while (at < pattern.length() && !isNext(quote)) {
      at += isNext('\\') && at + 1 < pattern.length() ? 1 : 0;
      text.append(pattern.charAt(at++));
    }
    symbol = isNext(quote) ? LITERAL : MALFORMED;
    at = Math.min(at + 1, pattern.length());
    literal = text.toString();
  }
}
