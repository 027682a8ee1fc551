package org.cblang.symbol;

/**
 * The type of a value. {@code toString} gives C#'s spelling. Later releases may add kinds.
 * Immutable and thread-safe.
 */
public sealed interface Type permits BuiltinType, ArrayType, ClassType, TypeVariable, WildcardType {
  /** Tells whether values of this type are references, which may be null. */
  default boolean isReference() {
    return true;
  }
}
