package org.cblang.internal.emit;

import java.util.List;
import org.cblang.internal.exception.Details;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrSequence;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Quotes expressions for a fault. */
final class Excerpts {
  /** More than this of either end of an expression is never shown. */
  private static final int MAX_CHARS = 400;

  private Excerpts() {}

  /** A call's span starts at the method's name, for the line's sake. This adds its receiver. */
  static Span whole(IrExpression value) {
    if (value instanceof IrCall call) {
      return whole(call.span(), call.receiver(), call.arguments());
    }
    IrExpression inner =
        value instanceof IrConvert conversion
            ? conversion.operand()
            : value instanceof IrSequence sequence ? sequence.result() : null;
    return inner != null && inner.span().start() <= value.span().start()
        ? whole(inner).to(value.span())
        : value.span();
  }

  static Span whole(Span call, @Nullable IrExpression receiver, List<IrExpression> arguments) {
    IrExpression first = receiver != null ? receiver : firstValue(arguments);
    return first != null
            && first.span().source().equals(call.source())
            && first.span().start() <= call.start()
        ? whole(first).to(call)
        : call;
  }

  /** Skips the run-time types, which no source shows. */
  static @Nullable IrExpression firstValue(List<IrExpression> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (!isRuntimeType(arguments.get(i))) {
        return arguments.get(i);
      }
    }
    return null;
  }

  static boolean isRuntimeType(IrExpression value) {
    return Types.javaClass(value.type()) == RuntimeType.class;
  }

  /**
   * Tells whether two spans are quoted alike. One that follows a dot is quoted with more. Only the
   * ends are compared, since each element of a long initializer has the span of the whole.
   */
  static boolean areAlike(@Nullable Span a, @Nullable Span b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    String text = a.source().text();
    int length = a.end() - a.start();
    int shown = Math.min(length, MAX_CHARS);
    return length == b.end() - b.start()
        && text.regionMatches(a.start(), b.source().text(), b.start(), shown)
        && (shown == length
            || text.regionMatches(a.end() - shown, b.source().text(), b.end() - shown, shown))
        && (a.start() == b.start()
            || !(text.startsWith(".", a.start() - 1)
                || b.source().text().startsWith(".", b.start() - 1)));
  }

  /** Returns an expression in quotes, on one line. */
  static String quote(Span span) {
    String source = span.source().text();
    int start = withQualifier(source, span.start());
    String text =
        span.end() - start <= 2 * MAX_CHARS
            ? withParentheses(source, start, span.end())
            : source.substring(start, start + MAX_CHARS)
                + " ... "
                + source.substring(span.end() - MAX_CHARS, span.end());
    StringBuilder joined = new StringBuilder();
    for (String line : text.replace('\r', '\n').replace('\t', ' ').split("\n", 0)) {
      String part = line.strip();
      boolean continues = part.isEmpty() || part.startsWith(".") || part.startsWith("?.");
      joined.append(joined.length() == 0 || continues ? "" : " ").append(part);
    }
    boolean isTail = source.startsWith(".", start - 1) && !source.startsWith("..", start - 2);
    return (isTail ? "'..." : "'") + Details.brief(joined.toString()) + "'";
  }

  /** The type before a static method's name is no expression, so only the source has it. */
  private static int withQualifier(String source, int name) {
    int start = name;
    while (source.startsWith(".", start - 1) && name - start < MAX_CHARS) {
      int word = start - 1;
      while (word > 0 && Character.isJavaIdentifierPart(source.charAt(word - 1))) {
        word--;
      }
      if (word == start - 1) {
        break;
      }
      start = word;
    }
    return start;
  }

  /** The span of a receiver in parentheses starts within them. */
  private static String withParentheses(String source, int start, int end) {
    int opened = start;
    for (int at = start, depth = 0; at < end && source.startsWith("(", opened - 1); at++) {
      depth += source.charAt(at) == '(' ? 1 : source.charAt(at) == ')' ? -1 : 0;
      if (depth < 0) {
        depth++;
        opened--;
      }
    }
    return source.substring(opened, end);
  }
}
