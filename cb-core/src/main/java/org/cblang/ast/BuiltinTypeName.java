package org.cblang.ast;

import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/**
 * A type that has a keyword.
 *
 * @param span its place in the source
 * @param type the type, or {@code ERROR} for one that the parser reported
 */
public record BuiltinTypeName(Span span, BuiltinType type) implements TypeName {
  @Override
  public Kind kind() {
    return Kind.BUILTIN;
  }

  /** Returns a copy with {@code type} replaced. */
  public BuiltinTypeName withType(BuiltinType type) {
    return new BuiltinTypeName(span, type);
  }
}
