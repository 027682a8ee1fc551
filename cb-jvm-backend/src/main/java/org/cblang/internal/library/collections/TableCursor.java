package org.cblang.internal.library.collections;

import org.cblang.internal.library.hashing.KeyTable;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A place in a hash table. */
public abstract class TableCursor<T extends @Nullable Object> extends SlotCursor<T> {
  final KeyTable table;
  private final RuntimeType itemType;

  TableCursor(KeyTable table, RuntimeType itemType) {
    super(table.version());
    this.table = table;
    this.itemType = itemType;
  }

  @Override
  final RuntimeType itemType() {
    return itemType;
  }

  @Override
  final int version() {
    return table.version();
  }

  @Override
  final int seek(int from) {
    return table.seek(from);
  }

  @Override
  final int removeAt(int slot) {
    table.removeAt(Budget.current(), slot);
    return slot + 1;
  }
}
