package org.cblang.internal.parse;

/** Ends a parse that has passed one of the compiler's limits, after that has been reported. */
public final class AbandonedSource extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public AbandonedSource() {
    super(null, null, false, false);
  }
}
