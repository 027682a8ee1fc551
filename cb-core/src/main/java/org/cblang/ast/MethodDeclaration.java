package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A method, or a function outside any class.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param resultType its result type, which may be void
 * @param name its name
 * @param parameters its parameters
 * @param body null if it ends in a semicolon
 */
public record MethodDeclaration(
    Span span,
    Set<Modifier> modifiers,
    TypeName resultType,
    Identifier name,
    List<Parameter> parameters,
    @Nullable BlockStatement body)
    implements Member {
  /** Copies the collections. */
  public MethodDeclaration {
    modifiers = Set.copyOf(modifiers);
    parameters = List.copyOf(parameters);
  }

  @Override
  public Kind kind() {
    return Kind.METHOD;
  }

  /** Returns this method with another body. */
  public MethodDeclaration withBody(@Nullable BlockStatement body) {
    return new MethodDeclaration(span, modifiers, resultType, name, parameters, body);
  }
}
