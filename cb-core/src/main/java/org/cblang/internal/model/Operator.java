package org.cblang.internal.model;

/** A predefined operator, with the name that a user-defined one has in .NET. */
public enum Operator {
  PLUS("+", 1, "op_UnaryPlus"),
  NEGATE("-", 1, "op_UnaryNegation"),
  NOT("!", 1, "op_LogicalNot"),
  COMPLEMENT("~", 1, "op_OnesComplement"),
  INCREMENT("++", 1, "op_Increment"),
  DECREMENT("--", 1, "op_Decrement"),
  ADD("+", 2, "op_Addition"),
  SUBTRACT("-", 2, "op_Subtraction"),
  MULTIPLY("*", 2, "op_Multiply"),
  DIVIDE("/", 2, "op_Division"),
  REMAINDER("%", 2, "op_Modulus"),
  SHIFT_LEFT("<<", 2, "op_LeftShift"),
  SHIFT_RIGHT(">>", 2, "op_RightShift"),
  UNSIGNED_SHIFT_RIGHT(">>>", 2, "op_UnsignedRightShift"),
  AND("&", 2, "op_BitwiseAnd"),
  OR("|", 2, "op_BitwiseOr"),
  XOR("^", 2, "op_ExclusiveOr"),
  AND_ALSO("&&", 2, "op_BitwiseAnd"),
  OR_ELSE("||", 2, "op_BitwiseOr"),
  /** Of values, or of the content of strings. */
  EQUAL("==", 2, "op_Equality"),
  NOT_EQUAL("!=", 2, "op_Inequality"),
  /** Of references. */
  SAME("===", 2, "op_Equality"),
  NOT_SAME("!==", 2, "op_Inequality"),
  LESS("<", 2, "op_LessThan"),
  LESS_OR_EQUAL("<=", 2, "op_LessThanOrEqual"),
  GREATER(">", 2, "op_GreaterThan"),
  GREATER_OR_EQUAL(">=", 2, "op_GreaterThanOrEqual");

  // These can be declared, but are never predefined.
  public static final String TRUE_METHOD = "op_True";
  public static final String FALSE_METHOD = "op_False";
  public static final String IMPLICIT_METHOD = "op_Implicit";
  public static final String EXPLICIT_METHOD = "op_Explicit";

  public static final String METHOD_PREFIX = "op_";

  private static final Operator[] ALL = values();

  private final String symbol;
  private final int arity;
  private final String methodName;

  Operator(String symbol, int arity, String methodName) {
    this.symbol = symbol;
    this.arity = arity;
    this.methodName = methodName;
  }

  /** Returns the operator that is written so, and takes so many operands. */
  public static Operator of(String symbol, int arity) {
    for (Operator operator : ALL) {
      if (operator.arity == arity && operator.symbol.equals(symbol)) {
        return operator;
      }
    }
    throw new IllegalArgumentException("'" + symbol + "' is no operator of arity " + arity);
  }

  /** Returns the name of the method that declares an operator or, by its keyword, a conversion. */
  public static String methodName(String symbol, int arity) {
    return switch (symbol) {
      case "true" -> TRUE_METHOD;
      case "false" -> FALSE_METHOD;
      case "implicit" -> IMPLICIT_METHOD;
      case "explicit" -> EXPLICIT_METHOD;
      default -> of(symbol, arity).methodName;
    };
  }

  /** Returns the name of the {@code checked} form of an operator's method. */
  public static String checked(String methodName) {
    return METHOD_PREFIX + "Checked" + methodName.substring(METHOD_PREFIX.length());
  }

  public String symbol() {
    return symbol;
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
