package org.cblang.internal.library.time;

import java.time.LocalDateTime;
import java.time.Year;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.process.ScriptClock;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.DateTime}. Its kind takes no part in comparisons. */
@Signature(
    "struct System.DateTime : IComparable, IComparable<DateTime>, IEquatable<DateTime>, IFormattable")
public final class CbDateTime extends TickValue<CbDateTime> {
  public static final CbDateTime DEFAULT = unspecified(0);

  private static final long FILE_TIME_EPOCH = 584_388 * Ticks.PER_DAY;
  private static final long OLE_EPOCH = 693_593 * Ticks.PER_DAY;
  private static final long MILLISECONDS_PER_DAY = Ticks.PER_DAY / Ticks.PER_MILLISECOND;
  private static final int MIN_OLE_DAY = -657_435;

  /** Where {@code ToBinary} puts the kind. */
  private static final int KIND_SHIFT = 62;

  /** One of the named values. */
  final CbDateTimeKind kind;

  /** Whether a local time is the first of the two that read alike when the clocks go back. */
  final boolean isFirstOfTwo;

  CbDateTime(long ticks, CbDateTimeKind kind, boolean isFirstOfTwo) {
    super(Ticks.requireDate(ticks, "value"));
    this.kind = kind;
    this.isFirstOfTwo = isFirstOfTwo;
  }

  public static CbDateTime unspecified(long ticks) {
    return new CbDateTime(ticks, CbDateTimeKind.Unspecified, false);
  }

  public static CbDateTime utc(long ticks) {
    return new CbDateTime(ticks, CbDateTimeKind.Utc, false);
  }

  /** Drops what is finer than a tick. */
  public static CbDateTime from(LocalDateTime time) {
    return unspecified(Ticks.of(time));
  }

  public LocalDateTime toLocalDateTime() {
    return Ticks.toDateTime(ticks);
  }

  @Signature("new(long ticks, DateTimeKind kind = Unspecified)")
  public static CbDateTime create(long ticks, CbDateTimeKind kind) {
    return new CbDateTime(Ticks.requireDate(ticks, "ticks"), kind.named(), false);
  }

  @Signature("new(int year, int month, int day)")
  public static CbDateTime create(int year, int month, int day) {
    return unspecified(Ticks.ofDate(year, month, day));
  }

  @Signature(
      "new(int year, int month, int day, int hour, int minute, int second, DateTimeKind kind = Unspecified)")
  public static CbDateTime create(
      int year, int month, int day, int hour, int minute, int second, CbDateTimeKind kind) {
    return create(year, month, day, hour, minute, second, 0, 0, kind);
  }

  @Signature(
      "new(int year, int month, int day, int hour, int minute, int second, int millisecond, DateTimeKind kind = Unspecified)")
  public static CbDateTime create(
      int year,
      int month,
      int day,
      int hour,
      int minute,
      int second,
      int millisecond,
      CbDateTimeKind kind) {
    return create(year, month, day, hour, minute, second, millisecond, 0, kind);
  }

  @Signature(
      "new(int year, int month, int day, int hour, int minute, int second, int millisecond, int microsecond, DateTimeKind kind = Unspecified)")
  public static CbDateTime create(
      int year,
      int month,
      int day,
      int hour,
      int minute,
      int second,
      int millisecond,
      int microsecond,
      CbDateTimeKind kind) {
    return create(
        Ticks.ofDate(year, month, day)
            + Ticks.ofTime(hour, minute, second, millisecond, microsecond),
        kind);
  }

  @Signature("new(DateOnly date, TimeOnly time, DateTimeKind kind = Unspecified)")
  public static CbDateTime create(CbDateOnly date, CbTimeOnly time, CbDateTimeKind kind) {
    return create(date.ticks + time.ticks, kind);
  }

  public static CbDateTime get_MinValue() {
    return DEFAULT;
  }

  public static CbDateTime get_MaxValue() {
    return unspecified(Ticks.MAX);
  }

  public static CbDateTime get_UnixEpoch() {
    return utc(Ticks.UNIX_EPOCH);
  }

  public static CbDateTime get_UtcNow(Budget budget) {
    return utc(Ticks.of(ScriptClock.current(budget).instant()));
  }

  public static CbDateTime get_Now(Budget budget) {
    return get_UtcNow(budget).ToLocalTime(budget);
  }

  public static CbDateTime get_Today(Budget budget) {
    return get_Now(budget).get_Date();
  }

  public static int DaysInMonth(int year, int month) {
    return Ticks.daysInMonth(year, month);
  }

  public static boolean IsLeapYear(int year) {
    return Year.isLeap(Ticks.requireYear(year));
  }

  public static CbDateTime SpecifyKind(CbDateTime value, CbDateTimeKind kind) {
    return create(value.ticks, kind);
  }

  public CbDateTimeKind get_Kind() {
    return kind;
  }

  public CbDateTime get_Date() {
    return withTicks(ticks - ticks % Ticks.PER_DAY);
  }

  boolean isUtc() {
    return kind.equals(CbDateTimeKind.Utc);
  }

  boolean isLocal() {
    return kind.equals(CbDateTimeKind.Local);
  }

  /** Returns the offset from UTC, where a time of no kind is taken for a local one. */
  public long offset(Budget budget) {
    return isUtc() ? 0 : CbTimeZoneInfo.get_Local(budget).offsetOfWallTime(this);
  }

  public CbDateTime ToUniversalTime(Budget budget) {
    return utc(Ticks.clampToDate(ticks - offset(budget)));
  }

  public CbDateTime ToLocalTime(Budget budget) {
    return isLocal() ? this : CbTimeZoneInfo.get_Local(budget).timeAt(ticks);
  }

  public boolean IsDaylightSavingTime(Budget budget) {
    return !isUtc() && CbTimeZoneInfo.get_Local(budget).IsDaylightSavingTime(budget, this);
  }

  @Signature("void Deconstruct(out DateOnly date, out TimeOnly time)")
  public void deconstruct(Ref<CbDateOnly> date, Ref<CbTimeOnly> time) {
    date.set(CbDateOnly.FromDateTime(this));
    time.set(CbTimeOnly.FromDateTime(this));
  }

  @Signature("void Deconstruct(out int year, out int month, out int day)")
  public void deconstruct(Ref<Integer> year, Ref<Integer> month, Ref<Integer> day) {
    CbDateOnly.FromDateTime(this).deconstruct(year, month, day);
  }

  public String ToShortDateString(Budget budget) {
    return format(budget, "d");
  }

  public String ToLongDateString(Budget budget) {
    return format(budget, "D");
  }

  public String ToShortTimeString(Budget budget) {
    return format(budget, "t");
  }

  public String ToLongTimeString(Budget budget) {
    return format(budget, "T");
  }

  /** A local time is stored as UTC, so that it means the same moment in another zone. */
  public long ToBinary(Budget budget) {
    return (isLocal() ? ToUniversalTime(budget).ticks : ticks) | (kind.value() << KIND_SHIFT);
  }

  public static CbDateTime FromBinary(Budget budget, long dateData) {
    long ticks = dateData & ((1L << KIND_SHIFT) - 1);
    if (!Ticks.isDate(ticks)) {
      throw new CbArgumentException("The data is not a DateTime's.", "dateData");
    }
    return dateData < 0
        ? utc(ticks).ToLocalTime(budget)
        : create(ticks, CbDateTimeKind.of(dateData >>> KIND_SHIFT));
  }

  public long ToFileTime(Budget budget) {
    return ToUniversalTime(budget).ToFileTimeUtc(budget);
  }

  public long ToFileTimeUtc(Budget budget) {
    return Ticks.requireDate(
        (isLocal() ? ToUniversalTime(budget).ticks : ticks) - FILE_TIME_EPOCH, "fileTime");
  }

  public static CbDateTime FromFileTime(Budget budget, long fileTime) {
    return FromFileTimeUtc(fileTime).ToLocalTime(budget);
  }

  public static CbDateTime FromFileTimeUtc(long fileTime) {
    return utc(Ticks.requireDate(fileTime, "fileTime") + FILE_TIME_EPOCH);
  }

  /** Before its epoch an OLE date counts the days backward, but the time of day still forward. */
  public double ToOADate() {
    long milliseconds = (ticks < Ticks.PER_DAY ? ticks : ticks - OLE_EPOCH) / Ticks.PER_MILLISECOND;
    long days = Math.floorDiv(milliseconds, MILLISECONDS_PER_DAY);
    if (days <= MIN_OLE_DAY) {
      throw new CbOverflowException("Not a legal OleAut date.");
    }
    long time = milliseconds - days * MILLISECONDS_PER_DAY;
    return (double) (days * MILLISECONDS_PER_DAY + (days < 0 ? -time : time))
        / MILLISECONDS_PER_DAY;
  }

  public static CbDateTime FromOADate(double d) {
    long milliseconds = (long) (d * MILLISECONDS_PER_DAY + Math.copySign(0.5, d));
    long time = milliseconds % MILLISECONDS_PER_DAY;
    long ticks = OLE_EPOCH + (milliseconds - time + Math.abs(time)) * Ticks.PER_MILLISECOND;
    if (!(d > MIN_OLE_DAY && d * Ticks.PER_DAY < Ticks.MAX) || !Ticks.isDate(ticks)) {
      throw new CbArgumentException("Not a legal OleAut date.");
    }
    return unspecified(ticks);
  }

  @Override
  CbDateTime withTicks(long other) {
    return new CbDateTime(other, kind, isFirstOfTwo);
  }

  @Override
  public String format(Budget budget, @Nullable String format) {
    boolean universal = "U".equals(format);
    return DateFormat.write(
        budget, universal ? ToUniversalTime(budget) : this, DatePatterns.ofDateTime(format));
  }
}
