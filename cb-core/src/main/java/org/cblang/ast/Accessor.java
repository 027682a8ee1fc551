package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The {@code get}, {@code set} or {@code init} of a property, or the {@code add} or {@code remove}
 * of an event.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param body null if it is automatic or abstract
 * @param isInit whether it is an {@code init}
 * @param attributes its attributes
 */
public record Accessor(
    Span span,
    Set<Modifier> modifiers,
    @Nullable BlockStatement body,
    boolean isInit,
    List<Attribute> attributes)
    implements Node {
  /** Copies the collections. */
  public Accessor {
    modifiers = Set.copyOf(modifiers);
    attributes = List.copyOf(attributes);
  }

  /** Makes one without {@code isInit} or what follows it. */
  public Accessor(Span span, Set<Modifier> modifiers, @Nullable BlockStatement body) {
    this(span, modifiers, body, false, List.of());
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public Accessor withModifiers(Set<Modifier> modifiers) {
    return new Accessor(span, modifiers, body, isInit, attributes);
  }

  /** Returns a copy with {@code body} replaced. */
  public Accessor withBody(@Nullable BlockStatement body) {
    return new Accessor(span, modifiers, body, isInit, attributes);
  }

  /** Returns a copy with {@code isInit} replaced. */
  public Accessor withInit(boolean isInit) {
    return new Accessor(span, modifiers, body, isInit, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public Accessor withAttributes(List<Attribute> attributes) {
    return new Accessor(span, modifiers, body, isInit, attributes);
  }
}
