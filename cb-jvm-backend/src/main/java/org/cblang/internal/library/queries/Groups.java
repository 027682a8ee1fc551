package org.cblang.internal.library.queries;

import java.util.Arrays;
import java.util.Objects;
import org.cblang.internal.library.hashing.KeyTable;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * The groups of a {@code GroupBy} that the compiler has made a loop of, in the order of their first
 * keys.
 */
public final class Groups {
  /** So few keys are compared one by one sooner than a table is made. */
  private static final int FEW = 8;

  private static final int FIRST_GROUP_CAPACITY = 8;

  private final RuntimeType groupType;
  private Grouping<?, ?>[] groups = new Grouping<?, ?>[FEW];
  private int count;

  /**
   * Gives each key's index in {@link #groups}; null while they are few, and nobody sees them
   * compared.
   */
  private @Nullable KeyTable table;

  /** {@code groupType} is that of the class, {@code Grouping<TKey, TElement>}. */
  public Groups(Budget budget, RuntimeType groupType) {
    Costs.slots(budget, FEW);
    this.groupType = groupType;
  }

  public void add(Budget budget, @Nullable Object key, @Nullable Object item) {
    int index =
        table == null && count < FEW && isPlain(key) ? search(budget, key) : lookUp(budget, key);
    if (index == count) {
      if (count == groups.length) {
        Costs.slots(budget, count);
        groups = Arrays.copyOf(groups, 2 * count);
      }
      groups[count++] = new Grouping<>(budget, groupType, Items.cast(key), FIRST_GROUP_CAPACITY);
    }
    groups[index].append(budget, item);
  }

  /** Tells whether Java's {@code equals} answers for a key, and runs no script. */
  private static boolean isPlain(@Nullable Object key) {
    return key instanceof String
        || key instanceof Integer
        || key instanceof Enum<?>
        || key instanceof CbEnum;
  }

  private int search(Budget budget, @Nullable Object key) {
    for (int index = 0; index < count; index++) {
      if (groups[index].get_Key(budget) == key) {
        return index;
      }
    }
    int index = 0;
    for (; index < count && !Objects.equals(key, groups[index].get_Key(budget)); index++) {
      Costs.compare(budget, key);
    }
    Costs.compare(budget, key);
    return index;
  }

  private int lookUp(Budget budget, @Nullable Object key) {
    if (table == null) {
      table = KeyTable.withValues(budget, groupType.argument(0), null);
      for (int index = 0; index < count; index++) {
        table.add(budget, groups[index].get_Key(budget));
      }
    }
    int slot = table.add(budget, key);
    return slot < 0 ? ~slot : slot;
  }

  public int resultCount() {
    return count;
  }

  public Object result(int index) {
    return groups[index];
  }

  /** Returns the type of the groups' class, for that of their interface. */
  public static RuntimeType classType(RuntimeType interfaceType) {
    return RuntimeType.of(Grouping.class, interfaceType.argument(0), interfaceType.argument(1));
  }
}
