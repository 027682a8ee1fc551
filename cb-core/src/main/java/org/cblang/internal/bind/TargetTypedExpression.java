package org.cblang.internal.bind;

import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The base of expressions that wait for a target type, and have none without one. */
public abstract class TargetTypedExpression implements TargetTyped {
  protected final Binder binder;
  protected final Span span;
  private final String description;

  /** {@code description} is what messages call it in the place of a type. */
  protected TargetTypedExpression(Binder binder, Span span, String description) {
    this.binder = binder;
    this.span = span;
    this.description = description;
  }

  /** Returns its node, which has no type. */
  public final BoundExpression node() {
    return new BoundUnconverted(span, IntrinsicClass.typeless(description), this);
  }

  /** Returns its node, which has a natural type if that is not null. */
  public final BoundExpression node(@Nullable Type natural) {
    return natural == null ? node() : new BoundUnconverted(span, natural, this);
  }

  @Override
  public BoundExpression withoutTarget() {
    binder.diagnostics.reportWithHint(
        ExpressionProblem.NEEDS_TARGET_TYPE, span, advice(), description);
    return BoundError.of(span, abandon());
  }

  /** Returns how to give it a type. */
  protected @Nullable String advice() {
    return null;
  }

  @Override
  public BoundExpression abandon() {
    return BoundError.of(span);
  }

  /** Reports that it does not convert to a type. */
  protected final BoundExpression refuse(Type target) {
    if (!TypeFacts.hasError(target)) {
      String hint =
          this instanceof TargetTyped.Function
              ? "a lambda is a function, where a value is wanted; write only what follows '=>'"
              : null;
      binder.diagnostics.reportWithHint(
          TypeProblem.CANNOT_CONVERT, span, hint, description, target);
    }
    return BoundError.of(span, abandon());
  }
}
