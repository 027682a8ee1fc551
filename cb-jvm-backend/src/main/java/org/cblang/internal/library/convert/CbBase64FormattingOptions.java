package org.cblang.internal.library.convert;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** Whether Base64 text is broken into lines. */
@Signature("[Flags] enum System.Base64FormattingOptions")
public final class CbBase64FormattingOptions extends CbEnum {
  public static final CbBase64FormattingOptions None = new CbBase64FormattingOptions(0);
  public static final CbBase64FormattingOptions InsertLineBreaks = new CbBase64FormattingOptions(1);

  private CbBase64FormattingOptions(long value) {
    super(value);
  }

  public static CbBase64FormattingOptions of(long value) {
    return new CbBase64FormattingOptions(value);
  }
}
