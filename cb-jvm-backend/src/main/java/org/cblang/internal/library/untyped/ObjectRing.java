package org.cblang.internal.library.untyped;

import java.util.Iterator;
import org.cblang.internal.library.collections.Ring;
import org.cblang.internal.library.core.CbCloneable;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** What the stack and the queue of objects share. */
public abstract class ObjectRing extends ObjectCollection implements CbCloneable {
  final Ring<Object> items;

  ObjectRing(Ring<Object> items) {
    this.items = items;
  }

  @Override
  final int size() {
    return items.size();
  }

  public @Nullable Object Peek() {
    return items.Peek();
  }

  public void Clear(Budget budget) {
    items.Clear(budget);
  }

  public boolean Contains(Budget budget, @Nullable Object obj) {
    return items.Contains(budget, Items.cast(obj));
  }

  public @Nullable Object[] ToArray(Budget budget) {
    return (Object[]) items.toTypedArray(budget);
  }

  @Override
  public final Iterator<@Nullable Object> iterator() {
    return items.iterator();
  }
}
