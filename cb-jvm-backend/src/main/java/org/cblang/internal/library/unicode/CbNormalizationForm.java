package org.cblang.internal.library.unicode;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** Unicode's normal forms. */
@Signature("enum System.Text.NormalizationForm")
public final class CbNormalizationForm extends CbEnum {
  public static final CbNormalizationForm FormC = of(1);
  public static final CbNormalizationForm FormD = of(2);
  public static final CbNormalizationForm FormKC = of(5);
  public static final CbNormalizationForm FormKD = of(6);

  private CbNormalizationForm(long value) {
    super(value);
  }

  public static CbNormalizationForm of(long value) {
    return new CbNormalizationForm(value);
  }
}
