package org.cblang.internal.library.time;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** Which clock a date and time was read from. */
@Signature("enum System.DateTimeKind")
public final class CbDateTimeKind extends CbEnum {
  public static final CbDateTimeKind Unspecified = new CbDateTimeKind(0);
  public static final CbDateTimeKind Utc = new CbDateTimeKind(1);
  public static final CbDateTimeKind Local = new CbDateTimeKind(2);

  private static final CbDateTimeKind[] NAMED = {Unspecified, Utc, Local};

  private CbDateTimeKind(long value) {
    super(value);
  }

  public static CbDateTimeKind of(long value) {
    return value >= 0 && value < NAMED.length ? NAMED[(int) value] : new CbDateTimeKind(value);
  }

  /** Fails for a number that has no name. */
  CbDateTimeKind named() {
    if (value() < 0 || value() >= NAMED.length) {
      throw new CbArgumentException("This is no DateTimeKind.", "kind");
    }
    return NAMED[(int) value()];
  }
}
