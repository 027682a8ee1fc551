package org.cblang.internal.library.console;

import org.cblang.internal.library.core.CompositeFormat;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.text.StringStatics;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Session;
import org.jspecify.annotations.Nullable;

/** {@code System.Console}. */
public final class CbConsole {
  private static final CbTextReader IN = new CbTextReader();

  private CbConsole() {}

  public static CbTextReader get_In() {
    return IN;
  }

  public static int Read() {
    return Session.current().read();
  }

  public static @Nullable String ReadLine(Budget budget) {
    return Terminal.readLine(budget);
  }

  public static void Write(Budget budget, boolean value) {
    Terminal.write(budget, Text.of(value));
  }

  public static void Write(Budget budget, char value) {
    Terminal.write(budget, value);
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

  public static void Write(Budget budget, char @Nullable [] value) {
    Terminal.write(budget, StringStatics.create(budget, value));
  }

  public static void Write(Budget budget, @Nullable Object value) {
    Terminal.write(budget, Text.of(budget, value));
  }

  public static void Write(
      Budget budget, @Nullable String format, @Nullable Object @Nullable ... values) {
    Terminal.write(
        budget, CompositeFormat.format(budget, format, values == null ? new Object[1] : values));
  }

  public static void WriteLine(Budget budget) {
    Terminal.write(budget, '\n');
  }

  public static void WriteLine(Budget budget, boolean value) {
    Terminal.writeLine(budget, Text.of(value));
  }

  public static void WriteLine(Budget budget, char value) {
    Terminal.writeLine(budget, String.valueOf(value));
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

  public static void WriteLine(Budget budget, char @Nullable [] value) {
    Terminal.writeLine(budget, StringStatics.create(budget, value));
  }

  public static void WriteLine(Budget budget, @Nullable Object value) {
    Terminal.writeLine(budget, Text.of(budget, value));
  }

  public static void WriteLine(
      Budget budget, @Nullable String format, @Nullable Object @Nullable ... values) {
    Terminal.writeLine(
        budget, CompositeFormat.format(budget, format, values == null ? new Object[1] : values));
  }
}
