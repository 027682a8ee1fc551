package org.cblang.internal.bound;

import org.cblang.internal.model.Constant;
import org.cblang.internal.model.FieldInfo;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A constant, folded as far as the language says. The value is as in {@link Constant}; a struct's
 * default is a {@link BoundDefault}.
 *
 * @param field the named constant that was read, if that is all
 */
public record BoundConstant(Span span, Type type, @Nullable Object value, @Nullable FieldInfo field)
    implements BoundExpression {
  public BoundConstant(Span span, Type type, @Nullable Object value) {
    this(span, type, value, null);
  }

  /** Tells whether an expression is the constant with a value. */
  public static boolean is(@Nullable BoundExpression expression, Object value) {
    return expression instanceof BoundConstant constant && value.equals(constant.value);
  }

  @Override
  public Kind kind() {
    return Kind.CONSTANT;
  }
}
