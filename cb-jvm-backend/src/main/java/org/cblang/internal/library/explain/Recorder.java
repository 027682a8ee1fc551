package org.cblang.internal.library.explain;

import java.util.HashMap;
import java.util.Map;
import org.cblang.internal.runtime.types.View;
import org.jspecify.annotations.Nullable;

/** What one program's expressions report to. Each thread has its own recording, or none. */
public final class Recorder {
  /** Set only during a call, so that no thread keeps a script's values. */
  @SuppressWarnings("ThreadLocalUsage") // One program's call may run another's.
  private final ThreadLocal<@Nullable Map<Integer, History>> recording = new ThreadLocal<>();

  /** Runs something, and returns the history of each expression that started on this thread. */
  public Map<Integer, History> during(Runnable call) {
    Map<Integer, History> outer = recording.get();
    Map<Integer, History> histories = new HashMap<>();
    recording.set(histories);
    try {
      call.run();
    } finally {
      if (outer == null) {
        recording.remove();
      } else {
        recording.set(outer);
      }
    }
    return histories;
  }

  public static void start(Object recorder, int probe) {
    History history = ((Recorder) recorder).historyOf(probe);
    if (history != null) {
      history.start();
    }
  }

  public static void finish(Object recorder, int probe, @Nullable Object value) {
    History history = ((Recorder) recorder).historyOf(probe);
    if (history != null) {
      history.finish(View.unwrap(value));
    }
  }

  private @Nullable History historyOf(int probe) {
    Map<Integer, History> histories = recording.get();
    return histories == null ? null : histories.computeIfAbsent(probe, unused -> new History());
  }
}
