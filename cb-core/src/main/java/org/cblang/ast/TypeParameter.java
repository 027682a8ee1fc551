package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.Variance;

/**
 * A type parameter where it is declared.
 *
 * @param span its place in the source
 * @param name its name
 * @param variance its {@code in} or {@code out}
 * @param attributes its attributes
 */
public record TypeParameter(
    Span span, Identifier name, Variance variance, List<Attribute> attributes) implements Node {
  /** Copies the collections. */
  public TypeParameter {
    attributes = List.copyOf(attributes);
  }

  /** Returns a copy with {@code name} replaced. */
  public TypeParameter withName(Identifier name) {
    return new TypeParameter(span, name, variance, attributes);
  }

  /** Returns a copy with {@code variance} replaced. */
  public TypeParameter withVariance(Variance variance) {
    return new TypeParameter(span, name, variance, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public TypeParameter withAttributes(List<Attribute> attributes) {
    return new TypeParameter(span, name, variance, attributes);
  }
}
