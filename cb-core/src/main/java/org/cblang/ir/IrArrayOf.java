package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;

/**
 * Makes an array of the given elements.
 *
 * @param span its place in the source
 * @param type its type
 * @param elements the elements
 */
public record IrArrayOf(Span span, ArrayType type, List<IrExpression> elements)
    implements IrExpression {
  /** Copies the collections. */
  public IrArrayOf {
    elements = List.copyOf(elements);
  }

  @Override
  public Kind kind() {
    return Kind.ARRAY_OF;
  }

  /** Returns a copy with another {@link #type}. */
  public IrArrayOf withType(ArrayType type) {
    return new IrArrayOf(span, type, elements);
  }

  /** Returns a copy with another {@link #elements}. */
  public IrArrayOf withElements(List<IrExpression> elements) {
    return new IrArrayOf(span, type, elements);
  }
}
