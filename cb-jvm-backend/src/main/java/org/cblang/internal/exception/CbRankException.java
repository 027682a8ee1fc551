package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.RankException}. */
public class CbRankException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbRankException() {
    super("Attempted to operate on an array with the incorrect number of dimensions.");
  }

  public CbRankException(@Nullable String message) {
    super(message);
  }

  public CbRankException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
