package org.cblang.ir;

/** The operator of an {@link IrBinary}. Integers wrap. Later releases may add more. */
public enum IrBinaryOperator {
  /** Addition. */
  ADD("+"),
  /** Subtraction. */
  SUBTRACT("-"),
  /** Multiplication. */
  MULTIPLY("*"),
  /**
   * Division. On integers, a zero divisor is DivideByZero, and the least value by -1 is Overflow.
   */
  DIVIDE("/"),
  /** The remainder, which faults as {@link #DIVIDE} does. */
  REMAINDER("%"),
  /** Integer division whose only fault is DivideByZero. */
  WRAPPING_DIVIDE("/wrap"),
  /** Integer remainder whose only fault is DivideByZero. */
  WRAPPING_REMAINDER("%wrap"),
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
  /** Equality of primitives, or of the content of two strings that may be null. */
  EQUAL("=="),
  /** The opposite of {@link #EQUAL}. */
  NOT_EQUAL("!="),
  /** Identity of any two references. */
  SAME("==="),
  /** The opposite of {@link #SAME}. */
  NOT_SAME("!=="),
  /** Less than, for numbers, or for strings in ordinal order with null first. */
  LESS("<"),
  /** At most, in the order of {@link #LESS}. */
  LESS_OR_EQUAL("<="),
  /** Greater than, in the order of {@link #LESS}. */
  GREATER(">"),
  /** At least, in the order of {@link #LESS}. */
  GREATER_OR_EQUAL(">=");

  private final String symbol;

  IrBinaryOperator(String symbol) {
    this.symbol = symbol;
  }

  /** Returns how the operator is written. */
  public String symbol() {
    return symbol;
  }

  /** Tells whether the right operand runs only if the left does not decide the result. */
  public boolean isShortCircuit() {
    return this == AND_ALSO || this == OR_ELSE;
  }
}
