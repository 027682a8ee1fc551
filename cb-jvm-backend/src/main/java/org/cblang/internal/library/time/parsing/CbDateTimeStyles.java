package org.cblang.internal.library.time.parsing;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** How a date's text is read. */
@Signature("[Flags] enum System.Globalization.DateTimeStyles")
public final class CbDateTimeStyles extends CbEnum {
  public static final CbDateTimeStyles None = new CbDateTimeStyles(0);
  public static final CbDateTimeStyles AllowLeadingWhite = new CbDateTimeStyles(1);
  public static final CbDateTimeStyles AllowTrailingWhite = new CbDateTimeStyles(2);
  public static final CbDateTimeStyles AllowInnerWhite = new CbDateTimeStyles(4);
  public static final CbDateTimeStyles AllowWhiteSpaces = new CbDateTimeStyles(7);
  public static final CbDateTimeStyles NoCurrentDateDefault = new CbDateTimeStyles(8);
  public static final CbDateTimeStyles AdjustToUniversal = new CbDateTimeStyles(16);
  public static final CbDateTimeStyles AssumeLocal = new CbDateTimeStyles(32);
  public static final CbDateTimeStyles AssumeUniversal = new CbDateTimeStyles(64);
  public static final CbDateTimeStyles RoundtripKind = new CbDateTimeStyles(128);

  private CbDateTimeStyles(long value) {
    super(value);
  }

  public static CbDateTimeStyles of(long value) {
    return new CbDateTimeStyles(value);
  }

  boolean has(CbDateTimeStyles flag) {
    return (value() & flag.value()) != 0;
  }

  /** Fails unless the flags go together, and none is there but those allowed. */
  void require(long allowed) {
    boolean assumes = has(AssumeLocal) || has(AssumeUniversal);
    if ((value() & ~allowed) != 0
        || (has(AssumeLocal) && has(AssumeUniversal))
        || (has(RoundtripKind) && (assumes || has(AdjustToUniversal)))) {
      throw new CbArgumentException("This is no valid combination of DateTimeStyles.", "styles");
    }
  }
}
