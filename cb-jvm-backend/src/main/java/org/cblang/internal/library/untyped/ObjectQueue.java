package org.cblang.internal.library.untyped;

import org.cblang.internal.library.collections.CbQueue;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A queue of objects. */
@Signature("class System.Collections.Queue : ICollection, ICloneable")
public class ObjectQueue extends ObjectRing {
  private static final RuntimeType OF_OBJECTS = RuntimeType.of(CbQueue.class, RuntimeType.OBJECT);

  public ObjectQueue(Budget budget) {
    this(budget, 0);
  }

  public ObjectQueue(Budget budget, int capacity) {
    super(new CbQueue<>(budget, OF_OBJECTS, capacity));
  }

  public ObjectQueue(Budget budget, Object col) {
    super(new CbQueue<>(budget, OF_OBJECTS, read(budget, col, "col")));
  }

  @Signature("static implicit operator IEnumerable<object>(Queue queue)")
  public static Iterable<?> asSequence(ObjectQueue queue) {
    return queue;
  }

  public void Enqueue(Budget budget, @Nullable Object obj) {
    items.put(budget, Items.cast(obj));
  }

  public @Nullable Object Dequeue() {
    return items.take();
  }

  @Override
  public Object Clone(Budget budget) {
    return new ObjectQueue(budget, this);
  }
}
