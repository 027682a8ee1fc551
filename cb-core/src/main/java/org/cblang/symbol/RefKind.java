package org.cblang.symbol;

/** How an argument is passed. Later releases may add more. */
public enum RefKind {
  /** By value. */
  NONE,
  /** As a variable that the callee may read and write. */
  REF,
  /** As a variable that the callee must assign. */
  OUT,
  /** As a variable that the callee may only read. */
  IN
}
