package org.cblang.internal.declare.sources;

import java.util.List;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.ConstructorInitializer;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.Statement;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.model.MethodInfo;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A method, constructor or accessor with the code that is left to bind.
 *
 * @param span its name, or an accessor's keyword
 * @param scope the scope inside it, with its type parameters
 * @param parameters one name for each parameter, {@code value} too
 */
public record MethodSource(
    MethodInfo method,
    Span span,
    TypeScope scope,
    List<Identifier> parameters,
    @Nullable ConstructorInitializer initializer,
    BlockStatement body,
    Role role) {
  /** Tells whether a place is in its parameters' names or its code. */
  public boolean holds(Span place) {
    // Top-level statements are not one run of text.
    for (Statement statement : body.statements()) {
      if (statement.span().contains(place)) {
        return true;
      }
    }
    for (Identifier parameter : parameters) {
      if (parameter.span().contains(place)) {
        return true;
      }
    }
    for (Expression argument :
        initializer == null ? List.<Expression>of() : initializer.arguments()) {
      if (argument.span().contains(place)) {
        return true;
      }
    }
    return initializer != null && initializer.span().contains(place);
  }

  /** What the statements are. */
  public enum Role {
    /** The body of a member, or of a snippet that implements an interface. */
    METHOD,
    /** The top level of a script dialect. */
    SCRIPT,
    /** A snippet that may give a result. */
    EVALUATION,
    /** C#'s top-level statements. */
    TOP_LEVEL
  }
}
