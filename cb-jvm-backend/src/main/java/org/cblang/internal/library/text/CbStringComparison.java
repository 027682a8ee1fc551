package org.cblang.internal.library.text;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** The ways to compare strings. Every culture is the invariant one. */
@Signature("enum System.StringComparison")
public final class CbStringComparison extends CbEnum {
  public static final CbStringComparison CurrentCulture = of(0);
  public static final CbStringComparison CurrentCultureIgnoreCase = of(1);
  public static final CbStringComparison InvariantCulture = of(2);
  public static final CbStringComparison InvariantCultureIgnoreCase = of(3);
  public static final CbStringComparison Ordinal = of(4);
  public static final CbStringComparison OrdinalIgnoreCase = of(5);

  private CbStringComparison(long value) {
    super(value);
  }

  public static CbStringComparison of(long value) {
    return new CbStringComparison(value);
  }

  boolean ignoresCase() {
    if (value() < 0 || value() > OrdinalIgnoreCase.value()) {
      throw new CbArgumentException("The kind of string comparison is unknown.", "comparisonType");
    }
    return value() % 2 == 1;
  }

  boolean isOrdinal() {
    return value() >= Ordinal.value();
  }
}
