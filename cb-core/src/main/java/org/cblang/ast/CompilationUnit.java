package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * One source.
 *
 * @param span its place in the source
 * @param usings the imported namespaces
 * @param members the types, namespaces and global functions
 * @param statements the statements outside any class: a script or a snippet
 * @param attributes those on the assembly or module
 */
public record CompilationUnit(
    Span span,
    List<UsingDirective> usings,
    List<Member> members,
    List<Statement> statements,
    List<Attribute> attributes)
    implements Node {
  /** Copies the collections. */
  public CompilationUnit {
    usings = List.copyOf(usings);
    members = List.copyOf(members);
    statements = List.copyOf(statements);
    attributes = List.copyOf(attributes);
  }

  /** Makes one without {@code attributes}. */
  public CompilationUnit(
      Span span, List<UsingDirective> usings, List<Member> members, List<Statement> statements) {
    this(span, usings, members, statements, List.of());
  }

  /** Returns a copy with {@code usings} replaced. */
  public CompilationUnit withUsings(List<UsingDirective> usings) {
    return new CompilationUnit(span, usings, members, statements, attributes);
  }

  /** Returns a copy with {@code members} replaced. */
  public CompilationUnit withMembers(List<Member> members) {
    return new CompilationUnit(span, usings, members, statements, attributes);
  }

  /** Returns a copy with {@code statements} replaced. */
  public CompilationUnit withStatements(List<Statement> statements) {
    return new CompilationUnit(span, usings, members, statements, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public CompilationUnit withAttributes(List<Attribute> attributes) {
    return new CompilationUnit(span, usings, members, statements, attributes);
  }
}
