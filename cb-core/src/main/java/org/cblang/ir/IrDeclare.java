package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Brings a local into scope until the end of the enclosing block or sequence. Each local is
 * declared once in a method, though several methods may share it.
 *
 * @param span its place in the source
 * @param local the variable
 * @param initializer its first value, or null for zero, false or null
 */
public record IrDeclare(Span span, LocalSymbol local, @Nullable IrExpression initializer)
    implements IrStatement {
  @Override
  public Kind kind() {
    return Kind.DECLARE;
  }

  /** Returns a copy with another {@link #local}. */
  public IrDeclare withLocal(LocalSymbol local) {
    return new IrDeclare(span, local, initializer);
  }

  /** Returns a copy with another {@link #initializer}. */
  public IrDeclare withInitializer(@Nullable IrExpression initializer) {
    return new IrDeclare(span, local, initializer);
  }
}
