package org.cblang.internal.library.collections;

import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * A place in a collection whose items have numbered slots. It is both .NET's enumerator, which is a
 * struct, and Java's iterator.
 */
public abstract class SlotCursor<T extends @Nullable Object> extends MutableStruct
    implements IEnumerator<T>, Iterator<T>, Reified {
  private static final int NONE = -1;

  private int expectedVersion;
  private int next;
  private int last = NONE;
  private @Nullable Object current;

  SlotCursor(int version) {
    expectedVersion = version;
  }

  abstract RuntimeType itemType();

  abstract int version();

  /** Returns the first slot from this one on that holds an item, or -1. */
  abstract int seek(int from);

  abstract @Nullable Object item(int slot);

  /** Removes an item, and returns the slot at which to go on. */
  int removeAt(int slot) {
    throw new UnsupportedOperationException();
  }

  @Override
  public RuntimeType runtimeType() {
    return RuntimeType.of(SlotCursor.class, itemType());
  }

  @Override
  public final boolean MoveNext(Budget budget) {
    if (!hasNext()) {
      last = NONE;
      return false;
    }
    last = next++;
    current = item(last);
    return true;
  }

  @Override
  public final T get_Current(Budget budget) {
    return Items.cast(last == NONE ? itemType().defaultValue() : current);
  }

  @Override
  public final @Nullable Object untypedCurrent(Budget budget) {
    if (last == NONE) {
      throw new CbInvalidOperationException("Enumeration has either not started or has finished.");
    }
    return boxed(current);
  }

  @Override
  public final void Reset(Budget budget) {
    Require.unchanged(version(), expectedVersion);
    next = 0;
    last = NONE;
  }

  @Override
  public final void Dispose(Budget budget) {}

  /** Unlike Java's own iterators, notices a change even when no item is left. */
  @Override
  public final boolean hasNext() {
    Require.unchanged(version(), expectedVersion);
    int slot = seek(next);
    if (slot < 0) {
      return false;
    }
    next = slot;
    return true;
  }

  @Override
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    last = next++;
    return Items.cast(item(last));
  }

  @Override
  public final void remove() {
    if (last == NONE) {
      throw new IllegalStateException();
    }
    if (version() != expectedVersion || seek(last) != last) {
      throw new ConcurrentModificationException();
    }
    next = removeAt(last);
    last = NONE;
    expectedVersion = version();
  }
}
