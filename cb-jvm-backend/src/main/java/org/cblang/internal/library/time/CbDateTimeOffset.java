package org.cblang.internal.library.time;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.process.ScriptClock;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.DateTimeOffset}. Values are compared by the instant that they stand for. */
@Signature(
    "struct System.DateTimeOffset : IComparable, IComparable<DateTimeOffset>, IEquatable<DateTimeOffset>, IFormattable")
public final class CbDateTimeOffset extends TickValue<CbDateTimeOffset> {
  public static final long MAX_OFFSET = 14 * Ticks.PER_HOUR;

  public static final CbDateTimeOffset DEFAULT = new CbDateTimeOffset(0, 0);

  private final int offsetMinutes;

  CbDateTimeOffset(long ticks, long offset) {
    super(Ticks.requireDate(ticks, "value"));
    if (offset % Ticks.PER_MINUTE != 0) {
      throw new CbArgumentException("Offset must be specified in whole minutes.", "offset");
    }
    if (offset < -MAX_OFFSET || offset > MAX_OFFSET) {
      throw new CbArgumentOutOfRangeException(
          "offset", "Offset must be within plus or minus 14 hours.");
    }
    Ticks.requireDate(ticks - offset, "offset");
    this.offsetMinutes = (int) (offset / Ticks.PER_MINUTE);
  }

  /** Keeps the instant, but for what is finer than a tick. */
  public static CbDateTimeOffset from(OffsetDateTime time) {
    return from(time.toInstant()).atOffset(Ticks.of(time.getOffset()));
  }

  public static CbDateTimeOffset from(Instant instant) {
    return new CbDateTimeOffset(Ticks.of(instant), 0);
  }

  public OffsetDateTime toOffsetDateTime() {
    return Ticks.toDateTime(ticks).atOffset(ZoneOffset.ofTotalSeconds(60 * offsetMinutes));
  }

  public Instant toInstant() {
    return Ticks.toInstant(position());
  }

  @Signature("new(DateTime dateTime)")
  @Signature("static implicit operator DateTimeOffset(DateTime dateTime)")
  public static CbDateTimeOffset create(Budget budget, CbDateTime dateTime) {
    return new CbDateTimeOffset(dateTime.ticks, dateTime.offset(budget));
  }

  @Signature("new(DateTime dateTime, TimeSpan offset)")
  public static CbDateTimeOffset create(Budget budget, CbDateTime dateTime, CbTimeSpan offset) {
    if ((dateTime.isUtc() || dateTime.isLocal()) && dateTime.offset(budget) != offset.ticks) {
      throw new CbArgumentException(
          "The offset is not the one that the time's kind gives it.", "offset");
    }
    return create(dateTime.ticks, offset);
  }

  @Signature("new(long ticks, TimeSpan offset)")
  public static CbDateTimeOffset create(long ticks, CbTimeSpan offset) {
    return new CbDateTimeOffset(ticks, offset.ticks);
  }

  @Signature("new(DateOnly date, TimeOnly time, TimeSpan offset)")
  public static CbDateTimeOffset create(CbDateOnly date, CbTimeOnly time, CbTimeSpan offset) {
    return create(date.ticks + time.ticks, offset);
  }

  @Signature("new(int year, int month, int day, int hour, int minute, int second, TimeSpan offset)")
  public static CbDateTimeOffset create(
      int year, int month, int day, int hour, int minute, int second, CbTimeSpan offset) {
    return create(year, month, day, hour, minute, second, 0, 0, offset);
  }

  @Signature(
      "new(int year, int month, int day, int hour, int minute, int second, int millisecond, TimeSpan offset)")
  public static CbDateTimeOffset create(
      int year,
      int month,
      int day,
      int hour,
      int minute,
      int second,
      int millisecond,
      CbTimeSpan offset) {
    return create(year, month, day, hour, minute, second, millisecond, 0, offset);
  }

  @Signature(
      "new(int year, int month, int day, int hour, int minute, int second, int millisecond, int microsecond, TimeSpan offset)")
  public static CbDateTimeOffset create(
      int year,
      int month,
      int day,
      int hour,
      int minute,
      int second,
      int millisecond,
      int microsecond,
      CbTimeSpan offset) {
    return create(
        Ticks.ofDate(year, month, day)
            + Ticks.ofTime(hour, minute, second, millisecond, microsecond),
        offset);
  }

  public static CbDateTimeOffset get_MinValue() {
    return DEFAULT;
  }

  public static CbDateTimeOffset get_MaxValue() {
    return new CbDateTimeOffset(Ticks.MAX, 0);
  }

  public static CbDateTimeOffset get_UnixEpoch() {
    return new CbDateTimeOffset(Ticks.UNIX_EPOCH, 0);
  }

  public static CbDateTimeOffset get_UtcNow(Budget budget) {
    return from(ScriptClock.current(budget).instant());
  }

  public static CbDateTimeOffset get_Now(Budget budget) {
    return get_UtcNow(budget).ToLocalTime(budget);
  }

  public static CbDateTimeOffset FromUnixTimeSeconds(long seconds) {
    return fromUnixTime(seconds, Ticks.PER_SECOND, "seconds");
  }

  public static CbDateTimeOffset FromUnixTimeMilliseconds(long milliseconds) {
    return fromUnixTime(milliseconds, Ticks.PER_MILLISECOND, "milliseconds");
  }

  private static CbDateTimeOffset fromUnixTime(long count, long unit, String name) {
    long most = Ticks.MAX / unit;
    long ticks = Ticks.UNIX_EPOCH + Math.max(-most, Math.min(count, most)) * unit;
    return new CbDateTimeOffset(Ticks.requireDate(ticks, name), 0);
  }

  public long ToUnixTimeSeconds() {
    return Math.floorDiv(position() - Ticks.UNIX_EPOCH, Ticks.PER_SECOND);
  }

  public long ToUnixTimeMilliseconds() {
    return Math.floorDiv(position() - Ticks.UNIX_EPOCH, Ticks.PER_MILLISECOND);
  }

  public static CbDateTimeOffset FromFileTime(Budget budget, long fileTime) {
    return create(budget, CbDateTime.FromFileTime(budget, fileTime));
  }

  public long ToFileTime(Budget budget) {
    return get_UtcDateTime().ToFileTime(budget);
  }

  public CbTimeSpan get_Offset() {
    return new CbTimeSpan(offset());
  }

  public int get_TotalOffsetMinutes() {
    return offsetMinutes;
  }

  public long get_UtcTicks() {
    return position();
  }

  public CbDateTime get_DateTime() {
    return CbDateTime.unspecified(ticks);
  }

  public CbDateTime get_Date() {
    return get_DateTime().get_Date();
  }

  public CbDateTime get_UtcDateTime() {
    return CbDateTime.utc(position());
  }

  public CbDateTime get_LocalDateTime(Budget budget) {
    return get_UtcDateTime().ToLocalTime(budget);
  }

  public CbDateTimeOffset ToOffset(CbTimeSpan offset) {
    return atOffset(offset.ticks);
  }

  public CbDateTimeOffset ToUniversalTime() {
    return atOffset(0);
  }

  public CbDateTimeOffset ToLocalTime(Budget budget) {
    return atOffset(CbTimeZoneInfo.get_Local(budget).offsetAt(position()));
  }

  public boolean EqualsExact(CbDateTimeOffset other) {
    return ticks == other.ticks && offsetMinutes == other.offsetMinutes;
  }

  @Signature("void Deconstruct(out DateOnly date, out TimeOnly time, out TimeSpan offset)")
  public void deconstruct(Ref<CbDateOnly> date, Ref<CbTimeOnly> time, Ref<CbTimeSpan> offset) {
    get_DateTime().deconstruct(date, time);
    offset.set(get_Offset());
  }

  long offset() {
    return offsetMinutes * Ticks.PER_MINUTE;
  }

  CbDateTimeOffset atOffset(long offset) {
    return new CbDateTimeOffset(position() + offset, offset);
  }

  @Override
  long position() {
    return ticks - offset();
  }

  @Override
  CbDateTimeOffset withTicks(long other) {
    return new CbDateTimeOffset(other, offset());
  }

  @Override
  public String format(Budget budget, @Nullable String format) {
    CbDateTimeOffset shown = DatePatterns.isUniversal(format) ? ToUniversalTime() : this;
    return DateFormat.write(budget, shown, DatePatterns.ofDateTimeOffset(format));
  }
}
