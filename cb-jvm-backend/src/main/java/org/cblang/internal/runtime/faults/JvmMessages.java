package org.cblang.internal.runtime.faults;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.exception.Details;
import org.jspecify.annotations.Nullable;

/**
 * Reads the messages of the JVM's own exceptions, which hold what the code would otherwise have to
 * keep for the case of a fault. One that is worded otherwise than HotSpot's gives null.
 */
final class JvmMessages {
  private static final String INVOKE = "Cannot invoke \"";
  private static final String CLASS = "class ";
  private static final String CAST = " cannot be cast to class ";

  private JvmMessages() {}

  /** Returns the {@link FaultSite#operation} of the instruction that threw. */
  static @Nullable String operationOf(Throwable thrown) {
    if (thrown instanceof ClassCastException) {
      return FaultSite.CAST;
    }
    if (thrown instanceof ArithmeticException) {
      return FaultSite.DIVISION;
    }
    if (thrown instanceof IndexOutOfBoundsException || thrown instanceof ArrayStoreException) {
      return FaultSite.ARRAY;
    }
    String message = thrown instanceof NullPointerException ? thrown.getMessage() : null;
    if (message == null) {
      return null;
    }
    if (message.startsWith(INVOKE) && message.contains("(")) {
      String method = message.substring(INVOKE.length(), message.indexOf('('));
      boolean unboxes = method.startsWith("java.lang.") && method.endsWith("Value");
      return unboxes ? FaultSite.CAST : method.substring(method.lastIndexOf('.') + 1);
    }
    if (message.startsWith("Cannot read field") || message.startsWith("Cannot assign field")) {
      return FaultSite.FIELD;
    }
    return message.contains(" array") ? FaultSite.ARRAY : null;
  }

  /** Says which index, length or type was wrong. */
  static @Nullable String detailOf(Throwable thrown) {
    String message = thrown instanceof NullPointerException ? null : thrown.getMessage();
    if (message == null) {
      return null;
    }
    if (thrown instanceof IndexOutOfBoundsException) {
      return ofIndex(thrown, message);
    }
    if (thrown instanceof NegativeArraySizeException) {
      return "An array cannot have " + message + " items";
    }
    if (thrown instanceof ArrayStoreException && !message.contains(" ")) {
      return "This array cannot hold " + TypeWords.withArticle(TypeWords.ofClass(message));
    }
    int split = message.indexOf(CAST);
    if (thrown instanceof ClassCastException && message.startsWith(CLASS) && split > 0) {
      String target = (message.substring(split + CAST.length()) + " ");
      return TypeWords.failedCast(
          TypeWords.ofClass(message.substring(CLASS.length(), split)),
          TypeWords.ofClass(target.substring(0, target.indexOf(' '))));
    }
    return null;
  }

  private static @Nullable String ofIndex(Throwable thrown, String message) {
    boolean ofText = thrown instanceof StringIndexOutOfBoundsException;
    List<Long> numbers = new ArrayList<>();
    for (String word : message.replace(',', ' ').split(" ", 0)) {
      if (word.matches("-?[0-9]{1,10}")) {
        numbers.add(Long.valueOf(word));
      }
    }
    if (numbers.size() == 1 && ofText) {
      return "The index is " + numbers.get(0) + ", which is outside the text";
    }
    if (numbers.size() != 2 || !message.regionMatches(true, 0, "index ", 0, "index ".length())) {
      return null;
    }
    return ofText
        ? Details.indexInText(numbers.get(0), numbers.get(1))
        : Details.indexOfItem(numbers.get(0), "the array", numbers.get(1));
  }
}
