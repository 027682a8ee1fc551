package org.cblang.internal.declare.scope;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** A source's top level, or the body of a namespace in it. */
final class NamespaceScope {
  /** Dotted, or "" at the top level. */
  final String name;

  final @Nullable NamespaceScope outer;
  final Span span;
  final Imports imports = new Imports();

  NamespaceScope(String name, @Nullable NamespaceScope outer, Span span) {
    this.name = name;
    this.outer = outer;
    this.span = span;
  }

  static String qualify(String namespace, String name) {
    return namespace.isEmpty() ? name : namespace + "." + name;
  }

  /** The directives of one body do not affect each other (standard, 14.5.2). */
  NamespaceScope withoutImports() {
    return new NamespaceScope(name, outer, span);
  }
}
