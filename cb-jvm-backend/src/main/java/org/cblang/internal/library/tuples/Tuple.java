package org.cblang.internal.library.tuples;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.core.UntypedComparable;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.tuples.TupleClasses.Of1;
import org.cblang.internal.library.tuples.TupleClasses.Of2;
import org.cblang.internal.library.tuples.TupleClasses.Of3;
import org.cblang.internal.library.tuples.TupleClasses.Of4;
import org.cblang.internal.library.tuples.TupleClasses.Of5;
import org.cblang.internal.library.tuples.TupleClasses.Of6;
import org.cblang.internal.library.tuples.TupleClasses.Of7;
import org.cblang.internal.library.tuples.TupleClasses.Of8;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.ScriptObject;
import org.jspecify.annotations.Nullable;

/** A tuple that is a class, and never changes. */
public abstract class Tuple extends ScriptObject implements TupleElements, UntypedComparable {
  private final RuntimeType type;
  private final @Nullable Object[] items;

  Tuple(RuntimeType type, @Nullable Object... items) {
    if (items.length == LONGEST && !(items[LONGEST - 1] instanceof Tuple)) {
      throw new CbArgumentException("The last element of an eight element Tuple must be a Tuple.");
    }
    this.type = type;
    this.items = items;
  }

  static Tuple of(Budget budget, RuntimeType[] types, @Nullable Object[] v) {
    Costs.slots(budget, v.length + 8L);
    return switch (v.length) {
      case 1 -> new Of1(RuntimeType.of(Of1.class, types), v[0]);
      case 2 -> new Of2(RuntimeType.of(Of2.class, types), v[0], v[1]);
      case 3 -> new Of3(RuntimeType.of(Of3.class, types), v[0], v[1], v[2]);
      case 4 -> new Of4(RuntimeType.of(Of4.class, types), v[0], v[1], v[2], v[3]);
      case 5 -> new Of5(RuntimeType.of(Of5.class, types), v[0], v[1], v[2], v[3], v[4]);
      case 6 -> new Of6(RuntimeType.of(Of6.class, types), v[0], v[1], v[2], v[3], v[4], v[5]);
      case 7 -> new Of7(RuntimeType.of(Of7.class, types), v[0], v[1], v[2], v[3], v[4], v[5], v[6]);
      default ->
          new Of8(RuntimeType.of(Of8.class, types), v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);
    };
  }

  @Override
  public RuntimeType runtimeType() {
    return type;
  }

  @Override
  public final int size() {
    return items.length;
  }

  @Override
  public final @Nullable Object item(int index) {
    return items[index];
  }

  @Override
  public final int compareToObject(Budget budget, @Nullable Object obj) {
    if (obj == null) {
      return 1;
    }
    if (!(obj instanceof Tuple other && type.equals(other.type))) {
      throw TupleElements.ofAnotherType(this);
    }
    return TupleElements.compare(budget, this, other, false);
  }

  @Override
  public final boolean isEqual(Budget budget, @Nullable Object other) {
    return other instanceof Tuple that
        && type.equals(that.type)
        && TupleElements.equal(budget, this, that, false);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return JavaObjectMethods.areEqual(this, other);
  }

  @Override
  public int hashCode() {
    return JavaObjectMethods.hashCodeOf(this);
  }

  @Override
  public String toString() {
    return JavaObjectMethods.textOf(this);
  }
}
