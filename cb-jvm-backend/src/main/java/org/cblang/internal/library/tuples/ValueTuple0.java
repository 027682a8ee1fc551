package org.cblang.internal.library.tuples;

import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;

/** The tuple with no elements. */
@Signature("struct System.ValueTuple")
public final class ValueTuple0 extends ValueTuple<ValueTuple0> {
  private ValueTuple0() {
    super(RuntimeType.of(ValueTuple0.class));
  }

  public static ValueTuple0 Create(Budget budget) {
    Costs.object(budget);
    return new ValueTuple0();
  }

  public static ValueTuple0 defaultValue(RuntimeType type) {
    return new ValueTuple0();
  }

  @Override
  public int size() {
    return 0;
  }

  @Override
  public Object item(int index) {
    throw new IndexOutOfBoundsException(index);
  }
}
