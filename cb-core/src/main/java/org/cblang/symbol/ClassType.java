package org.cblang.symbol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class, interface or host enum.
 *
 * @param symbol its declaration
 * @param arguments one for each type parameter, primitives allowed; none if the type is erased
 */
public record ClassType(ClassSymbol symbol, List<Type> arguments) implements Type {
  /** Copies the list. */
  public ClassType {
    arguments = List.copyOf(arguments);
  }

  /** Returns the type of a class that is not generic, or the erasure of one that is. */
  public static ClassType of(ClassSymbol symbol) {
    return new ClassType(symbol, List.of());
  }

  // Written out because a record's own equals costs milliseconds on first use.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassType type
        && symbol.equals(type.symbol)
        && arguments.equals(type.arguments);
  }

  @Override
  public int hashCode() {
    return symbol.hashCode() * 31 + arguments.hashCode();
  }

  @Override
  public String toString() {
    return symbol.spell(arguments);
  }
}
