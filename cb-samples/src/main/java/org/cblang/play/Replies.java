package org.cblang.play;

import java.util.List;
import java.util.Locale;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.Fix;
import org.cblang.editor.Completions;
import org.cblang.editor.Hover;
import org.cblang.editor.Signature;
import org.cblang.editor.SignatureHelp;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** The editor API's answers, in the shape that cb-editor.js reads as JSON. */
final class Replies {
  private Replies() {}

  /** Ace's position, which counts from 0. */
  record Point(int row, int column) {
    static Point of(Source source, int offset) {
      return new Point(source.lineOf(offset) - 1, source.columnOf(offset) - 1);
    }
  }

  record Range(Point start, Point end) {
    static Range of(Span span) {
      return new Range(Point.of(span.source(), span.start()), Point.of(span.source(), span.end()));
    }
  }

  record Change(Range range, String text) {}

  record Remedy(String title, List<Change> edits) {
    static Remedy of(Fix fix) {
      return new Remedy(
          fix.title(),
          fix.edits().stream()
              .map(edit -> new Change(Range.of(edit.span()), edit.text()))
              .toList());
    }
  }

  record Problem(
      Range range,
      String severity,
      String code,
      String message,
      @Nullable String hint,
      @Nullable Remedy fix) {
    static Problem of(Diagnostic found) {
      return new Problem(
          Range.of(found.span()),
          word(found.severity()),
          found.code(),
          found.message(),
          found.hint().orElse(null),
          found.fix().map(Remedy::of).orElse(null));
    }
  }

  record Offer(String text, String kind, String declaration) {
    /** A rule's author is better off with one spelling of each member. */
    static List<Offer> of(Completions completions) {
      return completions.items().stream()
          .filter(item -> !item.isAlternativeSpelling())
          .map(item -> new Offer(item.text(), word(item.kind()), item.declaration()))
          .toList();
    }
  }

  record Meaning(Range range, String declaration, @Nullable String documentation) {
    static Meaning of(Hover hover) {
      return new Meaning(
          Range.of(hover.span()), hover.declaration(), hover.documentation().orElse(null));
    }
  }

  /**
   * The signature that fits best, whose active parameter runs from {@code start} to {@code end}.
   */
  record Call(String declaration, int start, int end, int overloads) {
    static Call of(SignatureHelp help) {
      Signature best = help.signatures().get(help.activeSignature());
      int index = best.activeParameter();
      int start = index < 0 ? 0 : best.parameterOffset(index);
      return new Call(
          best.declaration(),
          start,
          index < 0 ? 0 : start + best.parameters().get(index).length(),
          help.signatures().size());
    }
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
