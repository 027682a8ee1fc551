package org.cblang.internal.editor.text;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.parse.HalfTyped;
import org.cblang.internal.parse.Token;
import org.jspecify.annotations.Nullable;

/** The brackets around a place, in a text where some may not be closed yet. */
public final class Brackets {
  static final int UNCLOSED = -1;

  /** The tokens that open and close one pair. */
  public record Pair(int open, int close) {}

  private final ParsedText text;
  private final List<Integer> stack = new ArrayList<>();
  private final Map<Integer, Integer> closers = new HashMap<>();
  private int spareBraces;

  private Brackets(ParsedText text) {
    this.text = text;
  }

  /** Returns the pairs that open before a token and do not close before it, innermost first. */
  public static List<Pair> around(ParsedText text, int token) {
    return new Brackets(text).scan(token);
  }

  static @Nullable Token closerOf(Token opener) {
    return switch (opener) {
      case OPEN_PAREN -> Token.CLOSE_PAREN;
      case OPEN_BRACKET -> Token.CLOSE_BRACKET;
      case OPEN_BRACE -> Token.CLOSE_BRACE;
      case HOLE_START -> Token.HOLE_END;
      case INTERPOLATION_START -> Token.INTERPOLATION_END;
      default -> null;
    };
  }

  /** Returns how a token changes the depth. */
  static int step(Token token) {
    return switch (token) {
      case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, HOLE_END, INTERPOLATION_END -> -1;
      default -> closerOf(token) == null ? 0 : 1;
    };
  }

  private List<Pair> scan(int place) {
    for (int token = 0; text.kind(token) != Token.END; token++) {
      if (!text.isAssumed(token)) {
        spareBraces +=
            text.kind(token) == Token.OPEN_BRACE
                ? 1
                : text.kind(token) == Token.CLOSE_BRACE ? -1 : 0;
      }
    }
    for (int token = 0; token < place; token++) {
      take(token);
    }
    List<Integer> around = List.copyOf(stack);
    closers.clear();
    for (int token = place; text.kind(token) != Token.END && !stack.isEmpty(); token++) {
      take(token);
    }
    List<Pair> pairs = new ArrayList<>();
    for (int open : Lists.reverse(around)) {
      pairs.add(new Pair(open, closers.getOrDefault(open, UNCLOSED)));
    }
    return pairs;
  }

  private void take(int token) {
    Token kind = text.kind(token);
    if (closerOf(kind) != null) {
      stack.add(token);
    } else if (kind == Token.CLOSE_BRACE && text.isAssumed(token)) {
      spareBraces--;
      close(token);
    } else if (kind == Token.CLOSE_BRACE) {
      leaveExpression(false);
      while (spareBraces > 0
          && !stack.isEmpty()
          && text.startsLine(token)
          && text.indent(token) < text.indent(top())) {
        spareBraces -= text.kind(pop()) == Token.OPEN_BRACE ? 1 : 0;
        leaveExpression(false);
      }
      close(token);
    } else if (step(kind) < 0) {
      close(token);
    } else if (HalfTyped.endsStatement(kind) && kind != Token.SWITCH) {
      leaveExpression(kind == Token.SEMICOLON);
    }
  }

  private void close(int token) {
    if (text.kind(token) != Token.CLOSE_PAREN && text.kind(token) != Token.CLOSE_BRACKET) {
      while (!stack.isEmpty() && closerOf(text.kind(top())) != text.kind(token)) {
        pop();
      }
    }
    if (!stack.isEmpty() && closerOf(text.kind(top())) == text.kind(token)) {
      closers.put(pop(), token);
    }
  }

  /** Gives up the brackets that cannot hold a statement. */
  private void leaveExpression(boolean atSemicolon) {
    while (!stack.isEmpty()
        && text.kind(top()) != Token.OPEN_BRACE
        && !(atSemicolon && text.kind(top() - 1) == Token.FOR)) {
      pop();
    }
  }

  private int top() {
    return stack.get(stack.size() - 1);
  }

  private int pop() {
    return stack.remove(stack.size() - 1);
  }
}
