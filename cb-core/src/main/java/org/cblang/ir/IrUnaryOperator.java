package org.cblang.ir;

/** The operator of an {@link IrUnary}. Later releases may add more. */
public enum IrUnaryOperator {
  /** The negative of a number. */
  NEGATE("-"),
  /** The opposite of a bool. */
  NOT("!"),
  /** An int or long with all bits flipped. */
  COMPLEMENT("~");

  private final String symbol;

  IrUnaryOperator(String symbol) {
    this.symbol = symbol;
  }

  /** Returns how the operator is written. */
  public String symbol() {
    return symbol;
  }
}
