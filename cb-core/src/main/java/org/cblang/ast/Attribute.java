package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One attribute, such as {@code [return: Tag("a", Weight = 2)]}.
 *
 * @param span its place in the source
 * @param target the word before the colon, if any
 * @param type its class as written, which may lack the suffix {@code Attribute}
 * @param arguments its arguments, where {@code Name = value} is an {@link AssignmentExpression}
 */
public record Attribute(
    Span span, @Nullable Identifier target, TypeName type, List<Expression> arguments)
    implements Node {
  /** Copies the collections. */
  public Attribute {
    arguments = List.copyOf(arguments);
  }

  /** Returns a copy with {@code target} replaced. */
  public Attribute withTarget(@Nullable Identifier target) {
    return new Attribute(span, target, type, arguments);
  }

  /** Returns a copy with {@code type} replaced. */
  public Attribute withType(TypeName type) {
    return new Attribute(span, target, type, arguments);
  }

  /** Returns a copy with {@code arguments} replaced. */
  public Attribute withArguments(List<Expression> arguments) {
    return new Attribute(span, target, type, arguments);
  }
}
