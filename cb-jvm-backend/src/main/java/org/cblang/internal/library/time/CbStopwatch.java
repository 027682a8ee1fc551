package org.cblang.internal.library.time;

import org.cblang.internal.signature.Signature;

/** Measures real time, whichever clock the host has set. */
@Signature("sealed class System.Diagnostics.Stopwatch")
public final class CbStopwatch {
  private boolean running;
  private long started;
  private long nanos;

  public static long get_Frequency() {
    return Ticks.PER_SECOND * Ticks.NANOS;
  }

  public static boolean get_IsHighResolution() {
    return true;
  }

  public static long GetTimestamp() {
    return System.nanoTime();
  }

  public static CbTimeSpan GetElapsedTime(long startingTimestamp) {
    return GetElapsedTime(startingTimestamp, GetTimestamp());
  }

  public static CbTimeSpan GetElapsedTime(long startingTimestamp, long endingTimestamp) {
    return new CbTimeSpan((endingTimestamp - startingTimestamp) / Ticks.NANOS);
  }

  public static CbStopwatch StartNew() {
    CbStopwatch watch = new CbStopwatch();
    watch.Start();
    return watch;
  }

  public boolean get_IsRunning() {
    return running;
  }

  public long get_ElapsedTicks() {
    return nanos + (running ? GetTimestamp() - started : 0);
  }

  public CbTimeSpan get_Elapsed() {
    return GetElapsedTime(0, get_ElapsedTicks());
  }

  public long get_ElapsedMilliseconds() {
    return get_Elapsed().ticks / Ticks.PER_MILLISECOND;
  }

  public void Start() {
    if (!running) {
      running = true;
      started = GetTimestamp();
    }
  }

  public void Stop() {
    nanos = get_ElapsedTicks();
    running = false;
  }

  public void Reset() {
    nanos = 0;
    running = false;
  }

  public void Restart() {
    Reset();
    Start();
  }

  @Override
  public String toString() {
    return get_Elapsed().toString();
  }
}
