package org.cblang.internal.library.time;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The members of {@code TimeZoneInfo} that carry a time from one zone to another. */
public final class ZoneConversions {
  private ZoneConversions() {}

  public static CbDateTime ConvertTime(
      Budget budget,
      CbDateTime dateTime,
      @Nullable CbTimeZoneInfo sourceTimeZone,
      @Nullable CbTimeZoneInfo destinationTimeZone) {
    CbTimeZoneInfo source = Require.notNull(sourceTimeZone, "sourceTimeZone");
    CbTimeZoneInfo destination = Require.notNull(destinationTimeZone, "destinationTimeZone");
    if (!source.isWallTime(dateTime)) {
      throw new CbArgumentException(
          "The time's Kind says that it is not in the source zone.", "sourceTimeZone");
    }
    if (source.IsInvalidTime(budget, dateTime)) {
      throw new CbArgumentException("The clocks skip this time in the source zone.", "dateTime");
    }
    return destination.timeAt(dateTime.ticks - source.offsetOfWallTime(dateTime));
  }

  public static CbDateTime ConvertTime(
      Budget budget, CbDateTime dateTime, @Nullable CbTimeZoneInfo destinationTimeZone) {
    return ConvertTime(
        budget,
        dateTime,
        dateTime.isUtc() ? CbTimeZoneInfo.get_Utc() : CbTimeZoneInfo.get_Local(budget),
        destinationTimeZone);
  }

  public static CbDateTimeOffset ConvertTime(
      Budget budget,
      CbDateTimeOffset dateTimeOffset,
      @Nullable CbTimeZoneInfo destinationTimeZone) {
    long offset =
        Require.notNull(destinationTimeZone, "destinationTimeZone")
            .GetUtcOffset(budget, dateTimeOffset)
            .ticks;
    long wall = dateTimeOffset.position() + offset;
    return Ticks.isDate(wall)
        ? new CbDateTimeOffset(wall, offset)
        : new CbDateTimeOffset(Ticks.clampToDate(wall), 0);
  }

  public static CbDateTime ConvertTimeFromUtc(
      Budget budget, CbDateTime dateTime, @Nullable CbTimeZoneInfo destinationTimeZone) {
    return ConvertTime(budget, dateTime, CbTimeZoneInfo.get_Utc(), destinationTimeZone);
  }

  public static CbDateTime ConvertTimeToUtc(Budget budget, CbDateTime dateTime) {
    return ConvertTime(budget, dateTime, CbTimeZoneInfo.get_Utc());
  }

  public static CbDateTime ConvertTimeToUtc(
      Budget budget, CbDateTime dateTime, @Nullable CbTimeZoneInfo sourceTimeZone) {
    return ConvertTime(budget, dateTime, sourceTimeZone, CbTimeZoneInfo.get_Utc());
  }

  public static CbDateTime ConvertTimeBySystemTimeZoneId(
      Budget budget, CbDateTime dateTime, @Nullable String destinationTimeZoneId) {
    return ConvertTime(
        budget, dateTime, CbTimeZoneInfo.FindSystemTimeZoneById(budget, destinationTimeZoneId));
  }

  public static CbDateTimeOffset ConvertTimeBySystemTimeZoneId(
      Budget budget, CbDateTimeOffset dateTimeOffset, @Nullable String destinationTimeZoneId) {
    return ConvertTime(
        budget,
        dateTimeOffset,
        CbTimeZoneInfo.FindSystemTimeZoneById(budget, destinationTimeZoneId));
  }

  public static CbDateTime ConvertTimeBySystemTimeZoneId(
      Budget budget,
      CbDateTime dateTime,
      @Nullable String sourceTimeZoneId,
      @Nullable String destinationTimeZoneId) {
    CbTimeZoneInfo local = CbTimeZoneInfo.get_Local(budget);
    boolean fromLocal = dateTime.isLocal() && local.get_Id().equals(sourceTimeZoneId);
    return ConvertTime(
        budget,
        dateTime,
        fromLocal ? local : CbTimeZoneInfo.FindSystemTimeZoneById(budget, sourceTimeZoneId),
        CbTimeZoneInfo.FindSystemTimeZoneById(budget, destinationTimeZoneId));
  }
}
