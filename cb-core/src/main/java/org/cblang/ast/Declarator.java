package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a field or local declaration.
 *
 * @param span its place in the source
 * @param name its name
 * @param initializer its first value, if given
 */
public record Declarator(Span span, Identifier name, @Nullable Expression initializer)
    implements Node {
  /** Returns a copy with {@code name} replaced. */
  public Declarator withName(Identifier name) {
    return new Declarator(span, name, initializer);
  }

  /** Returns a copy with {@code initializer} replaced. */
  public Declarator withInitializer(@Nullable Expression initializer) {
    return new Declarator(span, name, initializer);
  }
}
