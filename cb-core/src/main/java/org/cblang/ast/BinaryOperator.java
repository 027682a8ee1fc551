package org.cblang.ast;

/** An operator with two operands. Later releases may add more. */
public enum BinaryOperator {
  /** Addition. */
  ADD("+"),
  /** Subtraction. */
  SUBTRACT("-"),
  /** Multiplication. */
  MULTIPLY("*"),
  /** Division, which on integers rounds toward zero. */
  DIVIDE("/"),
  /** Division that makes floats of its operands. */
  REAL_DIVIDE("/"),
  /** Division that takes only integers. */
  INTEGER_DIVIDE("\\"),
  /** The remainder, with the sign of the dividend. */
  REMAINDER("%"),
  /** Joins two strings, and takes nothing else. */
  CONCATENATE("^"),
  /** Shift to the left, by an int. */
  SHIFT_LEFT("<<"),
  /** Shift to the right, by an int, keeping the sign. */
  SHIFT_RIGHT(">>"),
  /** And, of bits or of two Booleans that are both evaluated. */
  AND("&"),
  /** Or, of bits or of two Booleans that are both evaluated. */
  OR("|"),
  /** Exclusive or, of bits or of Booleans. */
  XOR("^"),
  /** And, skipping the right operand if the left is false. */
  AND_ALSO("&&"),
  /** Or, skipping the right operand if the left is true. */
  OR_ELSE("||"),
  /** Equality. */
  EQUAL("=="),
  /** Inequality. */
  NOT_EQUAL("!="),
  /** Less than. */
  LESS("<"),
  /** At most. */
  LESS_OR_EQUAL("<="),
  /** Greater than. */
  GREATER(">"),
  /** At least. */
  GREATER_OR_EQUAL(">="),
  /** The left operand, or the right one if that is null. */
  COALESCE("??"),
  /** Shift to the right, by an int, filling with zeros. */
  UNSIGNED_SHIFT_RIGHT(">>>");

  private final String symbol;

  BinaryOperator(String symbol) {
    this.symbol = symbol;
  }

  /** Returns how the operator is written. */
  public String symbol() {
    return symbol;
  }
}
