package org.cblang.internal.bound;

/** A statement. */
public interface BoundStatement extends BoundNode {
  Kind kind();

  /** One constant for each record. */
  enum Kind {
    BLOCK,
    DECLARATION,
    LOCAL_FUNCTION,
    EVALUATE,
    IF,
    SWITCH,
    LOOP,
    FOREACH,
    JUMP,
    LABEL,
    RETURN,
    YIELD,
    THROW,
    TRY
  }
}
