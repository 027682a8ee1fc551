package org.cblang.internal.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Reads the {@code ///} comment above a declaration. */
final class Documentation {
  private static final String MARK = "///";

  private Documentation() {}

  static Optional<String> above(@Nullable Span name) {
    if (name == null) {
      return Optional.empty();
    }
    Source source = name.source();
    // What follows a parenthesis or a brace on its line is a part of what the comment is about.
    String before = source.text().substring(source.offsetOf(name.line(), 1), name.start());
    Deque<String> lines = new ArrayDeque<>();
    for (int line = name.line() - 1; line > 0 && !isInside(before); line--) {
      String text =
          source
              .text()
              .substring(source.offsetOf(line, 1), source.offsetOf(line, Integer.MAX_VALUE))
              .strip();
      if (text.startsWith(MARK)) {
        lines.addFirst(text.substring(MARK.length()).strip());
      } else if (!lines.isEmpty() || !text.startsWith("[")) {
        break;
      }
    }
    String plain =
        String.join("\n", lines)
            .replaceAll("<(?:see|paramref) \\w+=\"([^\"]*)\" ?/>", "$1")
            .replaceAll("</?[a-z]+(?: [^<>]*)?>", "")
            .strip();
    return plain.isEmpty() ? Optional.empty() : Optional.of(plain);
  }

  private static boolean isInside(String before) {
    return before.lastIndexOf('(') > before.lastIndexOf(')') || before.indexOf('{') >= 0;
  }
}
