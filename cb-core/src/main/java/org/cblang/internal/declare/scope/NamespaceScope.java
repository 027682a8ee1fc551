package org.cblang.internal.declare.scope;

import java.util.List;
import org.cblang.ast.UsingDirective;
import org.cblang.diagnostic.Edit;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** A source's top level, or the body of a namespace in it. */
final class NamespaceScope {
  /** Dotted, or "" at the top level. */
  final String name;

  final @Nullable NamespaceScope outer;
  final Span span;
  final Imports imports = new Imports();

  /** The directives as they are written. */
  List<UsingDirective> usings = List.of();

  NamespaceScope(String name, @Nullable NamespaceScope outer, Span span) {
    this.name = name;
    this.outer = outer;
    this.span = span;
  }

  static String qualify(String namespace, String name) {
    return namespace.isEmpty() ? name : namespace + "." + name;
  }

  /** Returns the edit that adds a directive to the top level of a source. */
  Edit insertion(String directive, Source source) {
    if (outer != null) {
      return outer.insertion(directive, source);
    }
    Span last = usings.isEmpty() ? null : usings.get(usings.size() - 1).span();
    if (last != null && last.source().equals(source)) {
      return Edit.insertAfter(last, "\n" + directive);
    }
    // These lines must come before every token.
    String text = "\n" + source.text();
    int first =
        Math.max(
            text.lastIndexOf("\n#define"),
            Math.max(text.lastIndexOf("\n#undef"), text.startsWith("\n#!") ? 0 : -1));
    int at = first < 0 ? 0 : Math.max(0, text.indexOf('\n', first + 1));
    return Edit.replace(new Span(source, at, at), directive + "\n");
  }

  /** The directives of one body do not affect each other (standard, 14.5.2). */
  NamespaceScope withoutImports() {
    return new NamespaceScope(name, outer, span);
  }
}
