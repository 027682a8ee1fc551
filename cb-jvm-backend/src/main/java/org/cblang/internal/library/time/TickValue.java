package org.cblang.internal.library.time;

import org.cblang.internal.library.numbers.Scalar;

/** A date, a time or a span: all are a count of ticks. */
public abstract class TickValue<T extends TickValue<T>> extends Scalar<T> {
  /** For a date or a time, what a clock on the wall shows. */
  public final long ticks;

  TickValue(long ticks) {
    this.ticks = ticks;
  }

  /** Returns the same kind of value at another count, which it checks. */
  abstract T withTicks(long other);

  /** Returns the count by which values are compared. */
  long position() {
    return ticks;
  }

  @Override
  public final int compareTo(T other) {
    return Long.compare(position(), other.position());
  }

  @Override
  protected final int hash() {
    return Long.hashCode(position());
  }
}
