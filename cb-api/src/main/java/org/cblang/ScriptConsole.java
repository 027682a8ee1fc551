package org.cblang;

import java.io.Reader;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.runtime.process.Session;

/**
 * Gives the scripts that this thread calls a console of the host's choice, in place of {@link
 * System#in} and {@link System#out}. Consoles nest. Close one on the thread that opened it.
 *
 * <pre>{@code
 * try (ScriptConsole console = ScriptConsole.open(Reader.nullReader(), log)) {
 *   rule.price(order);
 * }
 * }</pre>
 */
public final class ScriptConsole implements AutoCloseable {
  private final Session session;
  private boolean closed;

  private ScriptConsole(Session session) {
    this.session = session;
  }

  /** Starts using a reader and a writer. The writer is flushed before each read. */
  public static ScriptConsole open(Reader in, Writer out) {
    return new ScriptConsole(
        Session.open(Objects.requireNonNull(in), Objects.requireNonNull(out), null, Map.of()));
  }

  /**
   * Does the same, with a writer for {@code Console.Error}. Without one, that text goes where the
   * console opened before sends it, or else nowhere.
   */
  public static ScriptConsole open(Reader in, Writer out, Writer error) {
    return new ScriptConsole(
        Session.open(
            Objects.requireNonNull(in),
            Objects.requireNonNull(out),
            Objects.requireNonNull(error),
            Map.of()));
  }

  /**
   * Flushes the writer, and goes back to the console that was in use before. Neither the reader nor
   * the writer is closed. Closing again does nothing.
   *
   * @throws IllegalStateException on another thread, or while a console opened later is still open
   */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    if (!session.equals(Session.current())) {
      throw new IllegalStateException(
          "close a console on the thread that opened it, after those opened later");
    }
    closed = true;
    session.close();
  }
}
