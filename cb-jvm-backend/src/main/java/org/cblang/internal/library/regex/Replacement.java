package org.cblang.internal.library.regex;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.library.regex.engine.Captures;
import org.cblang.internal.library.regex.syntax.GroupTable;
import org.cblang.internal.library.regex.syntax.PatternReader;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;

/**
 * The text that replaces a match, with its substitutions. A {@code $} that starts none is itself.
 */
final class Replacement {
  // These stand where a group's place would.
  private static final int WHOLE_MATCH = 0;
  private static final int NOTHING = -1;
  private static final int TEXT_BEFORE = -2;
  private static final int TEXT_AFTER = -3;
  private static final int WHOLE_TEXT = -4;

  /** A run of the template, and what is substituted after it. */
  private record Piece(int start, int end, int substitution) {}

  private final String template;
  private final List<Piece> pieces = new ArrayList<>(2);

  Replacement(Budget budget, GroupTable groups, String template) {
    this.template = template;
    PatternReader reader = new PatternReader(budget, template);
    int start = 0;
    while (reader.peek() != PatternReader.END) {
      if (reader.next() == '$') {
        int after = reader.position();
        boolean doubled = reader.accept('$');
        int substitution = doubled ? NOTHING : substitution(reader, groups);
        if (doubled || substitution != NOTHING) {
          Costs.object(budget);
          pieces.add(new Piece(start, doubled ? after : after - 1, substitution));
          start = reader.position();
        } else {
          reader.moveTo(after);
        }
      }
    }
    pieces.add(new Piece(start, template.length(), NOTHING));
  }

  private static int substitution(PatternReader reader, GroupTable groups) {
    boolean braced = reader.accept('{');
    if (braced || reader.atDigit()) {
      int place =
          reader.atDigit() ? groups.placeOf(reader.number()) : groups.placeOf(reader.word());
      return place >= 0 && (!braced || reader.accept('}')) ? place : NOTHING;
    }
    return switch (reader.peek() == PatternReader.END ? '$' : reader.next()) {
      case '&' -> WHOLE_MATCH;
      case '`' -> TEXT_BEFORE;
      case '\'' -> TEXT_AFTER;
      case '_' -> WHOLE_TEXT;
      case '+' -> groups.size() - 1;
      default -> NOTHING;
    };
  }

  boolean hasSubstitutions() {
    return pieces.size() > 1;
  }

  void appendTo(ChargedText out, String text, int start, int end, Captures captures) {
    for (Piece piece : pieces) {
      out.append(template, piece.start(), piece.end());
      switch (piece.substitution()) {
        case NOTHING -> {}
        case WHOLE_MATCH -> out.append(text, start, end);
        case TEXT_BEFORE -> out.append(text, 0, start);
        case TEXT_AFTER -> out.append(text, end, text.length());
        case WHOLE_TEXT -> out.append(text, 0, text.length());
        default -> {
          int capture = captures.latest(piece.substitution());
          if (capture != Captures.NONE) {
            out.append(text, captures.start(capture), captures.end(capture));
          }
        }
      }
    }
  }
}
