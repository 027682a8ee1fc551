package org.cblang.internal.library.untyped;

import org.cblang.internal.library.collections.CbStack;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A stack of objects. */
@Signature("class System.Collections.Stack : ICollection, ICloneable")
public class ObjectStack extends ObjectRing {
  private static final RuntimeType OF_OBJECTS = RuntimeType.of(CbStack.class, RuntimeType.OBJECT);

  public ObjectStack(Budget budget) {
    this(budget, 0);
  }

  public ObjectStack(Budget budget, int initialCapacity) {
    super(new CbStack<>(budget, OF_OBJECTS, initialCapacity));
  }

  public ObjectStack(Budget budget, Object col) {
    super(new CbStack<>(budget, OF_OBJECTS, read(budget, col, "col")));
  }

  @Signature("static implicit operator IEnumerable<object>(Stack stack)")
  public static Iterable<?> asSequence(ObjectStack stack) {
    return stack;
  }

  public void Push(Budget budget, @Nullable Object obj) {
    items.put(budget, Items.cast(obj));
  }

  public @Nullable Object Pop() {
    return items.take();
  }

  /** Each copy turns a stack upside down. */
  @Override
  public Object Clone(Budget budget) {
    return new ObjectStack(budget, new ObjectStack(budget, this));
  }
}
