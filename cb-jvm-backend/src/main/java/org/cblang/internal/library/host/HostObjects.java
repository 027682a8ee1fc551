package org.cblang.internal.library.host;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.exception.HostException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.ScriptExceptions;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** Unwraps and wraps a host's optionals, exceptions and arrays. */
public final class HostObjects {
  private HostObjects() {}

  /** Returns what any of the JDK's optionals holds; null if it is empty or null. */
  public static @Nullable Object content(@Nullable Object optional) {
    if (optional instanceof Optional<?> any) {
      return any.orElse(null);
    } else if (optional instanceof OptionalInt number && number.isPresent()) {
      return number.getAsInt();
    } else if (optional instanceof OptionalLong number && number.isPresent()) {
      return number.getAsLong();
    }
    return optional instanceof OptionalDouble number && number.isPresent()
        ? number.getAsDouble()
        : null;
  }

  /** Returns the {@code Class} of a type's values as a type argument has them, boxed. */
  public static Class<?> classOf(RuntimeType type) {
    return type.isNullable() ? type.element().javaClass() : type.erasure();
  }

  /** Returns a host's exception in the form in which scripts throw and catch it. */
  public static @Nullable CbException wrap(Budget budget, @Nullable Throwable thrown) {
    if (thrown == null || thrown instanceof CbException) {
      return (CbException) thrown;
    }
    ScriptExceptions.chargeWrapper(budget, thrown);
    return new HostException(thrown);
  }

  /** Returns what the host threw, if that is what a script caught; else null. */
  public static @Nullable Throwable original(@Nullable CbException caught) {
    return caught instanceof HostException host ? host.original() : null;
  }

  /** Does as {@link #original} for a cast, which must fail for a script's own exception. */
  public static @Nullable Throwable requireOriginal(@Nullable CbException caught) {
    if (caught != null && !(caught instanceof HostException)) {
      throw new CbInvalidCastException();
    }
    return original(caught);
  }
}
