package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * The current object.
 *
 * @param span its place in the source
 * @param type the current class
 */
public record IrThis(Span span, Type type) implements IrExpression {
  @Override
  public Kind kind() {
    return Kind.THIS;
  }

  /** Returns a copy with another {@link #type}. */
  public IrThis withType(Type type) {
    return new IrThis(span, type);
  }
}
