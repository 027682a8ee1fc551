package org.cblang.internal.runtime.intrinsics;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** The {@link StaticFields} of all the instantiations of one class. */
public final class StaticsTable {
  private static final int ENTRY_BYTES = 160;

  private final Map<RuntimeType, StaticFields> instantiations = new ConcurrentHashMap<>();

  /** Spares most uses the look-up. */
  private volatile @Nullable StaticFields last;

  @SuppressWarnings("ReferenceEquality") // An equal type is found in the map.
  public @Nullable StaticFields find(RuntimeType type) {
    StaticFields known = last;
    return known != null && known.type == type ? known : instantiations.get(type);
  }

  /** Returns the fields that count, which are another thread's if it came first. */
  public StaticFields add(Budget budget, StaticFields fresh) {
    budget.allocate(ENTRY_BYTES);
    StaticFields kept =
        Objects.requireNonNullElse(instantiations.putIfAbsent(fresh.type, fresh), fresh);
    last = kept;
    return kept;
  }
}
