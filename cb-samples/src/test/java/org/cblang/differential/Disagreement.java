package org.cblang.differential;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;

/** A program broke one of the properties that differential testing checks. */
final class Disagreement extends RuntimeException {
  private static final long serialVersionUID = 1;

  Disagreement(String message) {
    super(message);
  }

  /** Throws, quoting the first line that differs, unless the two outputs are equal. */
  static void requireSame(String leftName, String left, String rightName, String right) {
    if (left.equals(right)) {
      return;
    }
    int start = Strings.commonPrefix(left, right).lastIndexOf('\n') + 1;
    throw new Disagreement(
        "output differs\n  %s: %s\n  %s: %s"
            .formatted(leftName, lineAt(left, start), rightName, lineAt(right, start)));
  }

  private static String lineAt(String text, int start) {
    return Splitter.on('\n').split(text.substring(start)).iterator().next();
  }
}
