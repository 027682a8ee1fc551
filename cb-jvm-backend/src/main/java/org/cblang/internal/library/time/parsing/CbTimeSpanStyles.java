package org.cblang.internal.library.time.parsing;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** How a span's text is read. */
@Signature("[Flags] enum System.Globalization.TimeSpanStyles")
public final class CbTimeSpanStyles extends CbEnum {
  public static final CbTimeSpanStyles None = new CbTimeSpanStyles(0);
  public static final CbTimeSpanStyles AssumeNegative = new CbTimeSpanStyles(1);

  private CbTimeSpanStyles(long value) {
    super(value);
  }

  public static CbTimeSpanStyles of(long value) {
    return new CbTimeSpanStyles(value);
  }
}
