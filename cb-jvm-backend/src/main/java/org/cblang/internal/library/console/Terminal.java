package org.cblang.internal.library.console;

import java.util.Objects;
import org.cblang.internal.library.core.CompositeFormat;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.process.Session;
import org.jspecify.annotations.Nullable;

/** The running script's console, at a price, or whatever the script has put in its place. */
public final class Terminal {
  private Terminal() {}

  public static void write(Budget budget, @Nullable String text) {
    Session session = Session.current();
    if (session.redirection() == null) {
      print(budget, session, text);
    } else {
      ConsoleStreams.get_Out(budget).Write(budget, text);
    }
  }

  public static void write(Budget budget, char c) {
    write(budget, String.valueOf(c));
  }

  public static void writeLine(Budget budget, @Nullable String text) {
    Session session = Session.current();
    if (session.redirection() == null) {
      print(budget, session, text);
      print(budget, session, "\n");
    } else {
      ConsoleStreams.get_Out(budget).WriteLine(budget, text);
    }
  }

  static void print(Budget budget, Session session, @Nullable String text) {
    if (text != null && !text.isEmpty()) {
      budget.output(text.length());
      Costs.scan(budget, text.length());
      session.write(text);
    }
  }

  static int read(Budget budget) {
    Session session = Session.current();
    return session.redirection() == null
        ? session.read()
        : ConsoleStreams.get_In(budget).Read(budget);
  }

  /** Returns null at the end of the input. */
  public static @Nullable String readLine(Budget budget) {
    Session session = Session.current();
    return session.redirection() == null
        ? session.readLine()
        : ConsoleStreams.get_In(budget).ReadLine(budget);
  }

  public static String readLineOrEmpty(Budget budget) {
    return Objects.requireNonNullElse(readLine(budget), "");
  }

  static String textOf(Budget budget, char @Nullable [] buffer, int index, int count) {
    char[] chars = Require.notNull(buffer, "buffer");
    Require.range(index, count, chars.length);
    Costs.text(budget, count);
    return new String(chars, index, count);
  }

  static String format(
      Budget budget, @Nullable String format, @Nullable Object @Nullable [] values) {
    return CompositeFormat.format(budget, format, values == null ? new Object[1] : values);
  }
}
