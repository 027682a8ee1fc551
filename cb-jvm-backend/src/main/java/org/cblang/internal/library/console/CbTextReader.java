package org.cblang.internal.library.console;

import org.cblang.internal.library.core.CbDisposable;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.types.ScriptObject;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Gives text. A subclass need only override {@code Peek} and {@code Read}. */
@Signature("abstract class System.IO.TextReader")
public abstract class CbTextReader extends ScriptObject implements CbDisposable {
  private static final int BYTES_PER_CHAR = 4;

  protected CbTextReader() {}

  public int Peek(Budget budget) {
    return -1;
  }

  public int Read(Budget budget) {
    return -1;
  }

  @Signature("int Read(char[] buffer, int index, int count)")
  @Signature("int ReadBlock(char[] buffer, int index, int count)")
  public int readBlock(Budget budget, char @Nullable [] buffer, int index, int count) {
    char[] chars = Require.notNull(buffer, "buffer");
    Require.range(index, count, chars.length);
    for (int read = 0; read < count; read++) {
      budget.step();
      int c = Read(budget);
      if (c < 0) {
        return read;
      }
      chars[index + read] = (char) c;
    }
    return count;
  }

  public @Nullable String ReadLine(Budget budget) {
    StringBuilder line = new StringBuilder();
    int c = Read(budget);
    for (; c >= 0 && c != '\n' && c != '\r'; c = Read(budget)) {
      append(budget, line, c);
    }
    if (c == '\r' && Peek(budget) == '\n') {
      Read(budget);
    }
    return c < 0 && line.length() == 0 ? null : Operations.finish(line, budget);
  }

  public String ReadToEnd(Budget budget) {
    StringBuilder text = new StringBuilder();
    for (int c = Read(budget); c >= 0; c = Read(budget)) {
      append(budget, text, c);
    }
    return Operations.finish(text, budget);
  }

  private static void append(Budget budget, StringBuilder text, int c) {
    budget.step();
    budget.allocate(BYTES_PER_CHAR);
    text.append((char) c);
  }

  public void Close(Budget budget) {
    Dispose(budget);
  }

  @Override
  public final void Dispose(Budget budget) {
    release(budget, true);
  }

  @Signature("protected void Dispose(bool disposing)")
  protected void release(Budget budget, boolean disposing) {}
}
