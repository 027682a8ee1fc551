package org.cblang.internal.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The JDK's lists that are sure to give no more items than their size, and to give them at once.
 */
public final class JdkLists {
  private static final Class<?> IMMUTABLE = List.of().getClass();
  private static final Class<?> SHORT_IMMUTABLE = List.of("").getClass();
  private static final Class<?> OVER_ARRAY = Arrays.asList().getClass();

  private JdkLists() {}

  /** Charges a step for each item of such a list, unless it is too long. Tells whether it has. */
  public static boolean prepay(Collection<?> items, Budget budget) {
    if (items.getClass() == ArrayList.class) {
      return budget.tryPasses(((ArrayList<?>) items).size());
    }
    Class<?> type = items.getClass();
    return (type == IMMUTABLE || type == SHORT_IMMUTABLE || type == OVER_ARRAY)
        && budget.tryPasses(items.size());
  }
}
