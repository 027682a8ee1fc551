package org.cblang.ast;

import org.cblang.source.Span;

/**
 * Declares a function that is visible throughout its block. In C# it is a local function, and sees
 * the variables around it. In C Flat it sees no variable outside itself, and a void one and one
 * with a result may share a name.
 *
 * @param span its place in the source
 * @param function the function
 */
public record FunctionStatement(Span span, MethodDeclaration function) implements Statement {
  @Override
  public Kind kind() {
    return Kind.FUNCTION;
  }

  /** Returns a copy with {@code function} replaced. */
  public FunctionStatement withFunction(MethodDeclaration function) {
    return new FunctionStatement(span, function);
  }
}
