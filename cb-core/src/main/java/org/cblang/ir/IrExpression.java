package org.cblang.ir;

import org.cblang.symbol.Type;

/** An expression, which has a type. Immutable, thread-safe and compared by value. */
public sealed interface IrExpression extends IrNode
    permits IrConstant,
        IrThis,
        IrGetLocal,
        IrSetLocal,
        IrGetField,
        IrSetField,
        IrGetElement,
        IrSetElement,
        IrGetGlobal,
        IrSetGlobal,
        IrLength,
        IrUnary,
        IrBinary,
        IrConditional,
        IrConvert,
        IrTypeTest,
        IrConcat,
        IrCall,
        IrNew,
        IrNewArray,
        IrArrayOf,
        IrSequence {
  /** Returns which record this is, for a {@code switch}. */
  Kind kind();

  /** Returns the type of the value. */
  Type type();

  /** One constant for each record. Later releases add more. */
  enum Kind {
    /** {@link IrConstant}. */
    CONSTANT,
    /** {@link IrThis}. */
    THIS,
    /** {@link IrGetLocal}. */
    GET_LOCAL,
    /** {@link IrSetLocal}. */
    SET_LOCAL,
    /** {@link IrGetField}. */
    GET_FIELD,
    /** {@link IrSetField}. */
    SET_FIELD,
    /** {@link IrGetElement}. */
    GET_ELEMENT,
    /** {@link IrSetElement}. */
    SET_ELEMENT,
    /** {@link IrGetGlobal}. */
    GET_GLOBAL,
    /** {@link IrSetGlobal}. */
    SET_GLOBAL,
    /** {@link IrLength}. */
    LENGTH,
    /** {@link IrUnary}. */
    UNARY,
    /** {@link IrBinary}. */
    BINARY,
    /** {@link IrConditional}. */
    CONDITIONAL,
    /** {@link IrConvert}. */
    CONVERT,
    /** {@link IrTypeTest}. */
    TYPE_TEST,
    /** {@link IrConcat}. */
    CONCAT,
    /** {@link IrCall}. */
    CALL,
    /** {@link IrNew}. */
    NEW,
    /** {@link IrNewArray}. */
    NEW_ARRAY,
    /** {@link IrArrayOf}. */
    ARRAY_OF,
    /** {@link IrSequence}. */
    SEQUENCE
  }
}
