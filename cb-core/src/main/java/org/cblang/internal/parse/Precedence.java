package org.cblang.internal.parse;

import org.cblang.ast.BinaryOperator;

/** How tightly C#'s binary operators bind, from 1 up. C Flat's, a subset, have the same order. */
public final class Precedence {
  public static final int LOWEST = 1;
  public static final int EQUALITY = 7;
  public static final int RELATIONAL = 8;
  public static final int SHIFT = 9;

  private Precedence() {}

  public static int of(BinaryOperator operator) {
    return switch (operator) {
      case COALESCE -> LOWEST;
      case OR_ELSE -> 2;
      case AND_ALSO -> 3;
      case OR -> 4;
      case XOR -> 5;
      case AND -> 6;
      case EQUAL, NOT_EQUAL -> EQUALITY;
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> RELATIONAL;
      case SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT -> SHIFT;
      case ADD, SUBTRACT, CONCATENATE -> 10;
      case MULTIPLY, DIVIDE, REAL_DIVIDE, INTEGER_DIVIDE, REMAINDER -> 11;
    };
  }
}
