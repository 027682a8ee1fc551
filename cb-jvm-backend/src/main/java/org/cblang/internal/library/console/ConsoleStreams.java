package org.cblang.internal.library.console;

import org.cblang.internal.exception.CbNotSupportedException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.unicode.CbEncoding;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.process.Session;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code System.Console} that treat it as readers and writers. */
public final class ConsoleStreams {
  private static final int OWN_BYTES = 128;

  private CbTextReader in = new Input();
  private CbTextWriter out = new Output(false);
  private CbTextWriter error = new Output(true);

  private ConsoleStreams() {}

  /** They belong to one run, so that no script can change another's console, or the JVM's. */
  private static ConsoleStreams current(Budget budget) {
    Session session = Session.current();
    if (session.redirection() instanceof ConsoleStreams known) {
      return known;
    }
    budget.allocate(OWN_BYTES);
    ConsoleStreams made = new ConsoleStreams();
    session.redirect(made);
    return made;
  }

  private static ConsoleStreams changeable(Budget budget) {
    if (!Session.isOpen()) {
      throw new CbNotSupportedException("The host has given this script no console of its own.");
    }
    return current(budget);
  }

  public static CbTextReader get_In(Budget budget) {
    return current(budget).in;
  }

  public static CbTextWriter get_Out(Budget budget) {
    return current(budget).out;
  }

  public static CbTextWriter get_Error(Budget budget) {
    return current(budget).error;
  }

  public static void SetIn(Budget budget, @Nullable CbTextReader newIn) {
    changeable(budget).in = Require.notNull(newIn, "newIn");
  }

  public static void SetOut(Budget budget, @Nullable CbTextWriter newOut) {
    changeable(budget).out = Require.notNull(newOut, "newOut");
  }

  public static void SetError(Budget budget, @Nullable CbTextWriter newError) {
    changeable(budget).error = Require.notNull(newError, "newError");
  }

  /** Reads one character, if there is one. Nothing is echoed either way. */
  @Signature("static ConsoleKeyInfo ReadKey(bool intercept = false)")
  public static ConsoleKeyInfo readKey(Budget budget, boolean intercept) {
    return new ConsoleKeyInfo((char) Math.max(Terminal.read(budget), 0));
  }

  @Signature("class System.IO.TextReader")
  private static final class Input extends CbTextReader {
    @Override
    public int Peek(Budget budget) {
      return Session.current().peek();
    }

    @Override
    public int Read(Budget budget) {
      return Session.current().read();
    }

    @Override
    public @Nullable String ReadLine(Budget budget) {
      return Session.current().readLine();
    }
  }

  @Signature("class System.IO.TextWriter")
  private static final class Output extends CbTextWriter {
    private final boolean isError;

    Output(boolean isError) {
      this.isError = isError;
    }

    @Override
    public CbEncoding get_Encoding() {
      return CbEncoding.get_Default();
    }

    @Override
    public void Write(Budget budget, char value) {
      Write(budget, String.valueOf(value));
    }

    @Override
    public void Write(Budget budget, @Nullable String value) {
      if (!isError) {
        Terminal.print(budget, Session.current(), value);
      } else if (value != null) {
        budget.output(value.length());
        Costs.scan(budget, value.length());
        Session.current().writeError(value);
      }
    }

    @Override
    public void Flush(Budget budget) {
      budget.hostCall();
      Session.current().flush();
    }
  }
}
