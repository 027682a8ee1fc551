package org.cblang.internal.script;

import java.time.Clock;
import java.time.Duration;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.cblang.jvm.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the attributes by which a host steers an engine. */
final class Attributes {
  static final String CLOCK = "cb.clock";
  static final String EXPOSE = "cb.expose";
  static final String LATE_BINDING = "cb.lateBinding";

  /** The value of {@link #EXPOSE} that opens what the bindings lead to. */
  static final String MODEL = "model";

  private static final long ABSENT = -1;

  private Attributes() {}

  static String fileName(ScriptContext context) {
    Object name = context.getAttribute(ScriptEngine.FILENAME);
    return name == null ? "script" : name.toString();
  }

  static String[] arguments(ScriptContext context) {
    if (!(context.getAttribute(ScriptEngine.ARGV) instanceof Object[] values)) {
      return new String[0];
    }
    String[] arguments = new String[values.length];
    for (int i = 0; i < values.length; i++) {
      arguments[i] = String.valueOf(values[i]);
    }
    return arguments;
  }

  /** A limit that a context does not set is the engine's, so that new bindings do not drop it. */
  static Limits limits(ScriptContext context, ScriptContext ofEngine) throws ScriptException {
    long steps = amount(context, ofEngine, "cb.maxSteps");
    long millis = amount(context, ofEngine, "cb.timeoutMillis");
    long bytes = amount(context, ofEngine, "cb.maxAllocatedBytes");
    long depth = amount(context, ofEngine, "cb.maxCallDepth");
    long chars = amount(context, ofEngine, "cb.maxOutputChars");
    Limits limits = Limits.none();
    limits = steps == ABSENT ? limits : limits.withMaxSteps(steps);
    limits = millis == ABSENT ? limits : limits.withTimeout(Duration.ofMillis(millis));
    limits =
        depth == ABSENT
            ? limits
            : limits.withMaxCallDepth((int) Math.min(depth, Integer.MAX_VALUE));
    limits = chars == ABSENT ? limits : limits.withMaxOutputChars(chars);
    return bytes == ABSENT ? limits : limits.withMaxAllocatedBytes(bytes);
  }

  /** Returns null if neither the context nor the engine has a clock. */
  static @Nullable Clock clock(ScriptContext context, ScriptContext ofEngine)
      throws ScriptException {
    Object value = inherited(context, ofEngine, CLOCK);
    if (value != null && !(value instanceof Clock)) {
      throw new ScriptException(
          "the attribute " + CLOCK + " must be a java.time.Clock, but is '" + value + "'");
    }
    return (Clock) value;
  }

  static boolean exposesModel(ScriptContext context, ScriptContext ofEngine)
      throws ScriptException {
    return isOn(EXPOSE, inherited(context, ofEngine, EXPOSE), MODEL, "bindings");
  }

  static boolean bindsLate(ScriptContext context) throws ScriptException {
    return isOn(LATE_BINDING, context.getAttribute(LATE_BINDING), "true", "false");
  }

  /** A system property gives the default, for clients that only read a configuration file. */
  private static boolean isOn(String name, @Nullable Object given, String on, String off)
      throws ScriptException {
    String value = (given == null ? System.getProperty(name, off) : given.toString()).strip();
    if (!value.equalsIgnoreCase(on) && !value.equalsIgnoreCase(off)) {
      throw new ScriptException(
          (given == null ? "the system property " : "the attribute ")
              + name
              + " must be "
              + on
              + " or "
              + off
              + ", but is '"
              + value
              + "'");
    }
    return value.equalsIgnoreCase(on);
  }

  private static @Nullable Object inherited(
      ScriptContext context, ScriptContext ofEngine, String name) {
    Object value = context.getAttribute(name);
    return value == null && context != ofEngine ? ofEngine.getAttribute(name) : value;
  }

  private static long amount(ScriptContext context, ScriptContext ofEngine, String name)
      throws ScriptException {
    Object value = inherited(context, ofEngine, name);
    if (value == null) {
      return ABSENT;
    }
    long amount;
    try {
      amount = value instanceof Number n ? n.longValue() : Long.parseLong(value.toString().strip());
    } catch (NumberFormatException e) {
      amount = ABSENT;
    }
    if (amount < 0) {
      throw new ScriptException(
          "the attribute " + name + " must be a whole number, 0 or more, but is '" + value + "'");
    }
    return amount;
  }
}
