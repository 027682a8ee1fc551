package org.cblang.internal.exception;

/** What host code threw, in a form that a script can catch as {@code Exception}. */
public final class HostException extends CbException {
  private static final long serialVersionUID = 1;

  private final Throwable original;

  /** Takes over the message and stack trace of {@code original}, which becomes the cause. */
  public HostException(Throwable original) {
    super(original);
    this.original = original;
    setStackTrace(original.getStackTrace());
  }

  public Throwable original() {
    return original;
  }
}
