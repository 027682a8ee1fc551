package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A constructor, which may be static.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param name the class's name, or the keyword that stands for it
 * @param parameters its parameters
 * @param initializer the constructor it calls first, if it names one
 * @param body its body
 */
public record ConstructorDeclaration(
    Span span,
    Set<Modifier> modifiers,
    Identifier name,
    List<Parameter> parameters,
    @Nullable ConstructorInitializer initializer,
    BlockStatement body)
    implements Member {
  /** Copies the collections. */
  public ConstructorDeclaration {
    modifiers = Set.copyOf(modifiers);
    parameters = List.copyOf(parameters);
  }

  @Override
  public Kind kind() {
    return Kind.CONSTRUCTOR;
  }
}
