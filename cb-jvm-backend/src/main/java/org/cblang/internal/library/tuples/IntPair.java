package org.cblang.internal.library.tuples;

import org.cblang.internal.library.utilities.CbHashCode;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * The commonest tuple, {@code (int, int)}, without its boxes. It never changes, and its fields are
 * null.
 */
public final class IntPair extends ValueTuple2<@Nullable Object, @Nullable Object> {
  private final int first;
  private final int second;

  @SuppressWarnings("NullAway") // It does not see that a type argument is nullable.
  public IntPair(RuntimeType type, int first, int second) {
    super(type, null, null);
    this.first = first;
    this.second = second;
  }

  @Override
  public Object item(int index) {
    return (int) bits(index);
  }

  @Override
  public int hash(Budget budget) {
    return CbHashCode.mix(CbHashCode.mix(0, first), second);
  }

  @Override
  public boolean isEqual(Budget budget, @Nullable Object other) {
    return other instanceof IntPair pair
        ? first == pair.first && second == pair.second
        : super.isEqual(budget, other);
  }

  @Override
  public long bits(int index) {
    return index == 0 ? first : second;
  }
}
