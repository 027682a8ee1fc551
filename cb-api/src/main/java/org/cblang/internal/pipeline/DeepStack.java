package org.cblang.internal.pipeline;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs a compilation whose trees may be too deep for the caller's stack. */
final class DeepStack {
  /** The nesting that about a gigabyte of stack holds; a system may refuse a larger thread. */
  static final int MAX_NESTING = 200_000;

  /** Twice what the default limit allows for: 200 levels in 512 KB. */
  private static final long BYTES_PER_LEVEL = 5 * 1024;

  private DeepStack() {}

  static <T> T call(int nesting, Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "cb-compiler", nesting * BYTES_PER_LEVEL);
    thread.setDaemon(true);
    thread.start();
    try {
      return Objects.requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException e) {
      if (e.getCause() != null) {
        Throwables.throwIfUnchecked(e.getCause());
      }
      throw new IllegalStateException(e);
    }
  }
}
