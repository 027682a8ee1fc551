package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Runs the one case that holds a value.
 *
 * @param span its place in the source
 * @param value an int, a long or a string, which may be null
 * @param cases the cases, whose values are distinct
 * @param otherwise what runs if none holds the value
 */
public record IrSwitch(
    Span span, IrExpression value, List<IrCase> cases, @Nullable IrBlock otherwise)
    implements IrStatement {
  /** Copies the collections. */
  public IrSwitch {
    cases = List.copyOf(cases);
  }

  @Override
  public Kind kind() {
    return Kind.SWITCH;
  }

  /** Returns a copy with another {@link #value}. */
  public IrSwitch withValue(IrExpression value) {
    return new IrSwitch(span, value, cases, otherwise);
  }

  /** Returns a copy with another {@link #cases}. */
  public IrSwitch withCases(List<IrCase> cases) {
    return new IrSwitch(span, value, cases, otherwise);
  }

  /** Returns a copy with another {@link #otherwise}. */
  public IrSwitch withOtherwise(@Nullable IrBlock otherwise) {
    return new IrSwitch(span, value, cases, otherwise);
  }
}
