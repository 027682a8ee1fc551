package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * {@code new Type(arguments)}.
 *
 * @param span its place in the source
 * @param type the class, an {@link OmittedTypeName} for {@code new()}
 * @param arguments the constructor's arguments
 * @param entries what the braces after it hold
 */
public record NewObjectExpression(
    Span span, TypeName type, List<Expression> arguments, List<InitializerEntry> entries)
    implements Expression {
  /** Copies the collections. */
  public NewObjectExpression {
    arguments = List.copyOf(arguments);
    entries = List.copyOf(entries);
  }

  @Override
  public Kind kind() {
    return Kind.NEW_OBJECT;
  }

  /** Returns a copy with {@code type} replaced. */
  public NewObjectExpression withType(TypeName type) {
    return new NewObjectExpression(span, type, arguments, entries);
  }

  /** Returns a copy with {@code arguments} replaced. */
  public NewObjectExpression withArguments(List<Expression> arguments) {
    return new NewObjectExpression(span, type, arguments, entries);
  }

  /** Returns a copy with {@code entries} replaced. */
  public NewObjectExpression withEntries(List<InitializerEntry> entries) {
    return new NewObjectExpression(span, type, arguments, entries);
  }
}
