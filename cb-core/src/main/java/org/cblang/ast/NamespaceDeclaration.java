package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * A namespace. A file-scoped one holds the rest of its source.
 *
 * @param span its place in the source
 * @param parts the names between the dots
 * @param usings the directives that hold inside it
 * @param members its types and namespaces
 */
public record NamespaceDeclaration(
    Span span, List<Identifier> parts, List<UsingDirective> usings, List<Member> members)
    implements Member {
  /** Copies the collections. */
  public NamespaceDeclaration {
    parts = List.copyOf(parts);
    usings = List.copyOf(usings);
    members = List.copyOf(members);
  }

  @Override
  public Kind kind() {
    return Kind.NAMESPACE;
  }

  /** Returns a copy with {@code parts} replaced. */
  public NamespaceDeclaration withParts(List<Identifier> parts) {
    return new NamespaceDeclaration(span, parts, usings, members);
  }

  /** Returns a copy with {@code usings} replaced. */
  public NamespaceDeclaration withUsings(List<UsingDirective> usings) {
    return new NamespaceDeclaration(span, parts, usings, members);
  }

  /** Returns a copy with {@code members} replaced. */
  public NamespaceDeclaration withMembers(List<Member> members) {
    return new NamespaceDeclaration(span, parts, usings, members);
  }
}
