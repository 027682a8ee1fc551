package org.cblang.ir;

/** A statement. Immutable, thread-safe and compared by value. */
public sealed interface IrStatement extends IrNode
    permits IrBlock,
        IrDeclare,
        IrEvaluate,
        IrIf,
        IrLoop,
        IrSwitch,
        IrLabeled,
        IrBreak,
        IrContinue,
        IrReturn,
        IrThrow,
        IrTry {
  /** Returns which record this is, for a {@code switch}. */
  Kind kind();

  /** One constant for each record. Later releases add more. */
  enum Kind {
    /** {@link IrBlock}. */
    BLOCK,
    /** {@link IrDeclare}. */
    DECLARE,
    /** {@link IrEvaluate}. */
    EVALUATE,
    /** {@link IrIf}. */
    IF,
    /** {@link IrLoop}. */
    LOOP,
    /** {@link IrSwitch}. */
    SWITCH,
    /** {@link IrLabeled}. */
    LABELED,
    /** {@link IrBreak}. */
    BREAK,
    /** {@link IrContinue}. */
    CONTINUE,
    /** {@link IrReturn}. */
    RETURN,
    /** {@link IrThrow}. */
    THROW,
    /** {@link IrTry}. */
    TRY
  }
}
