package org.cblang.internal.bound;

import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** An expression with its type as C# sees it. */
public interface BoundExpression extends BoundNode {
  Kind kind();

  Type type();

  /** Tells whether an error has been reported for it, so that what uses it keeps quiet. */
  default boolean isError() {
    return type() == BuiltinType.ERROR;
  }

  /** One constant for each record. */
  enum Kind {
    CONSTANT,
    DEFAULT,
    VARIABLE,
    THIS,
    GLOBAL,
    FIELD,
    PROPERTY,
    ELEMENT,
    LENGTH,
    DISCARD,
    CALL,
    NEW,
    NEW_ARRAY,
    TUPLE,
    UNARY,
    BINARY,
    IS_NULL,
    CONCAT,
    CONDITIONAL,
    CONDITIONAL_ACCESS,
    COALESCE,
    ASSIGNMENT,
    COMPOUND_ASSIGNMENT,
    DECONSTRUCTION,
    CONVERSION,
    TYPE_TEST,
    IS_PATTERN,
    SWITCH,
    AS,
    TYPE_OF,
    LAMBDA,
    METHOD_DELEGATE,
    THROW_EXPRESSION,
    SEQUENCE,
    TYPE_NAME,
    NAMESPACE,
    UNCONVERTED,
    ERROR
  }
}
