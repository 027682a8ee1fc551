package org.cblang.internal.library.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;
import java.util.UUID;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * Sees a host's number or date, which came as an {@code object}, as the .NET value it stands for.
 */
public final class HostTwin {
  /** Each method is that of {@link HostTwin}. The defaults know of no twins. */
  public interface Finder {
    default @Nullable Object twinOf(Budget budget, @Nullable Object value) {
      return value;
    }

    default @Nullable Object twinAs(Budget budget, @Nullable Object value, RuntimeType wanted) {
      return value;
    }

    default boolean areEqual(Budget budget, Object one, Object other) {
      return false;
    }

    default int hash(Object value) {
      return JavaValues.isLoose(value)
          ? JavaValues.hash(Budget.current(), value)
          : value.hashCode();
    }

    default boolean isTwin(Object value) {
      return false;
    }
  }

  private HostTwin() {}

  /** Returns the value itself if it has no twin. */
  static @Nullable Object of(Budget budget, @Nullable Object value) {
    return mayExist(value) ? Loaded.FINDER.twinOf(budget, value) : value;
  }

  /** Returns the twin if it has the type that is wanted; else the value. */
  public static @Nullable Object as(Budget budget, @Nullable Object value, RuntimeType wanted) {
    return mayExist(value) ? Loaded.FINDER.twinAs(budget, value, wanted) : value;
  }

  /** Tells whether one value is a host's, and the other is equal to its twin. */
  static boolean areEqual(Budget budget, Object one, Object other) {
    return (mayExist(one) || mayExist(other)) && Loaded.FINDER.areEqual(budget, one, other);
  }

  /** Hashes a value for which {@link #mayExist} holds, as its twin if that can hold it. */
  static int hash(Object value) {
    return Loaded.FINDER.hash(value);
  }

  /** Tells whether a value is one of the library's that may equal one of the host's. */
  static boolean isTwin(Object value) {
    return ClassNames.isSupport(value.getClass().getName()) && Loaded.FINDER.isTwin(value);
  }

  static boolean mayExist(@Nullable Object value) {
    return value instanceof BigDecimal
        || value instanceof BigInteger
        || value instanceof TemporalAccessor
        || value instanceof Duration
        || value instanceof UUID;
  }

  /** The twins are built on this package, which therefore knows their finder only by name. */
  private static final class Loaded {
    static final Finder FINDER = load();

    private static Finder load() {
      String core = HostTwin.class.getPackageName();
      String name = core.substring(0, core.lastIndexOf('.')) + ".host.Twins";
      try {
        return Class.forName(name).asSubclass(Finder.class).getConstructor().newInstance();
      } catch (ClassNotFoundException e) {
        // A jar leaves it out if no method takes Java's values.
        return new Finder() {};
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(name, e);
      }
    }
  }
}
