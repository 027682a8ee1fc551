package org.cblang.internal.library.sequences;

import java.util.Map;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A sequence of any values. */
@Signature(value = "interface System.Collections.IEnumerable", erasure = Object.class)
public interface UntypedEnumerable {
  static @Nullable UntypedEnumerable of(@Nullable Object value) {
    return value instanceof UntypedEnumerable own ? own : IEnumerable.of(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return value instanceof String
        || value instanceof Iterable<?>
        || value instanceof Map<?, ?>
        || Views.isArray(value);
  }

  @Signature("IEnumerator GetEnumerator()")
  UntypedEnumerator untypedEnumerator(Budget budget);
}
