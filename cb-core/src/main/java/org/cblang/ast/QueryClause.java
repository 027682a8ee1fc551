package org.cblang.ast;

/** A clause of a {@link QueryExpression}. Immutable, thread-safe and compared by value. */
public sealed interface QueryClause extends Node
    permits FromClause,
        LetClause,
        WhereClause,
        JoinClause,
        OrderByClause,
        SelectClause,
        GroupClause,
        IntoClause {
  /** Returns which record this is, for a {@code switch}. */
  Kind kind();

  /** One constant for each record. Later releases add more. */
  enum Kind {
    /** {@link FromClause}. */
    FROM,
    /** {@link LetClause}. */
    LET,
    /** {@link WhereClause}. */
    WHERE,
    /** {@link JoinClause}. */
    JOIN,
    /** {@link OrderByClause}. */
    ORDER_BY,
    /** {@link SelectClause}. */
    SELECT,
    /** {@link GroupClause}. */
    GROUP,
    /** {@link IntoClause}. */
    INTO
  }
}
