package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads a field.
 *
 * @param span its place in the source
 * @param receiver the object, null for a static field
 * @param field the field
 */
public record IrGetField(Span span, @Nullable IrExpression receiver, FieldSymbol field)
    implements IrExpression {
  @Override
  public Type type() {
    return field.erasedType();
  }

  @Override
  public Kind kind() {
    return Kind.GET_FIELD;
  }

  /** Returns a copy with another {@link #receiver}. */
  public IrGetField withReceiver(@Nullable IrExpression receiver) {
    return new IrGetField(span, receiver, field);
  }

  /** Returns a copy with another {@link #field}. */
  public IrGetField withField(FieldSymbol field) {
    return new IrGetField(span, receiver, field);
  }
}
