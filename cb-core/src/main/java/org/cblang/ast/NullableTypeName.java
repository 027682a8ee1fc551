package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code Type?}, of a value type or a reference type.
 *
 * @param span its place in the source
 * @param underlying the type before the question mark
 */
public record NullableTypeName(Span span, TypeName underlying) implements TypeName {
  @Override
  public Kind kind() {
    return Kind.NULLABLE;
  }

  /** Returns a copy with {@code underlying} replaced. */
  public NullableTypeName withUnderlying(TypeName underlying) {
    return new NullableTypeName(span, underlying);
  }
}
