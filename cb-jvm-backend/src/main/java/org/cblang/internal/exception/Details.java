package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/**
 * What a fault tells the host beyond the {@code Message} that a script reads, which is .NET's. It
 * is made of numbers and of texts that are at hand, so that it runs nobody's code.
 */
public final class Details {
  private static final int MAX_CHARS = 120;
  private static final String GAP = " ... ";

  private Details() {}

  /** Gives an exception the words that the host reads in place of its message. */
  public static <T extends CbException> T add(T exception, String detail) {
    ((CbException) exception).detail = detail;
    return exception;
  }

  public static @Nullable String of(CbException exception) {
    return exception.detail;
  }

  /** Notes which of the JVM's exceptions this one stands for. Reading its message is costly. */
  public static void setOriginal(CbException exception, @Nullable Throwable original) {
    exception.jvmOriginal = original;
  }

  public static @Nullable Throwable originalOf(CbException exception) {
    return exception.jvmOriginal;
  }

  /** Says that a text cannot be read as {@code what}, such as "a whole number". */
  public static <T extends CbException> T unreadable(T exception, String text, String what) {
    return add(exception, quote(text) + " is not " + what);
  }

  /** Says that a text is a number, or a time, that does not fit {@code type}. */
  public static <T extends CbException> T outOfRange(T exception, String text, String type) {
    return add(exception, quote(text) + " is out of range for '" + type + "'");
  }

  public static String indexOfItem(long index, String holder, long size) {
    return "The index is " + index + ", and " + holder + " has " + count(size, "item");
  }

  public static String indexInText(long index, long length) {
    return "The index is " + index + ", and the text has " + count(length, "character");
  }

  public static String count(long number, String noun) {
    return (number == 0 ? "no" : Long.toString(number)) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String quote(String text) {
    return '"' + brief(text) + '"';
  }

  /** Leaves out the middle of a long text, and makes it safe to print on one line. */
  public static String brief(String text) {
    if (text.length() > MAX_CHARS) {
      int kept = (MAX_CHARS - GAP.length()) / 2;
      return brief(text.substring(0, kept) + GAP + text.substring(text.length() - kept));
    }
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      appendVisibly(out, text.codePointAt(at));
    }
    return out.toString();
  }

  private static void appendVisibly(StringBuilder out, int letter) {
    switch (Character.getType(letter)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR -> {
        String digits = Integer.toHexString(letter);
        if (letter == '\n') {
          out.append("\\n");
        } else if (Character.isBmpCodePoint(letter)) {
          out.append("\\u").append("0".repeat(4 - digits.length())).append(digits);
        } else {
          out.append("\\U").append("0".repeat(8 - digits.length())).append(digits);
        }
      }
      default -> out.appendCodePoint(letter);
    }
  }
}
