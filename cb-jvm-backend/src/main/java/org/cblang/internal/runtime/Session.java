package org.cblang.internal.runtime;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.cblang.internal.exception.HostException;
import org.jspecify.annotations.Nullable;

/** The console and the host's variables of the run that is going on in this thread. */
public final class Session implements AutoCloseable {
  private static final ThreadLocal<Session> CURRENT = new ThreadLocal<>();

  private final @Nullable Session outer;
  private final @Nullable Reader in;
  private final @Nullable Writer out;
  private final Map<String, @Nullable Object> variables;
  private boolean afterCarriageReturn;
  private @Nullable Clock clock;

  private Session(
      @Nullable Session outer,
      @Nullable Reader in,
      @Nullable Writer out,
      Map<String, @Nullable Object> variables) {
    this.outer = outer;
    this.in = in;
    this.out = out;
    this.variables = variables;
  }

  /** Starts a run on this thread, until {@link #close}. A null reader is the process's input. */
  public static Session open(
      @Nullable Reader in, Writer out, Map<String, @Nullable Object> variables) {
    Session session = new Session(CURRENT.get(), in, out, variables);
    CURRENT.set(session);
    return session;
  }

  /** Returns the open session; outside any, one on the process's own streams. */
  public static Session current() {
    Session session = CURRENT.get();
    return session != null ? session : new Session(null, null, null, new HashMap<>());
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

  public void write(char c) {
    write(String.valueOf(c));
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

  private void flush() {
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
