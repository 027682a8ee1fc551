package org.cblang.internal.library.console;

import org.cblang.internal.library.core.CbDisposable;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.unicode.CbEncoding;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.ScriptObject;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Takes text. A subclass need only override the method that takes one character. */
@Signature("abstract class System.IO.TextWriter")
public abstract class CbTextWriter extends ScriptObject implements CbDisposable {
  private String newLine = "\n";

  protected CbTextWriter() {}

  public abstract CbEncoding get_Encoding();

  public String get_NewLine() {
    return newLine;
  }

  public void set_NewLine(@Nullable String value) {
    newLine = value == null ? "\n" : value;
  }

  public void Write(Budget budget, char value) {}

  public void Write(Budget budget, @Nullable String value) {
    for (int i = 0; value != null && i < value.length(); i++) {
      budget.step();
      Write(budget, value.charAt(i));
    }
  }

  public final void Write(Budget budget, char @Nullable [] buffer) {
    if (buffer != null) {
      Write(budget, buffer, 0, buffer.length);
    }
  }

  public void Write(Budget budget, char[] buffer, int index, int count) {
    Write(budget, Terminal.textOf(budget, buffer, index, count));
  }

  @Signature("void Write(bool value)")
  @Signature("void Write(int value)")
  @Signature("void Write(uint value)")
  @Signature("void Write(long value)")
  @Signature("void Write(ulong value)")
  @Signature("void Write(float value)")
  @Signature("void Write(double value)")
  @Signature("void Write(decimal value)")
  @Signature("void Write(object value)")
  public final void writeValue(Budget budget, @Nullable Object value) {
    Write(budget, Text.format(budget, value, null, null));
  }

  public final void Write(
      Budget budget, @Nullable String format, @Nullable Object @Nullable ... arg) {
    Write(budget, Terminal.format(budget, format, arg));
  }

  public void WriteLine(Budget budget) {
    Write(budget, get_NewLine());
  }

  public final void WriteLine(Budget budget, char value) {
    Write(budget, value);
    WriteLine(budget);
  }

  public void WriteLine(Budget budget, @Nullable String value) {
    Write(budget, value);
    WriteLine(budget);
  }

  public final void WriteLine(Budget budget, char @Nullable [] buffer) {
    Write(budget, buffer);
    WriteLine(budget);
  }

  public final void WriteLine(Budget budget, char[] buffer, int index, int count) {
    Write(budget, buffer, index, count);
    WriteLine(budget);
  }

  @Signature("void WriteLine(bool value)")
  @Signature("void WriteLine(int value)")
  @Signature("void WriteLine(uint value)")
  @Signature("void WriteLine(long value)")
  @Signature("void WriteLine(ulong value)")
  @Signature("void WriteLine(float value)")
  @Signature("void WriteLine(double value)")
  @Signature("void WriteLine(decimal value)")
  @Signature("void WriteLine(object value)")
  public final void writeValueLine(Budget budget, @Nullable Object value) {
    WriteLine(budget, Text.format(budget, value, null, null));
  }

  public final void WriteLine(
      Budget budget, @Nullable String format, @Nullable Object @Nullable ... arg) {
    WriteLine(budget, Terminal.format(budget, format, arg));
  }

  public void Flush(Budget budget) {}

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
