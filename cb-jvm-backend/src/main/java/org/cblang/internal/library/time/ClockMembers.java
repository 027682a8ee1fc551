package org.cblang.internal.library.time;

import org.cblang.internal.signature.Signature;

/** What {@code DateTime}, {@code DateTimeOffset} and {@code TimeOnly} share: the time of day. */
public final class ClockMembers {
  private ClockMembers() {}

  @Signature("long Ticks { get; }")
  public static long ticks(TickValue<?> value) {
    return value.ticks;
  }

  @Signature("int Hour { get; }")
  public static int hour(TickValue<?> value) {
    return (int) (value.ticks / Ticks.PER_HOUR % 24);
  }

  @Signature("int Minute { get; }")
  public static int minute(TickValue<?> value) {
    return (int) (value.ticks / Ticks.PER_MINUTE % 60);
  }

  @Signature("int Second { get; }")
  public static int second(TickValue<?> value) {
    return (int) (value.ticks / Ticks.PER_SECOND % 60);
  }

  @Signature("int Millisecond { get; }")
  public static int millisecond(TickValue<?> value) {
    return (int) (value.ticks / Ticks.PER_MILLISECOND % 1000);
  }

  @Signature("int Microsecond { get; }")
  public static int microsecond(TickValue<?> value) {
    return (int) (value.ticks / Ticks.PER_MICROSECOND % 1000);
  }

  @Signature("int Nanosecond { get; }")
  public static int nanosecond(TickValue<?> value) {
    return (int) (value.ticks % Ticks.PER_MICROSECOND) * Ticks.NANOS;
  }
}
