package org.cblang.ir;

/** How an {@link IrConvert} converts. Later releases may add more. */
public enum IrConversion {
  /**
   * Between numbers and chars, dropping what does not fit. A real out of range, or NaN, gives the
   * least int or long.
   */
  NUMERIC,
  /**
   * From a long to an int, or from an int to a byte or short. What does not fit is the fault
   * Overflow.
   */
  CHECKED,
  /** To a supertype, which changes nothing when run. */
  UPCAST,
  /**
   * To a reference type that the value must have unless it is null; otherwise the fault
   * InvalidCast.
   */
  DOWNCAST,
  /**
   * To a reference type that an erased signature promises. Unlike a downcast it ignores type
   * arguments.
   */
  RETYPE,
  /** From a primitive to a new box, which is distinct from all other objects. */
  BOX,
  /** From a primitive to a box whose identity does not matter. */
  WRAP,
  /**
   * From a box of exactly this primitive type; otherwise the fault InvalidCast, or NullReference.
   */
  UNBOX
}
