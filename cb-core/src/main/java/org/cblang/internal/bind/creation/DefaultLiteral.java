package org.cblang.internal.bind.creation;

import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.TargetTypedExpression;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** {@code default} without a type. */
public final class DefaultLiteral extends TargetTypedExpression {
  public DefaultLiteral(Binder binder, Span span) {
    super(binder, span, "default");
  }

  @Override
  public boolean convertsTo(Type target) {
    return true;
  }

  @Override
  public BoundExpression convertTo(Type target) {
    return Bound.defaultOf(span, target);
  }

  @Override
  protected String advice() {
    return "name the type, as in 'default(int)'";
  }
}
