package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** What a script's own {@code IFormatProvider} hands out to write the holes of a format itself. */
@Signature("interface System.ICustomFormatter")
public interface CbCustomFormatter {
  /** Returns null to leave a hole to the usual rules. */
  @Nullable String Format(
      Budget budget,
      @Nullable String format,
      @Nullable Object arg,
      @Nullable CbFormatProvider formatProvider);
}
