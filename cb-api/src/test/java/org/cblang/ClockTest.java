package org.cblang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clock and the zone that a host gives to scripts. */
class ClockTest {
  /** The first of that night's two half past twos. */
  private static final Clock PARIS =
      Clock.fixed(Instant.parse("2021-10-31T00:30:00Z"), ZoneId.of("Europe/Paris"));

  private static final Clock TOKYO =
      Clock.fixed(Instant.parse("1999-12-31T20:00:00Z"), ZoneId.of("Asia/Tokyo"));

  private static CbCompiler.Builder cbPlus() {
    return CbCompiler.builder().dialect(Dialect.CB_PLUS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DateTime.Now                                        | 2021-10-31T02:30:00.0000000+02:00
      DateTime.Now.ToUniversalTime()                      | 2021-10-31T00:30:00.0000000Z
      DateTime.UtcNow.AddHours(1).ToLocalTime()           | 2021-10-31T02:30:00.0000000+01:00
      DateTime.Today                                      | 2021-10-31T00:00:00.0000000+02:00
      DateTimeOffset.Now                                  | 2021-10-31T02:30:00.0000000+02:00
      (DateTimeOffset)new DateTime(2021, 1, 1)            | 2021-01-01T00:00:00.0000000+01:00
      DateTime.Parse("2021-07-01T12:00Z")                 | 2021-07-01T14:00:00.0000000+02:00
      DateTime.Parse("March 4")                           | 2021-03-04T00:00:00.0000000
      DateTime.Parse("23:00-05:00")                       | 2021-11-01T05:00:00.0000000+01:00
      DateTimeOffset.Parse("14:00")                       | 2021-10-31T14:00:00.0000000+01:00
      TimeZoneInfo.ConvertTimeToUtc(new DateTime(2021, 7, 1)) | 2021-06-30T22:00:00.0000000Z
      """)
  void aHookReadsTheHostsClockAndZone(String expression, String expected) {
    String text = "(" + expression + ").ToString(\"o\")";
    assertEquals(
        expected,
        cbPlus().clock(PARIS).build().snippet(new GenericType<Supplier<String>>() {}, text).get());
  }

  @Test
  void eachProgramKeepsItsOwnClockWhenOneCallsAnother() {
    IntSupplier inner =
        cbPlus().clock(TOKYO).build().snippet(IntSupplier.class, "DateTime.Now.Year");
    IntSupplier plain =
        cbPlus().build().snippet(IntSupplier.class, "DateTimeOffset.Now.TotalOffsetMinutes");
    CbCompiler outer =
        cbPlus()
            .clock(PARIS)
            .exposeFunction("inner", IntSupplier.class, inner)
            .exposeFunction("plain", IntSupplier.class, plain)
            .build();
    assertEquals(
        21, outer.snippet(IntSupplier.class, "plain() - inner() + DateTime.Now.Year").getAsInt());
  }

  @Test
  void anEngineTakesTheContextsClockBeforeItsOwn() throws ScriptException {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("cbplus");
    engine.put("cb.clock", PARIS);
    ScriptContext context = new SimpleScriptContext();
    assertEquals("Europe/Paris", engine.eval("TimeZoneInfo.Local.Id", context));
    context.setAttribute("cb.clock", TOKYO, ScriptContext.ENGINE_SCOPE);
    assertEquals(2000, engine.eval("DateTime.Now.Year", context));

    Supplier<?> kept = (Supplier<?>) engine.eval("new Func<int>(() => DateTime.Now.Year)");
    assertEquals(2021, kept.get());
  }

  @Test
  void anEngineRefusesWhatIsNoClock() {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("cbplus");
    engine.put("cb.clock", "noon");
    assertEquals(
        "the attribute cb.clock must be a java.time.Clock, but is 'noon'",
        assertThrows(ScriptException.class, () -> engine.eval("1")).getMessage());
  }
}
