package org.cblang.internal.library.console;

import org.cblang.internal.library.core.Text;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code System.Console} that take and give text. */
public final class CbConsole {
  private CbConsole() {}

  public static int Read(Budget budget) {
    return Terminal.read(budget);
  }

  public static @Nullable String ReadLine(Budget budget) {
    return Terminal.readLine(budget);
  }

  public static void Write(Budget budget, char value) {
    Terminal.write(budget, value);
  }

  public static void WriteLine(Budget budget) {
    Terminal.writeLine(budget, "");
  }

  public static void WriteLine(Budget budget, char value) {
    Terminal.writeLine(budget, String.valueOf(value));
  }

  public static void Write(Budget budget, boolean value) {
    Terminal.write(budget, Text.of(value));
  }

  public static void Write(Budget budget, int value) {
    Terminal.write(budget, Integer.toString(value));
  }

  public static void Write(Budget budget, long value) {
    Terminal.write(budget, Long.toString(value));
  }

  public static void Write(Budget budget, float value) {
    Terminal.write(budget, Text.of(value));
  }

  public static void Write(Budget budget, double value) {
    Terminal.write(budget, Text.of(value));
  }

  public static void Write(Budget budget, @Nullable String value) {
    Terminal.write(budget, value);
  }

  public static void Write(Budget budget, char @Nullable [] buffer) {
    Terminal.write(budget, buffer == null ? "" : Terminal.textOf(budget, buffer, 0, buffer.length));
  }

  public static void Write(Budget budget, char[] buffer, int index, int count) {
    Terminal.write(budget, Terminal.textOf(budget, buffer, index, count));
  }

  public static void Write(Budget budget, @Nullable String format, @Nullable Object arg0) {
    Write(budget, format, new @Nullable Object[] {arg0});
  }

  public static void Write(
      Budget budget, @Nullable String format, @Nullable Object arg0, @Nullable Object arg1) {
    Write(budget, format, new @Nullable Object[] {arg0, arg1});
  }

  public static void Write(
      Budget budget,
      @Nullable String format,
      @Nullable Object arg0,
      @Nullable Object arg1,
      @Nullable Object arg2) {
    Write(budget, format, new @Nullable Object[] {arg0, arg1, arg2});
  }

  public static void Write(
      Budget budget, @Nullable String format, @Nullable Object @Nullable ... arg) {
    Terminal.write(budget, Terminal.format(budget, format, arg));
  }

  @Signature("static void Write(object value)")
  @Signature("static void Write(decimal value)")
  public static void Write(Budget budget, @Nullable Object value) {
    Terminal.write(budget, Text.format(budget, value, null, null));
  }

  @Signature("static void Write(uint value)")
  public static void writeUnsigned(Budget budget, int value) {
    Terminal.write(budget, Integer.toUnsignedString(value));
  }

  @Signature("static void Write(ulong value)")
  public static void writeUnsigned(Budget budget, long value) {
    Terminal.write(budget, Long.toUnsignedString(value));
  }

  public static void WriteLine(Budget budget, boolean value) {
    Terminal.writeLine(budget, Text.of(value));
  }

  public static void WriteLine(Budget budget, int value) {
    Terminal.writeLine(budget, Integer.toString(value));
  }

  public static void WriteLine(Budget budget, long value) {
    Terminal.writeLine(budget, Long.toString(value));
  }

  public static void WriteLine(Budget budget, float value) {
    Terminal.writeLine(budget, Text.of(value));
  }

  public static void WriteLine(Budget budget, double value) {
    Terminal.writeLine(budget, Text.of(value));
  }

  public static void WriteLine(Budget budget, @Nullable String value) {
    Terminal.writeLine(budget, value);
  }

  public static void WriteLine(Budget budget, char @Nullable [] buffer) {
    Terminal.writeLine(
        budget, buffer == null ? "" : Terminal.textOf(budget, buffer, 0, buffer.length));
  }

  public static void WriteLine(Budget budget, char[] buffer, int index, int count) {
    Terminal.writeLine(budget, Terminal.textOf(budget, buffer, index, count));
  }

  public static void WriteLine(Budget budget, @Nullable String format, @Nullable Object arg0) {
    WriteLine(budget, format, new @Nullable Object[] {arg0});
  }

  public static void WriteLine(
      Budget budget, @Nullable String format, @Nullable Object arg0, @Nullable Object arg1) {
    WriteLine(budget, format, new @Nullable Object[] {arg0, arg1});
  }

  public static void WriteLine(
      Budget budget,
      @Nullable String format,
      @Nullable Object arg0,
      @Nullable Object arg1,
      @Nullable Object arg2) {
    WriteLine(budget, format, new @Nullable Object[] {arg0, arg1, arg2});
  }

  public static void WriteLine(
      Budget budget, @Nullable String format, @Nullable Object @Nullable ... arg) {
    Terminal.writeLine(budget, Terminal.format(budget, format, arg));
  }

  @Signature("static void WriteLine(object value)")
  @Signature("static void WriteLine(decimal value)")
  public static void WriteLine(Budget budget, @Nullable Object value) {
    Terminal.writeLine(budget, Text.format(budget, value, null, null));
  }

  @Signature("static void WriteLine(uint value)")
  public static void writeLineUnsigned(Budget budget, int value) {
    Terminal.writeLine(budget, Integer.toUnsignedString(value));
  }

  @Signature("static void WriteLine(ulong value)")
  public static void writeLineUnsigned(Budget budget, long value) {
    Terminal.writeLine(budget, Long.toUnsignedString(value));
  }
}
