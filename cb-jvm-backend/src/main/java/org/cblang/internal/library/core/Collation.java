package org.cblang.internal.library.core;

import java.text.Normalizer;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The invariant culture's order of strings, after the Unicode Collation Algorithm: by letters, then
 * by accents, then lower case first. It is exact for Latin text; other scripts follow their codes.
 */
public final class Collation {
  /** The characters of ASCII that come before the digits, in order. Other controls are ignored. */
  private static final String SYMBOLS = "\t\n\u000B\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

  /** The usual accents in order, from the acute to the macron. The others follow by code. */
  private static final String ACCENTS =
      "\u0301\u0300\u0306\u0302\u030C\u030A\u0308\u030B\u0303\u0307\u0338\u0327\u0328\u0304";

  // A primary weight is a group and a rank within it.
  private static final int RANKS = 1 << 21;
  private static final int PUNCTUATION = RANKS;
  private static final int SIGNS = 2 * RANKS;
  private static final int CURRENCIES = 3 * RANKS;
  private static final int DIGITS = 4 * RANKS;
  private static final int LETTERS = 5 * RANKS;

  private static final int FIRST_NON_ASCII = 0x80;
  private static final int[] ASCII_WEIGHTS = asciiWeights();

  /** Decomposing a character takes about so many steps and bytes. */
  private static final int STEPS_PER_DECOMPOSITION = 4;

  private static final int BYTES_PER_DECOMPOSITION = 128;

  private Collation() {}

  private static int[] asciiWeights() {
    int[] weights = new int[FIRST_NON_ASCII];
    for (char c = 0; c < FIRST_NON_ASCII; c++) {
      int rank = SYMBOLS.indexOf(c);
      int group = c == '$' ? CURRENCIES : rank >= SYMBOLS.indexOf('`') ? SIGNS : PUNCTUATION;
      weights[c] = Character.isLetterOrDigit(c) ? weightOf(c) : rank < 0 ? 0 : group + rank;
    }
    return weights;
  }

  private static int weightOf(int c) {
    if (Character.isDigit(c)) {
      return DIGITS + Character.digit(c, 10);
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL, Character.FORMAT -> 0;
      case Character.CURRENCY_SYMBOL -> CURRENCIES + c;
      case Character.MATH_SYMBOL, Character.MODIFIER_SYMBOL, Character.OTHER_SYMBOL -> SIGNS + c;
      default ->
          Character.isAlphabetic(c) || !Character.isDefined(c)
              ? LETTERS + Character.toLowerCase(c == 'ς' ? 'σ' : c)
              : PUNCTUATION + c;
    };
  }

  /** Returns -1, 0 or 1. */
  public static int compare(
      Budget budget, @Nullable String left, @Nullable String right, boolean ignoreCase) {
    if (left == null || right == null) {
      return Boolean.compare(left != null, right != null);
    }
    int common = Math.min(left.length(), right.length());
    int cases = 0;
    int at = 0;
    for (; at < common && isPlain(left.charAt(at)) && isPlain(right.charAt(at)); at++) {
      char one = left.charAt(at);
      char other = right.charAt(at);
      if (ASCII_WEIGHTS[one] != ASCII_WEIGHTS[other]) {
        Costs.scan(budget, at);
        return ASCII_WEIGHTS[one] < ASCII_WEIGHTS[other] ? -1 : 1;
      }
      cases = cases != 0 || ignoreCase ? cases : Integer.signum(other - one);
    }
    Costs.scan(budget, at);
    if (at == left.length() && at == right.length()) {
      return cases;
    }
    if (at == common && isPlain((at < left.length() ? left : right).charAt(at))) {
      return at < left.length() ? 1 : -1;
    }
    return Integer.signum(new Key(budget, left).compareTo(new Key(budget, right), ignoreCase));
  }

  /** Tells whether a character makes no difference to the order. */
  public static boolean ignores(char c) {
    return (c < FIRST_NON_ASCII ? ASCII_WEIGHTS[c] : weightOf(c)) == 0;
  }

  private static boolean isPlain(char c) {
    return c < FIRST_NON_ASCII && ASCII_WEIGHTS[c] != 0;
  }

  /** Returns a hash code that is the same for strings that compare equal, with or without case. */
  public static int hash(Budget budget, String text) {
    return new Key(budget, text).letters.toString().hashCode();
  }

  /** A string's weights at each of the three levels, as texts that compare by their codes. */
  private static final class Key {
    private final StringBuilder letters = new StringBuilder();
    private final StringBuilder accents = new StringBuilder();
    private final StringBuilder cases = new StringBuilder();
    private final Budget budget;

    Key(Budget budget, String text) {
      this.budget = budget;
      budget.allocate(BYTES_PER_DECOMPOSITION);
      for (int at = 0; at < text.length(); ) {
        int c = text.codePointAt(at);
        at += Character.charCount(c);
        // In Cyrillic, the short I is a letter of its own rather than an accented one.
        if (c < FIRST_NON_ASCII || c == 'й' || c == 'Й') {
          add(c, false);
        } else {
          decompose(c);
        }
      }
    }

    private void decompose(int c) {
      budget.steps(STEPS_PER_DECOMPOSITION);
      budget.allocate(BYTES_PER_DECOMPOSITION);
      String whole = Character.toString(c);
      String parts = Normalizer.normalize(whole, Normalizer.Form.NFKD);
      boolean isVariant = !parts.equals(Normalizer.normalize(whole, Normalizer.Form.NFD));
      for (int at = 0; at < parts.length(); at += Character.charCount(parts.codePointAt(at))) {
        int part = parts.codePointAt(at);
        String spelled = spellOut(Character.toLowerCase(part));
        if (spelled == null) {
          add(part, isVariant);
        }
        for (int i = 0; spelled != null && i < spelled.length(); i++) {
          add(
              Character.isUpperCase(part)
                  ? Character.toUpperCase(spelled.charAt(i))
                  : spelled.charAt(i),
              false);
        }
      }
    }

    /** Unicode does not decompose these, though they sort as other letters with a mark. */
    private static @Nullable String spellOut(int lower) {
      return switch (lower) {
        case 'ø' -> "o\u0338";
        case 'ł' -> "l\u0335";
        case 'đ' -> "d\u0335";
        case 'ħ' -> "h\u0335";
        case 'ð' -> "d\u0360";
        case 'ß' -> "s\u0360s";
        case 'æ' -> "a\u0360e";
        case 'œ' -> "o\u0360e";
        case 'ı' -> "i\u0361";
        default -> null;
      };
    }

    private void add(int c, boolean isVariant) {
      budget.step();
      budget.allocate(4 * Long.BYTES);
      if (Character.getType(c) == Character.NON_SPACING_MARK) {
        int rank = ACCENTS.indexOf(c);
        accents.append((char) (rank >= 0 ? rank + 1 : c));
        return;
      }
      int weight = c < FIRST_NON_ASCII ? ASCII_WEIGHTS[c] : weightOf(c);
      if (weight != 0) {
        letters.append((char) (weight >>> Character.SIZE)).append((char) weight);
        accents.append('\0');
        cases.append((char) ((Character.isUpperCase(c) ? 2 : 0) + (isVariant ? 1 : 0)));
      }
    }

    int compareTo(Key other, boolean ignoreCase) {
      int order = letters.compareTo(other.letters);
      order = order != 0 ? order : accents.compareTo(other.accents);
      return order != 0 || ignoreCase ? order : cases.compareTo(other.cases);
    }
  }
}
