package org.cblang.internal.library.text;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** What {@code Split} does with its parts. */
@Signature("[Flags] enum System.StringSplitOptions")
public final class CbStringSplitOptions extends CbEnum {
  public static final CbStringSplitOptions None = of(0);
  public static final CbStringSplitOptions RemoveEmptyEntries = of(1);
  public static final CbStringSplitOptions TrimEntries = of(2);

  private CbStringSplitOptions(long value) {
    super(value);
  }

  public static CbStringSplitOptions of(long value) {
    return new CbStringSplitOptions(value);
  }
}
