package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * A bare name. {@code _}, {@code nameof} and {@code var} are names like any other.
 *
 * @param span its place in the source
 * @param name the name
 * @param typeArguments the type arguments after it
 * @param isGlobal whether {@code global::} stands before it
 */
public record NameExpression(Span span, String name, List<TypeName> typeArguments, boolean isGlobal)
    implements Expression {
  /** Copies the collections. */
  public NameExpression {
    typeArguments = List.copyOf(typeArguments);
  }

  /** Makes one without {@code typeArguments} or what follows it. */
  public NameExpression(Span span, String name) {
    this(span, name, List.of(), false);
  }

  @Override
  public Kind kind() {
    return Kind.NAME;
  }

  /** Returns a copy with {@code name} replaced. */
  public NameExpression withName(String name) {
    return new NameExpression(span, name, typeArguments, isGlobal);
  }

  /** Returns a copy with {@code typeArguments} replaced. */
  public NameExpression withTypeArguments(List<TypeName> typeArguments) {
    return new NameExpression(span, name, typeArguments, isGlobal);
  }

  /** Returns a copy with {@code isGlobal} replaced. */
  public NameExpression withGlobal(boolean isGlobal) {
    return new NameExpression(span, name, typeArguments, isGlobal);
  }
}
