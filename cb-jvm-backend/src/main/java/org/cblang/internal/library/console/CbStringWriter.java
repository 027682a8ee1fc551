package org.cblang.internal.library.console;

import org.cblang.internal.exception.CbObjectDisposedException;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.text.CbStringBuilder;
import org.cblang.internal.library.unicode.CbEncoding;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Writes into a {@code StringBuilder}. */
@Signature("class System.IO.StringWriter")
public class CbStringWriter extends CbTextWriter {
  private final CbStringBuilder builder;
  private boolean isClosed;

  public CbStringWriter(Budget budget) {
    this(new CbStringBuilder(budget, ""));
  }

  public CbStringWriter(Budget budget, @Nullable CbFormatProvider formatProvider) {
    this(budget);
  }

  public CbStringWriter(@Nullable CbStringBuilder sb) {
    builder = Require.notNull(sb, "sb");
  }

  public CbStringWriter(@Nullable CbStringBuilder sb, @Nullable CbFormatProvider formatProvider) {
    this(sb);
  }

  @Override
  public CbEncoding get_Encoding() {
    return new CbEncoding.Utf16(false, false);
  }

  public CbStringBuilder GetStringBuilder() {
    return builder;
  }

  @Override
  public void Write(Budget budget, char value) {
    open().Append(budget, value);
  }

  @Override
  public void Write(Budget budget, @Nullable String value) {
    open().Append(budget, value);
  }

  private CbStringBuilder open() {
    if (isClosed) {
      throw new CbObjectDisposedException(null, "Cannot write to a closed TextWriter.");
    }
    return builder;
  }

  @Override
  protected void release(Budget budget, boolean disposing) {
    isClosed = true;
  }

  @Override
  public String toString() {
    return builder.text(Budget.current());
  }
}
