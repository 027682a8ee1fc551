package org.cblang.internal.registry;

import java.lang.reflect.Field;
import org.cblang.internal.host.Library;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.runtime.types.CbEnum;

/** Reads the library's constants for the checker, whose module may not. */
final class LibraryConstants implements Library.Constants {
  @Override
  public Object valueOf(Field field) {
    try {
      Object value = field.get(null);
      if (field.getType().isPrimitive() || value instanceof String) {
        return value;
      }
      return value instanceof CbEnum named
          ? (Object) named.value()
          : ((CbDecimal) value).toBigDecimal();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
