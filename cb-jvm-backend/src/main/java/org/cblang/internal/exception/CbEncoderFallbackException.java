package org.cblang.internal.exception;

import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** What a strict encoding throws for text that it cannot write. */
@Signature("sealed class System.Text.EncoderFallbackException")
public final class CbEncoderFallbackException extends CbArgumentException {
  private static final long serialVersionUID = 1;

  public CbEncoderFallbackException(@Nullable String message) {
    super(message);
  }

  @Override
  protected String namespace() {
    return "System.Text";
  }
}
