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
