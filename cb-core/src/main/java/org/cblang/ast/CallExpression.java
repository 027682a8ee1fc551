package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * A call.
 *
 * @param span its place in the source
 * @param callee what is called
 * @param arguments the arguments
 */
public record CallExpression(Span span, Expression callee, List<Expression> arguments)
    implements Expression {
  /** Copies the collections. */
  public CallExpression {
    arguments = List.copyOf(arguments);
  }

  @Override
  public Kind kind() {
    return Kind.CALL;
  }

  /** Returns a copy with {@code callee} replaced. */
  public CallExpression withCallee(Expression callee) {
    return new CallExpression(span, callee, arguments);
  }

  /** Returns a copy with {@code arguments} replaced. */
  public CallExpression withArguments(List<Expression> arguments) {
    return new CallExpression(span, callee, arguments);
  }
}
