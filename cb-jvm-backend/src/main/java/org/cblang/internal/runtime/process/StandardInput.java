package org.cblang.internal.runtime.process;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.faults.Faults;
import org.jspecify.annotations.Nullable;

/**
 * The process's own input. Java cannot give a read of it a time limit, so a limited script that
 * would block leaves the read to a daemon thread, whose character the next reader gets.
 */
final class StandardInput implements Callable<Integer> {
  private static final long WAIT_MILLIS = 10;
  private static final StandardInput INSTANCE = new StandardInput();

  private final Reader reader = new InputStreamReader(System.in, StandardCharsets.UTF_8);
  private @Nullable FutureTask<Integer> pending;

  private StandardInput() {}

  /** Returns the next character, or -1 at the end of the input. */
  static int read(Budget budget) throws IOException {
    return INSTANCE.next(budget);
  }

  @Override
  public Integer call() throws IOException {
    return reader.read();
  }

  private int next(Budget budget) throws IOException {
    boolean interrupted = false;
    try {
      while (true) {
        FutureTask<Integer> read;
        synchronized (this) {
          if (pending == null && reader.ready()) {
            return reader.read();
          }
          read = pending != null ? pending : start(budget);
        }
        if (budget == Budget.NONE) {
          read.run();
        }
        try {
          budget.checkTime();
          int c = read.get(WAIT_MILLIS, TimeUnit.MILLISECONDS);
          if (claim(read)) {
            return c;
          }
        } catch (TimeoutException stillBlocked) {
          // The next pass looks at the clock.
        } catch (InterruptedException e) {
          interrupted = true;
          if (budget != Budget.NONE) {
            throw Faults.stop("interrupt");
          }
        } catch (ExecutionException e) {
          var unused = claim(read);
          throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private FutureTask<Integer> start(Budget budget) {
    FutureTask<Integer> read = new FutureTask<>(this);
    pending = read;
    if (budget != Budget.NONE) {
      Thread thread = new Thread(null, read, "cb-standard-input", 0, false);
      thread.setDaemon(true);
      thread.setContextClassLoader(null);
      thread.start();
    }
    return read;
  }

  /** Of the scripts that waited for a character, one gets it. */
  private synchronized boolean claim(FutureTask<Integer> read) {
    boolean first = pending == read;
    if (first) {
      pending = null;
    }
    return first;
  }
}
