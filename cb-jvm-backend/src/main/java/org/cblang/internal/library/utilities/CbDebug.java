package org.cblang.internal.library.utilities;

import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.ExceptionCosts;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.Diagnostics.Debug}, as in a debug build: a failed assertion ends the script. */
public final class CbDebug {
  private CbDebug() {}

  @Signature(
      "static void Assert(bool condition, [CallerArgumentExpression(\"condition\")] string message = null)")
  public static void check(boolean condition, @Nullable String message) {
    Assert(condition, message, null);
  }

  public static void Assert(
      boolean condition, @Nullable String message, @Nullable String detailMessage) {
    if (!condition) {
      Fail(message, detailMessage);
    }
  }

  public static void Fail(@Nullable String message) {
    Fail(message, null);
  }

  public static void Fail(@Nullable String message, @Nullable String detailMessage) {
    throw new AssertionFailure(
        ExceptionCosts.join(message, detailMessage == null ? "" : "\n", detailMessage));
  }

  /** No debugger listens, so nothing is written. */
  @Signature("static void Write(object value)")
  @Signature("static void Write(string message)")
  @Signature("static void WriteLine(object value)")
  @Signature("static void WriteLine(string message)")
  @Signature("static void Print(string message)")
  public static void write(@Nullable Object value) {}

  @Signature("static void WriteLine(string format, params object[] args)")
  @Signature("static void Print(string format, params object[] args)")
  public static void write(@Nullable String format, @Nullable Object @Nullable [] args) {}

  @Signature("static void Write(object value, string category)")
  @Signature("static void Write(string message, string category)")
  @Signature("static void WriteLine(object value, string category)")
  @Signature("static void WriteLine(string message, string category)")
  public static void writeIn(@Nullable Object value, @Nullable String category) {}

  @Signature("static void WriteIf(bool condition, object value, string category = null)")
  @Signature("static void WriteIf(bool condition, string message, string category = null)")
  @Signature("static void WriteLineIf(bool condition, object value, string category = null)")
  @Signature("static void WriteLineIf(bool condition, string message, string category = null)")
  public static void writeIf(
      boolean condition, @Nullable Object value, @Nullable String category) {}

  @Signature("class System.Diagnostics.DebugAssertException")
  private static final class AssertionFailure extends CbException {
    private static final long serialVersionUID = 1;

    AssertionFailure(String message) {
      super(message);
    }

    @Override
    public String typeName() {
      return "System.Diagnostics.DebugAssertException";
    }
  }
}
