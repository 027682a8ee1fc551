package org.cblang.internal.library.queries;

import org.cblang.internal.library.sequences.IList;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A run of a sequence's items. Runs of runs are merged, so that paging never nests. */
final class Slice extends Query {
  /** More than any sequence can be read to, and safe to add to. */
  static final long ALL = Long.MAX_VALUE / 2;

  private final Object source;
  private final @Nullable IList<?> list;
  private final long skip;
  private final long take;
  private long passed;

  Slice(Budget budget, RuntimeType element, Object source, long skip, long take) {
    super(budget, element);
    this.source = source;
    list = Views.asList(source);
    this.skip = skip;
    this.take = take;
  }

  @Override
  boolean advance(Budget budget) {
    if (list != null) {
      Object item = passed > Integer.MAX_VALUE ? Items.MISSING : at(budget, (int) passed++);
      return item != Items.MISSING && give(item);
    }
    while (take > 0 && passed < skip + take && pull(budget, source)) {
      if (passed++ >= skip) {
        return give(pulled(budget));
      }
    }
    return false;
  }

  @Override
  int knownCount(Budget budget) {
    if (list == null) {
      return take == 0 ? 0 : -1;
    }
    return (int) Math.min(Math.max(list.get_Count(budget) - skip, 0), take);
  }

  @Override
  @Nullable Object at(Budget budget, int index) {
    if (index >= take) {
      return Items.MISSING;
    }
    if (list == null) {
      return super.at(budget, index);
    }
    return skip + index < list.get_Count(budget)
        ? list.get_Item(budget, (int) skip + index)
        : Items.MISSING;
  }

  @Override
  @Nullable Object last(Budget budget) {
    return list == null ? super.last(budget) : Shortcuts.at(budget, this, knownCount(budget) - 1);
  }

  @Override
  Query slice(Budget budget, long more, long most) {
    return new Slice(
        budget,
        element(),
        source,
        Math.min(skip + more, ALL),
        Math.min(Math.max(take - more, 0), most));
  }

  @Override
  boolean skipsForSelect() {
    return true;
  }
}
