package org.cblang.ast;

/**
 * A pattern. Parentheses around one leave no node. Immutable, thread-safe and compared by value.
 */
public sealed interface Pattern extends Node
    permits DiscardPattern,
        ConstantPattern,
        VarPattern,
        TypePattern,
        RecursivePattern,
        ListPattern,
        SlicePattern,
        RelationalPattern,
        NotPattern,
        LogicalPattern {
  /** Returns which record this is, for a {@code switch}. */
  Kind kind();

  /** One constant for each record. Later releases add more. */
  enum Kind {
    /** {@link DiscardPattern}. */
    DISCARD,
    /** {@link ConstantPattern}. */
    CONSTANT,
    /** {@link VarPattern}. */
    VAR,
    /** {@link TypePattern}. */
    TYPE,
    /** {@link RecursivePattern}. */
    RECURSIVE,
    /** {@link ListPattern}. */
    LIST,
    /** {@link SlicePattern}. */
    SLICE,
    /** {@link RelationalPattern}. */
    RELATIONAL,
    /** {@link NotPattern}. */
    NOT,
    /** {@link LogicalPattern}. */
    LOGICAL
  }
}
