package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code using System.Text;}, {@code using static System.Math;} or {@code using Id = int;}
 *
 * @param span its place in the source
 * @param namespace the dotted name; empty if an alias stands for a type that has none
 * @param isGlobal whether it holds in every source of the program
 * @param isStatic whether it imports a type's static members
 * @param alias the name that it declares, if any
 * @param target what a static or alias directive names, and null in any other
 */
public record UsingDirective(
    Span span,
    String namespace,
    boolean isGlobal,
    boolean isStatic,
    @Nullable Identifier alias,
    @Nullable TypeName target)
    implements Node {
  /** Makes one without {@code isGlobal} or what follows it. */
  public UsingDirective(Span span, String namespace) {
    this(span, namespace, false, false, null, null);
  }

  /** Returns a copy with {@code namespace} replaced. */
  public UsingDirective withNamespace(String namespace) {
    return new UsingDirective(span, namespace, isGlobal, isStatic, alias, target);
  }

  /** Returns a copy with {@code isGlobal} replaced. */
  public UsingDirective withGlobal(boolean isGlobal) {
    return new UsingDirective(span, namespace, isGlobal, isStatic, alias, target);
  }

  /** Returns a copy with {@code isStatic} replaced. */
  public UsingDirective withStatic(boolean isStatic) {
    return new UsingDirective(span, namespace, isGlobal, isStatic, alias, target);
  }

  /** Returns a copy with {@code alias} replaced. */
  public UsingDirective withAlias(@Nullable Identifier alias) {
    return new UsingDirective(span, namespace, isGlobal, isStatic, alias, target);
  }

  /** Returns a copy with {@code target} replaced. */
  public UsingDirective withTarget(@Nullable TypeName target) {
    return new UsingDirective(span, namespace, isGlobal, isStatic, alias, target);
  }
}
