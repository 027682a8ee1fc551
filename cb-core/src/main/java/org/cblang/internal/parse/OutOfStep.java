package org.cblang.internal.parse;

/** Unwinds from a reported syntax error to the statement or member that holds it. */
public final class OutOfStep extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OutOfStep() {
    super(null, null, false, false);
  }
}
