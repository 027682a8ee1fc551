package org.cblang.internal.hint;

import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundLength;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Repeats the author's own text in a hint. */
public final class Quotes {
  /** Longer text makes a hint harder to read than a placeholder does. */
  private static final int MAX_LENGTH = 60;

  private Quotes() {}

  /** Returns all the text of a value, or a placeholder. A call's own span starts at its name. */
  public static String of(@Nullable BoundExpression value, String placeholder) {
    if (value == null) {
      return placeholder;
    }
    Span span = value.span();
    String source = span.source().text();
    int start = span.start();
    for (BoundExpression part = value; part != null; part = leftPart(part)) {
      start = Math.min(start, part.span().start());
    }
    boolean startsInChain = start > 0 && source.charAt(start - 1) == '.';
    if (span.end() - start > MAX_LENGTH || span.end() == start || startsInChain) {
      return placeholder;
    }
    String text = source.substring(start, span.end());
    return text.indexOf('\n') >= 0 || isQuery(text) ? placeholder : balanced(text);
  }

  /** Does the same for a value that a dot is to follow, or a cast to precede. */
  public static String asOperand(@Nullable BoundExpression value, String placeholder) {
    String text = of(value, placeholder);
    int depth = 0;
    boolean inText = false;
    for (int at = text.startsWith("new ") ? "new ".length() : 0; at < text.length(); at++) {
      char c = text.charAt(at);
      inText ^= c == '"';
      depth += inText ? 0 : "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth == 0 && !inText && " +-*/%".indexOf(c) >= 0) {
        return "(" + text + ")";
      }
    }
    return text;
  }

  private static @Nullable BoundExpression leftPart(BoundExpression value) {
    if (value instanceof BoundCall call) {
      return call.receiver() != null || call.arguments().isEmpty()
          ? call.receiver()
          : call.arguments().get(0).value();
    }
    if (value instanceof BoundLength length) {
      return length.array();
    }
    return value instanceof BoundConversion conversion ? conversion.operand() : null;
  }

  /** The calls that a query stands for do not reach back to its {@code from}. */
  private static boolean isQuery(String text) {
    return text.contains("select ") || text.contains("group ") || text.contains("where ");
  }

  /** The bound tree has no parentheses, so a text may start or end inside a pair. */
  private static String balanced(String text) {
    int depth = 0;
    int least = 0;
    for (int at = 0; at < text.length(); at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
      least = Math.min(least, depth);
    }
    return text.indexOf('"') >= 0 || text.indexOf('\'') >= 0
        ? text
        : "(".repeat(-least) + text + ")".repeat(depth - least);
  }
}
