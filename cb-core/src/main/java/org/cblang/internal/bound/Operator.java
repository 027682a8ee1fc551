package org.cblang.internal.bound;

/** A predefined operator, with the name that a user-defined one has in .NET. */
public enum Operator {
  PLUS("op_UnaryPlus"),
  NEGATE("op_UnaryNegation"),
  NOT("op_LogicalNot"),
  COMPLEMENT("op_OnesComplement"),
  INCREMENT("op_Increment"),
  DECREMENT("op_Decrement"),
  ADD("op_Addition"),
  SUBTRACT("op_Subtraction"),
  MULTIPLY("op_Multiply"),
  DIVIDE("op_Division"),
  REMAINDER("op_Modulus"),
  SHIFT_LEFT("op_LeftShift"),
  SHIFT_RIGHT("op_RightShift"),
  UNSIGNED_SHIFT_RIGHT("op_UnsignedRightShift"),
  AND("op_BitwiseAnd"),
  OR("op_BitwiseOr"),
  XOR("op_ExclusiveOr"),
  AND_ALSO("op_BitwiseAnd"),
  OR_ELSE("op_BitwiseOr"),
  /** Of values, or of the content of strings. */
  EQUAL("op_Equality"),
  NOT_EQUAL("op_Inequality"),
  /** Of references. */
  SAME("op_Equality"),
  NOT_SAME("op_Inequality"),
  LESS("op_LessThan"),
  LESS_OR_EQUAL("op_LessThanOrEqual"),
  GREATER("op_GreaterThan"),
  GREATER_OR_EQUAL("op_GreaterThanOrEqual");

  private final String methodName;

  Operator(String methodName) {
    this.methodName = methodName;
  }

  public String methodName() {
    return methodName;
  }

  public boolean isShift() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT || this == UNSIGNED_SHIFT_RIGHT;
  }

  public boolean isBitwise() {
    return this == AND || this == OR || this == XOR;
  }

  public boolean isShortCircuit() {
    return this == AND_ALSO || this == OR_ELSE;
  }

  public boolean isEquality() {
    return this == EQUAL || this == NOT_EQUAL || this == SAME || this == NOT_SAME;
  }

  public boolean isOrdering() {
    return this == LESS || this == LESS_OR_EQUAL || this == GREATER || this == GREATER_OR_EQUAL;
  }

  public boolean isComparison() {
    return isEquality() || isOrdering();
  }
}
