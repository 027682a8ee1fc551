package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * A type's name, such as {@code Outer.Inner}, {@code List<int>} or {@code var}.
 *
 * @param span its place in the source
 * @param parts the names between the dots
 * @param arguments the last part's type arguments
 */
public record ClassTypeName(Span span, List<Identifier> parts, List<TypeName> arguments)
    implements TypeName {
  /** Copies the collections. */
  public ClassTypeName {
    parts = List.copyOf(parts);
    arguments = List.copyOf(arguments);
  }

  @Override
  public Kind kind() {
    return Kind.CLASS;
  }
}
