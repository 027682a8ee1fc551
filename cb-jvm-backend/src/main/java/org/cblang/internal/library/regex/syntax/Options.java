package org.cblang.internal.library.regex.syntax;

/** The bits of {@code RegexOptions} that change what a pattern means. */
public final class Options {
  public static final int IGNORE_CASE = 1;
  public static final int MULTILINE = 2;
  public static final int EXPLICIT_CAPTURE = 4;
  public static final int SINGLELINE = 16;
  public static final int IGNORE_WHITESPACE = 32;
  public static final int RIGHT_TO_LEFT = 64;
  public static final int ECMA_SCRIPT = 256;

  private Options() {}

  /** Returns the option that a letter names in {@code (?i)}, or 0. */
  static int named(int letter) {
    return switch (letter) {
      case 'i', 'I' -> IGNORE_CASE;
      case 'm', 'M' -> MULTILINE;
      case 'n', 'N' -> EXPLICIT_CAPTURE;
      case 's', 'S' -> SINGLELINE;
      case 'x', 'X' -> IGNORE_WHITESPACE;
      default -> 0;
    };
  }
}
