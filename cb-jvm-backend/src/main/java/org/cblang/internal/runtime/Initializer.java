package org.cblang.internal.runtime;

import java.util.HashMap;
import java.util.Map;
import org.cblang.internal.runtime.faults.Faults;
import org.jspecify.annotations.Nullable;

/**
 * One run of a class's static initializer. Other threads wait for it, each within its own budget.
 * As in .NET (ECMA-335, II.10.5.3.3), a thread whose wait would be a deadlock goes on instead, and
 * sees the fields as they are.
 */
public final class Initializer {
  private static final long WAIT_MILLIS = 5;

  /** Guards both tables, which hold a class or a thread only while it runs or waits. */
  private static final Object LOCK = new Object();

  private static final Map<Object, Initializer> RUNNING = new HashMap<>();
  private static final Map<Thread, Initializer> AWAITED = new HashMap<>();

  private static volatile boolean servesJava = true;

  /** Generated code sets this before {@link #end}, since a call may overflow the stack. */
  public volatile boolean ended;

  private final Object type;
  private final Thread thread = Thread.currentThread();

  private Initializer(Object type) {
    this.type = type;
  }

  /**
   * Waits until no other thread initializes a type. The caller then runs the initializer, unless
   * that has been done meanwhile, and ends the run.
   *
   * @return null if this thread runs the initializer already, or one that the running thread awaits
   */
  public static @Nullable Initializer begin(Object type, Budget budget) {
    Initializer mine = new Initializer(type);
    synchronized (LOCK) {
      for (Initializer other = RUNNING.get(type);
          other != null && !other.ended;
          other = RUNNING.get(type)) {
        if (other.dependsOn(mine.thread)) {
          return null;
        }
        other.await(budget);
      }
      RUNNING.put(type, mine);
      return mine;
    }
  }

  /**
   * Tells whether Java code may read a jar's static fields. It does so unannounced, so a class with
   * such fields must be initialized when the JVM initializes it, which may be earlier than C# says.
   */
  public static boolean servesJava() {
    return servesJava;
  }

  /** Says that the process runs nothing but the program. */
  public static void forgetJava() {
    servesJava = false;
  }

  public void end() {
    synchronized (LOCK) {
      ended = true;
      RUNNING.remove(type, this);
      LOCK.notifyAll();
    }
  }

  /** The chain has no cycle, because the thread that would close one never joins it. */
  private boolean dependsOn(Thread waiter) {
    for (Initializer run = this; run != null && !run.ended; run = AWAITED.get(run.thread)) {
      if (run.thread == waiter) {
        return true;
      }
    }
    return false;
  }

  private void await(Budget budget) {
    Thread waiter = Thread.currentThread();
    boolean interrupted = false;
    try {
      AWAITED.put(waiter, this);
      while (!ended) {
        budget.checkTime();
        try {
          LOCK.wait(WAIT_MILLIS);
        } catch (InterruptedException e) {
          interrupted = true;
          if (budget != Budget.NONE) {
            throw Faults.stop("interrupt");
          }
        }
      }
    } finally {
      AWAITED.remove(waiter);
      if (interrupted) {
        waiter.interrupt();
      }
    }
  }
}
