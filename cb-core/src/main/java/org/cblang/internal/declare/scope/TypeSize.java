package org.cblang.internal.declare.scope;

import org.cblang.symbol.ArrayType;
import org.cblang.symbol.ClassType;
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
    return remaining(type, MAX) < 0;
  }

  private static int remaining(Type type, int allowed) {
    int left = allowed - 1;
    if (type instanceof ClassType named) {
      for (int i = 0; i < named.arguments().size() && left >= 0; i++) {
        left = remaining(named.arguments().get(i), left);
      }
    }
    return type instanceof ArrayType array ? remaining(array.element(), left) : left;
  }
}
