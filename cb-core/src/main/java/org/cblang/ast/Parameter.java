package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.RefKind;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a method, constructor, indexer, delegate or lambda.
 *
 * @param span its place in the source
 * @param type its type, an {@link OmittedTypeName} where a lambda leaves it out
 * @param name its name
 * @param refKind how it is passed
 * @param isParams whether it is marked {@code params}
 * @param isThis whether it is marked {@code this}, as an extension method's receiver
 * @param defaultValue its value where a call leaves it out, if any
 * @param attributes its attributes
 */
public record Parameter(
    Span span,
    TypeName type,
    Identifier name,
    RefKind refKind,
    boolean isParams,
    boolean isThis,
    @Nullable Expression defaultValue,
    List<Attribute> attributes)
    implements Node {
  /** Copies the collections. */
  public Parameter {
    attributes = List.copyOf(attributes);
  }

  /** Makes one without {@code refKind} or what follows it. */
  public Parameter(Span span, TypeName type, Identifier name) {
    this(span, type, name, RefKind.NONE, false, false, null, List.of());
  }

  /** Returns a copy with {@code type} replaced. */
  public Parameter withType(TypeName type) {
    return new Parameter(span, type, name, refKind, isParams, isThis, defaultValue, attributes);
  }

  /** Returns a copy with {@code name} replaced. */
  public Parameter withName(Identifier name) {
    return new Parameter(span, type, name, refKind, isParams, isThis, defaultValue, attributes);
  }

  /** Returns a copy with {@code refKind} replaced. */
  public Parameter withRefKind(RefKind refKind) {
    return new Parameter(span, type, name, refKind, isParams, isThis, defaultValue, attributes);
  }

  /** Returns a copy with {@code isParams} replaced. */
  public Parameter withParams(boolean isParams) {
    return new Parameter(span, type, name, refKind, isParams, isThis, defaultValue, attributes);
  }

  /** Returns a copy with {@code isThis} replaced. */
  public Parameter withThis(boolean isThis) {
    return new Parameter(span, type, name, refKind, isParams, isThis, defaultValue, attributes);
  }

  /** Returns a copy with {@code defaultValue} replaced. */
  public Parameter withDefaultValue(@Nullable Expression defaultValue) {
    return new Parameter(span, type, name, refKind, isParams, isThis, defaultValue, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public Parameter withAttributes(List<Attribute> attributes) {
    return new Parameter(span, type, name, refKind, isParams, isThis, defaultValue, attributes);
  }
}
