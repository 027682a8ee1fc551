package org.cblang.internal.declare.scope;

import org.cblang.internal.model.TypeFacts;
import org.cblang.symbol.Type;

/**
 * Bounds the types that declarations make. Aliases and generic parents can double a type at each
 * step, and whatever compares or prints it would then take exponential time.
 */
public final class TypeSize {
  /** The most names in one type. */
  public static final int MAX = 1000;

  private TypeSize() {}

  public static boolean isTooLarge(Type type) {
    return TypeFacts.size(type, MAX + 1, MAX) > MAX;
  }
}
