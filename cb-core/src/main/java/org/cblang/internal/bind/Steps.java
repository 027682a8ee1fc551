package org.cblang.internal.bind;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundSequence;
import org.cblang.internal.bound.Variable;
import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** Collects what runs before a value, for a {@link BoundSequence}. */
public final class Steps {
  private final List<Variable> temporaries = new ArrayList<>(2);
  private final List<BoundExpression> steps = new ArrayList<>(2);

  /** Evaluates a value here, once, and returns an expression that repeats it. */
  public BoundExpression keep(BoundExpression value) {
    if (value instanceof BoundConstant) {
      return value;
    }
    Variable temporary = temporary(value.type(), value.span());
    steps.add(Bound.assign(temporary, value));
    return temporary.at(value.span());
  }

  /** Makes a temporary that a later step assigns. */
  public Variable temporary(Type type, Span span) {
    Variable temporary = Variable.temporary(type, span);
    temporaries.add(temporary);
    return temporary;
  }

  public void add(BoundExpression step) {
    steps.add(step);
  }

  public List<Variable> temporaries() {
    return temporaries;
  }

  public List<BoundExpression> steps() {
    return steps;
  }

  public BoundExpression before(BoundExpression value) {
    return steps.isEmpty() ? value : new BoundSequence(value.span(), temporaries, steps, value);
  }
}
