package org.cblang.internal.library.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbTimeZoneNotFoundException;
import org.cblang.internal.library.collections.CbReadOnlyCollection;
import org.cblang.internal.library.core.CbEquatable;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.process.ScriptClock;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A zone of the IANA database, whose rules are the JDK's. {@link ZoneConversions} has the rest. */
@Signature("sealed class System.TimeZoneInfo : IEquatable<TimeZoneInfo>")
public final class CbTimeZoneInfo implements CbEquatable<@Nullable CbTimeZoneInfo> {
  private static final String UTC_ID = "UTC";
  private static final String UTC_NAME = "Coordinated Universal Time";
  private static final CbTimeZoneInfo UTC = new CbTimeZoneInfo(ZoneOffset.UTC, CbDateTimeKind.Utc);
  private static final CbTimeZoneInfo LOCAL_UTC =
      new CbTimeZoneInfo(ZoneOffset.UTC, CbDateTimeKind.Local);

  /** What a search of a zone's rules costs. */
  private static final int RULE_STEPS = 8;

  private final ZoneId zone;

  /** The kind of this zone's times. */
  final CbDateTimeKind kind;

  private CbTimeZoneInfo(ZoneId zone, CbDateTimeKind kind) {
    this.zone = zone;
    this.kind = kind;
  }

  public static CbTimeZoneInfo from(ZoneId zone) {
    return zone.equals(ZoneOffset.UTC) ? UTC : new CbTimeZoneInfo(zone, CbDateTimeKind.Unspecified);
  }

  public ZoneId toZoneId() {
    return zone;
  }

  public static CbTimeZoneInfo get_Utc() {
    return UTC;
  }

  public static CbTimeZoneInfo get_Local(Budget budget) {
    ZoneId zone = ScriptClock.current(budget).getZone();
    return zone.equals(ZoneOffset.UTC) ? LOCAL_UTC : new CbTimeZoneInfo(zone, CbDateTimeKind.Local);
  }

  public static CbTimeZoneInfo FindSystemTimeZoneById(Budget budget, @Nullable String id) {
    CbTimeZoneInfo found = find(budget, Require.notNull(id, "id"));
    if (found == null) {
      throw new CbTimeZoneNotFoundException(
          "No time zone has this ID. Use an IANA name, such as 'Europe/Paris'.");
    }
    return found;
  }

  @Signature("static bool TryFindSystemTimeZoneById(string id, out TimeZoneInfo timeZoneInfo)")
  @SuppressWarnings("NullAway") // It does not see that this Ref takes null.
  public static boolean tryFind(
      Budget budget, @Nullable String id, Ref<@Nullable CbTimeZoneInfo> timeZoneInfo) {
    CbTimeZoneInfo found = id == null ? null : find(budget, id);
    timeZoneInfo.set(found);
    return found != null;
  }

  /** Java would also make a zone of an offset such as "+02:00". */
  private static @Nullable CbTimeZoneInfo find(Budget budget, String id) {
    Costs.text(budget, id.length());
    budget.steps(RULE_STEPS);
    if (id.equalsIgnoreCase(UTC_ID)) {
      return UTC;
    }
    return ZoneRulesProvider.getAvailableZoneIds().contains(id) ? from(ZoneId.of(id)) : null;
  }

  /** Returns UTC and the zones that are named for places, from west to east. */
  @Signature("static ReadOnlyCollection<TimeZoneInfo> GetSystemTimeZones()")
  public static CbReadOnlyCollection<CbTimeZoneInfo> all(Budget budget) {
    Set<String> ids = ZoneRulesProvider.getAvailableZoneIds();
    Costs.slots(budget, (long) RULE_STEPS * ids.size());
    Instant now = ScriptClock.current(budget).instant();
    List<CbTimeZoneInfo> zones = new ArrayList<>(List.of(UTC));
    for (String id : ids) {
      budget.steps(RULE_STEPS * RULE_STEPS);
      if (id.contains("/") && !id.startsWith("Etc/") && !id.startsWith("SystemV/")) {
        zones.add(from(ZoneId.of(id)));
      }
    }
    zones.sort(
        Comparator.comparing((CbTimeZoneInfo each) -> each.zone.getRules().getStandardOffset(now))
            .reversed()
            .thenComparing(CbTimeZoneInfo::get_Id));
    return new CbReadOnlyCollection<>(
        RuntimeType.of(CbReadOnlyCollection.class, RuntimeType.of(CbTimeZoneInfo.class)), zones);
  }

  /** Nothing is cached here. */
  public static void ClearCachedData() {}

  public String get_Id() {
    return zone.equals(ZoneOffset.UTC) ? UTC_ID : zone.getId();
  }

  public boolean get_HasIanaId() {
    return true;
  }

  /** The JDK's own names vary with its version, so a zone goes by its ID. */
  @Signature("string StandardName { get; }")
  @Signature("string DaylightName { get; }")
  public String name() {
    return get_Id().equals(UTC_ID) ? UTC_NAME : get_Id();
  }

  public String get_DisplayName(Budget budget) {
    StringBuilder text = new StringBuilder("(UTC");
    if (!get_Id().equals(UTC_ID)) {
      DateFormat.appendOffset(text, get_BaseUtcOffset(budget).ticks, 3);
    }
    return Costs.made(budget, text.append(") ").append(name()).toString());
  }

  public CbTimeSpan get_BaseUtcOffset(Budget budget) {
    return new CbTimeSpan(
        Ticks.of(zone.getRules().getStandardOffset(ScriptClock.current(budget).instant())));
  }

  /** Tells whether the zone ever had it. */
  public boolean get_SupportsDaylightSavingTime(Budget budget) {
    ZoneRules rules = zone.getRules();
    for (ZoneOffsetTransition change = rules.nextTransition(Ticks.toInstant(0));
        change != null;
        change = rules.nextTransition(change.getInstant())) {
      budget.steps(RULE_STEPS);
      if (rules.isDaylightSavings(change.getInstant())) {
        return true;
      }
    }
    return false;
  }

  public CbTimeSpan GetUtcOffset(Budget budget, CbDateTime dateTime) {
    budget.steps(RULE_STEPS);
    return new CbTimeSpan(
        isWallTime(dateTime)
            ? offsetOfWallTime(dateTime)
            : offsetAt(dateTime.ToUniversalTime(budget).ticks));
  }

  public CbTimeSpan GetUtcOffset(Budget budget, CbDateTimeOffset dateTimeOffset) {
    return GetUtcOffset(budget, dateTimeOffset.get_UtcDateTime());
  }

  public boolean IsDaylightSavingTime(Budget budget, CbDateTime dateTime) {
    long utc =
        isWallTime(dateTime)
            ? dateTime.ticks - offsetOfWallTime(dateTime)
            : dateTime.ToUniversalTime(budget).ticks;
    return !IsInvalidTime(budget, dateTime)
        && zone.getRules().isDaylightSavings(Ticks.toInstant(utc));
  }

  public boolean IsDaylightSavingTime(Budget budget, CbDateTimeOffset dateTimeOffset) {
    return IsDaylightSavingTime(budget, dateTimeOffset.get_UtcDateTime());
  }

  public boolean IsInvalidTime(Budget budget, CbDateTime dateTime) {
    ZoneOffsetTransition change = changeAt(budget, dateTime);
    return change != null && change.isGap();
  }

  public boolean IsAmbiguousTime(Budget budget, CbDateTime dateTime) {
    ZoneOffsetTransition change = changeAt(budget, dateTime);
    return change != null && change.isOverlap();
  }

  public boolean IsAmbiguousTime(Budget budget, CbDateTimeOffset dateTimeOffset) {
    return IsAmbiguousTime(budget, dateTimeOffset.get_UtcDateTime());
  }

  public CbTimeSpan[] GetAmbiguousTimeOffsets(Budget budget, CbDateTime dateTime) {
    ZoneOffsetTransition change = changeAt(budget, dateTime);
    if (change == null || change.isGap()) {
      throw new CbArgumentException("The time is not ambiguous.", "dateTime");
    }
    Costs.slots(budget, 3);
    return new CbTimeSpan[] {
      new CbTimeSpan(Ticks.of(change.getOffsetAfter())),
      new CbTimeSpan(Ticks.of(change.getOffsetBefore()))
    };
  }

  public CbTimeSpan[] GetAmbiguousTimeOffsets(Budget budget, CbDateTimeOffset dateTimeOffset) {
    return GetAmbiguousTimeOffsets(budget, dateTimeOffset.get_UtcDateTime());
  }

  public boolean HasSameRules(Budget budget, @Nullable CbTimeZoneInfo other) {
    budget.steps(RULE_STEPS * RULE_STEPS);
    return zone.getRules().equals(Require.notNull(other, "other").zone.getRules());
  }

  /** Tells whether a time is as this zone's clocks show it, rather than some other zone's. */
  boolean isWallTime(CbDateTime time) {
    return time.kind.equals(kind) || !(time.isUtc() || time.isLocal());
  }

  /** Returns the change of the clocks that skips or repeats a time, if any. */
  private @Nullable ZoneOffsetTransition changeAt(Budget budget, CbDateTime time) {
    budget.steps(RULE_STEPS);
    CbDateTime wall = isWallTime(time) ? time : timeAt(time.ToUniversalTime(budget).ticks);
    return zone.getRules().getTransition(wall.toLocalDateTime());
  }

  long offsetAt(long utcTicks) {
    return Ticks.of(
        zone instanceof ZoneOffset fixed
            ? fixed
            : zone.getRules().getOffset(Ticks.toInstant(utcTicks)));
  }

  /** A time that is skipped or repeated is taken for standard time, unless it knows better. */
  long offsetOfWallTime(CbDateTime time) {
    if (zone instanceof ZoneOffset fixed) {
      return Ticks.of(fixed);
    }
    LocalDateTime wall = time.toLocalDateTime();
    ZoneOffsetTransition change = zone.getRules().getTransition(wall);
    return Ticks.of(
        change == null || change.isGap() || time.isFirstOfTwo
            ? zone.getRules().getOffset(wall)
            : change.getOffsetAfter());
  }

  /** Returns what this zone's clocks show at an instant. */
  CbDateTime timeAt(long utcTicks) {
    long offset = offsetAt(utcTicks);
    CbDateTime time = new CbDateTime(Ticks.clampToDate(utcTicks + offset), kind, false);
    return time.isLocal() && offsetOfWallTime(time) != offset
        ? new CbDateTime(time.ticks, kind, true)
        : time;
  }

  @Override
  public boolean Equals(Budget budget, @Nullable CbTimeZoneInfo other) {
    return equals(other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CbTimeZoneInfo that && get_Id().equals(that.get_Id());
  }

  @Override
  public int hashCode() {
    return get_Id().hashCode();
  }

  @Override
  public String toString() {
    return get_DisplayName(Budget.current());
  }
}
