package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/**
 * Joins its parts into a string, which is never null.
 *
 * @param span its place in the source
 * @param parts any number of strings (null counts as empty), chars, ints and longs
 */
public record IrConcat(Span span, List<IrExpression> parts) implements IrExpression {
  /** Copies the collections. */
  public IrConcat {
    parts = List.copyOf(parts);
  }

  @Override
  public Type type() {
    return BuiltinType.STRING;
  }

  @Override
  public Kind kind() {
    return Kind.CONCAT;
  }

  /** Returns a copy with another {@link #parts}. */
  public IrConcat withParts(List<IrExpression> parts) {
    return new IrConcat(span, parts);
  }
}
