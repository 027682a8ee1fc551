package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Assigns a field, and gives the value. A null receiver faults after the value is evaluated.
 *
 * @param span its place in the source
 * @param receiver the object, null for a static field
 * @param field the field
 * @param value the value
 */
public record IrSetField(
    Span span, @Nullable IrExpression receiver, FieldSymbol field, IrExpression value)
    implements IrExpression {
  @Override
  public Type type() {
    return field.erasedType();
  }

  @Override
  public Kind kind() {
    return Kind.SET_FIELD;
  }

  /** Returns a copy with another {@link #receiver}. */
  public IrSetField withReceiver(@Nullable IrExpression receiver) {
    return new IrSetField(span, receiver, field, value);
  }

  /** Returns a copy with another {@link #field}. */
  public IrSetField withField(FieldSymbol field) {
    return new IrSetField(span, receiver, field, value);
  }

  /** Returns a copy with another {@link #value}. */
  public IrSetField withValue(IrExpression value) {
    return new IrSetField(span, receiver, field, value);
  }
}
