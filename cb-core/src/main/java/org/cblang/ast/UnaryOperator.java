package org.cblang.ast;

/** An operator with one operand. Later releases may add more. */
public enum UnaryOperator {
  /** The number itself. */
  PLUS("+"),
  /** The negative. */
  NEGATE("-"),
  /** Logical negation. */
  NOT("!"),
  /** All bits flipped. */
  COMPLEMENT("~"),
  /** Adds one, and gives the new value. */
  PRE_INCREMENT("++"),
  /** Takes one away, and gives the new value. */
  PRE_DECREMENT("--"),
  /** Adds one, and gives the old value. */
  POST_INCREMENT("++"),
  /** Takes one away, and gives the old value. */
  POST_DECREMENT("--"),
  /** An index that counts from the end. */
  FROM_END("^"),
  /** The operand itself, which the author vouches is not null. It is a postfix. */
  NULL_FORGIVING("!");

  private final String symbol;

  UnaryOperator(String symbol) {
    this.symbol = symbol;
  }

  /** Returns how the operator is written. */
  public String symbol() {
    return symbol;
  }
}
