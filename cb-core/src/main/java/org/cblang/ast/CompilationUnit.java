package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * One source.
 *
 * @param span its place in the source
 * @param usings the imported namespaces
 * @param members the classes and global functions
 * @param statements the statements outside any class: a script or a snippet
 */
public record CompilationUnit(
    Span span, List<UsingDirective> usings, List<Member> members, List<Statement> statements)
    implements Node {
  /** Copies the collections. */
  public CompilationUnit {
    usings = List.copyOf(usings);
    members = List.copyOf(members);
    statements = List.copyOf(statements);
  }

  /** Returns this unit with other members. */
  public CompilationUnit withMembers(List<Member> members) {
    return new CompilationUnit(span, usings, members, statements);
  }
}
