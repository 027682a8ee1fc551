package org.cblang.ast;

import org.cblang.source.Span;

/**
 * Declares a function that is visible throughout its block, and sees no variable outside itself. A
 * void one and one with a result may share a name.
 *
 * @param span its place in the source
 * @param function the function
 */
public record FunctionStatement(Span span, MethodDeclaration function) implements Statement {
  @Override
  public Kind kind() {
    return Kind.FUNCTION;
  }
}
