package org.cblang.internal.library.console;

import org.cblang.internal.exception.CbObjectDisposedException;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Reads a string. */
@Signature("class System.IO.StringReader")
public class CbStringReader extends CbTextReader {
  private final String text;
  private int at;
  private boolean isClosed;

  public CbStringReader(@Nullable String s) {
    text = Require.notNull(s, "s");
  }

  @Override
  public int Peek(Budget budget) {
    if (isClosed) {
      throw new CbObjectDisposedException(null, "Cannot read from a closed TextReader.");
    }
    return at < text.length() ? text.charAt(at) : -1;
  }

  @Override
  public int Read(Budget budget) {
    int c = Peek(budget);
    at += c < 0 ? 0 : 1;
    return c;
  }

  @Override
  protected void release(Budget budget, boolean disposing) {
    isClosed = true;
  }
}
