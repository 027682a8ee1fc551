package org.cblang.internal.exception;

import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** What a strict encoding throws for bytes that are not valid. */
@Signature("sealed class System.Text.DecoderFallbackException")
public final class CbDecoderFallbackException extends CbArgumentException {
  private static final long serialVersionUID = 1;

  public CbDecoderFallbackException(@Nullable String message) {
    super(message);
  }

  @Override
  protected String namespace() {
    return "System.Text";
  }
}
