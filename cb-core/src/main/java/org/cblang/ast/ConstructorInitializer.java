package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * {@code : base(...)} or {@code : this(...)}.
 *
 * @param span its place in the source
 * @param toBase false for {@code this}
 * @param arguments the arguments
 */
public record ConstructorInitializer(Span span, boolean toBase, List<Expression> arguments)
    implements Node {
  /** Copies the collections. */
  public ConstructorInitializer {
    arguments = List.copyOf(arguments);
  }

  /** Returns a copy with {@code toBase} replaced. */
  public ConstructorInitializer withToBase(boolean toBase) {
    return new ConstructorInitializer(span, toBase, arguments);
  }

  /** Returns a copy with {@code arguments} replaced. */
  public ConstructorInitializer withArguments(List<Expression> arguments) {
    return new ConstructorInitializer(span, toBase, arguments);
  }
}
