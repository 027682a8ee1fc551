package org.cblang.internal.runtime.process;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.cblang.internal.exception.CbNotSupportedException;
import org.cblang.internal.exception.HostException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.faults.Faults;
import org.jspecify.annotations.Nullable;

/** The console and the host's variables of the run that is going on in this thread. */
public final class Session implements AutoCloseable {
  private static final int NOTHING = -2;
  private static final ThreadLocal<Session> CURRENT = new ThreadLocal<>();

  private final @Nullable Session outer;
  private final @Nullable Reader in;
  private final @Nullable Writer out;
  private final @Nullable Writer error;
  private final Map<String, @Nullable Object> variables;
  private @Nullable Object redirection;
  private int peeked = NOTHING;
  private boolean afterCarriageReturn;
  private @Nullable Clock clock;

  private Session(
      @Nullable Session outer,
      @Nullable Reader in,
      @Nullable Writer out,
      @Nullable Writer error,
      Map<String, @Nullable Object> variables) {
    this.outer = outer;
    this.in = in;
    this.out = out;
    this.error = error;
    this.variables = variables;
  }

  /**
   * Starts a run on this thread, until {@link #close}. A null reader is the process's input. With
   * no writer for errors, they go where those of the run around this one do, or else nowhere.
   */
  public static Session open(
      @Nullable Reader in,
      Writer out,
      @Nullable Writer error,
      Map<String, @Nullable Object> variables) {
    Session outer = CURRENT.get();
    Session session =
        new Session(
            outer, in, out, error == null && outer != null ? outer.error : error, variables);
    CURRENT.set(session);
    return session;
  }

  /** Returns the open session; outside any, one on the process's own streams. */
  public static Session current() {
    Session session = CURRENT.get();
    return session != null ? session : new Session(null, null, null, null, new HashMap<>());
  }

  public void write(String text) {
    if (out == null) {
      System.out.print(text);
      return;
    }
    try {
      out.write(text);
    } catch (IOException e) {
      throw new HostException(e);
    }
  }

  /** Writes after all the output so far, since the two may end up in one place. */
  public void writeError(String text) {
    flush();
    if (out == null) {
      System.err.print(text);
    } else if (error != null) {
      try {
        error.write(text);
        error.flush();
      } catch (IOException e) {
        throw new HostException(e);
      }
    }
  }

  public static boolean isOpen() {
    return CURRENT.get() != null;
  }

  /** Returns the readers and writers that the library has put before this console, if any. */
  public @Nullable Object redirection() {
    return redirection;
  }

  public void redirect(Object streams) {
    redirection = streams;
  }

  /** Returns what {@link #read} will. */
  public int peek() {
    if (!isOpen()) {
      throw new CbNotSupportedException("The host has given this script no console of its own.");
    }
    peeked = read();
    return peeked;
  }

  /** Returns the next character, or -1 at the end of the input. */
  public int read() {
    flush();
    return next(Budget.current());
  }

  /** Returns the next line without its line end, or null at the end of the input. */
  public @Nullable String readLine() {
    flush();
    Budget budget = Budget.current();
    budget.allocate(Operations.STRING_BYTES);
    StringBuilder line = new StringBuilder();
    int c = next(budget);
    for (; c != -1 && c != '\n' && c != '\r'; c = next(budget)) {
      budget.allocate(4);
      line.append((char) c);
    }
    afterCarriageReturn = c == '\r';
    return c == -1 && line.length() == 0 ? null : line.toString();
  }

  /** Returns the clock that an engine's context gave to this run, if any. */
  public @Nullable Clock clock() {
    return clock;
  }

  public void setClock(@Nullable Clock clock) {
    this.clock = clock;
  }

  public @Nullable Object variable(String name) {
    return variables.get(name);
  }

  public void setVariable(String name, @Nullable Object value) {
    variables.put(name, value);
  }

  /** Flushes the output, and goes back to the run that was going on before. */
  @Override
  public void close() {
    if (outer == null) {
      CURRENT.remove();
    } else {
      CURRENT.set(outer);
    }
    try {
      flush();
    } catch (HostException e) {
      throw Faults.escape(e);
    }
  }

  /** Reads no further than it must, so that the rest of the host's reader stays the host's. */
  private int next(Budget budget) {
    budget.hostCall();
    if (peeked != NOTHING) {
      int c = peeked;
      peeked = NOTHING;
      return c;
    }
    try {
      int c = in != null ? in.read() : StandardInput.read(budget);
      if (afterCarriageReturn && c == '\n') {
        c = in != null ? in.read() : StandardInput.read(budget);
      }
      afterCarriageReturn = false;
      return c;
    } catch (IOException e) {
      throw new HostException(e);
    }
  }

  public void flush() {
    try {
      if (out == null) {
        System.out.flush();
      } else {
        out.flush();
      }
    } catch (IOException e) {
      throw new HostException(e);
    }
  }
}
