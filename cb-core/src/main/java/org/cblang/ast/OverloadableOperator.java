package org.cblang.ast;

/** What an {@link OperatorDeclaration} can declare. Later releases may add more. */
public enum OverloadableOperator {
  /** Unary plus. */
  PLUS("+", 1),
  /** Unary minus. */
  NEGATE("-", 1),
  /** Logical negation. */
  NOT("!", 1),
  /** Bitwise complement. */
  COMPLEMENT("~", 1),
  /** Increment, prefix and postfix. */
  INCREMENT("++", 1),
  /** Decrement, prefix and postfix. */
  DECREMENT("--", 1),
  /** Whether the operand is surely true. */
  TRUE("true", 1),
  /** Whether the operand is surely false. */
  FALSE("false", 1),
  /** Addition. */
  ADD("+", 2),
  /** Subtraction. */
  SUBTRACT("-", 2),
  /** Multiplication. */
  MULTIPLY("*", 2),
  /** Division. */
  DIVIDE("/", 2),
  /** Remainder. */
  REMAINDER("%", 2),
  /** And. */
  AND("&", 2),
  /** Or. */
  OR("|", 2),
  /** Exclusive or. */
  XOR("^", 2),
  /** Shift to the left. */
  SHIFT_LEFT("<<", 2),
  /** Shift to the right. */
  SHIFT_RIGHT(">>", 2),
  /** Unsigned shift to the right. */
  UNSIGNED_SHIFT_RIGHT(">>>", 2),
  /** Equality. */
  EQUAL("==", 2),
  /** Inequality. */
  NOT_EQUAL("!=", 2),
  /** Less than. */
  LESS("<", 2),
  /** At most. */
  LESS_OR_EQUAL("<=", 2),
  /** Greater than. */
  GREATER(">", 2),
  /** At least. */
  GREATER_OR_EQUAL(">=", 2),
  /** A conversion that needs no cast. */
  IMPLICIT("implicit", 1),
  /** A conversion that needs a cast. */
  EXPLICIT("explicit", 1);

  private final String symbol;
  private final int arity;

  OverloadableOperator(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  /** Returns how the operator is written. */
  public String symbol() {
    return symbol;
  }

  /** Returns how many parameters its declaration must have. */
  public int arity() {
    return arity;
  }
}
