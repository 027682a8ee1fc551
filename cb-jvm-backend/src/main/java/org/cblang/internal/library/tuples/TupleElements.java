package org.cblang.internal.library.tuples;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbIndexOutOfRangeException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.utilities.CbHashCode;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** What the two kinds of tuple have in common: they compare, hash and print their elements. */
interface TupleElements extends ITuple, Reified, JavaObjectMethods.Composite, Text.Budgeted {
  /** A tuple with so many elements holds the rest in its last. */
  int LONGEST = 8;

  int size();

  @Nullable Object item(int index);

  @Override
  default int length(Budget budget) {
    int before = 0;
    TupleElements part = this;
    while (part.size() == LONGEST && part.item(LONGEST - 1) instanceof TupleElements rest) {
      budget.step();
      before += LONGEST - 1;
      part = rest;
    }
    return before + part.size();
  }

  @Override
  default @Nullable Object element(Budget budget, int index) {
    int position = index;
    TupleElements part = this;
    while (position >= LONGEST - 1
        && part.size() == LONGEST
        && part.item(LONGEST - 1) instanceof TupleElements rest) {
      budget.step();
      position -= LONGEST - 1;
      part = rest;
    }
    if (position < 0 || position >= part.size()) {
      throw new CbIndexOutOfRangeException();
    }
    return MutableStruct.boxed(part.item(position));
  }

  @Override
  default int hash(Budget budget) {
    int nested = budget.nest();
    int hash = 0;
    for (int i = 0; i < size(); i++) {
      hash = CbHashCode.mix(hash, Values.hash(budget, item(i)));
    }
    budget.unnest(nested);
    return hash;
  }

  @Override
  default String text(Budget budget) {
    int nested = budget.nest();
    StringBuilder text = new StringBuilder("(");
    TupleElements part = this;
    for (int i = 0; i < part.size(); i++) {
      if (i == LONGEST - 1 && part.item(i) instanceof TupleElements rest) {
        budget.step();
        part = rest;
        i = -1;
      } else {
        Operations.append(text, i == 0 && part == this ? "" : ", ", budget);
        Operations.append(text, Text.of(budget, part.item(i)), budget);
      }
    }
    budget.unnest(nested);
    return Operations.finish(text.append(')'), budget);
  }

  static int compare(Budget budget, TupleElements one, TupleElements other, boolean typed) {
    int nested = budget.nest();
    int order = 0;
    for (int i = 0; i < one.size() && order == 0; i++) {
      RuntimeType type = typed ? one.runtimeType().argument(i) : RuntimeType.OBJECT;
      order = Values.compare(budget, type, one.item(i), other.item(i));
    }
    budget.unnest(nested);
    return order;
  }

  static boolean equal(Budget budget, TupleElements one, TupleElements other, boolean typed) {
    int nested = budget.nest();
    boolean equal = true;
    for (int i = 0; i < one.size() && equal; i++) {
      RuntimeType type = typed ? one.runtimeType().argument(i) : RuntimeType.OBJECT;
      equal = Values.equal(budget, type, one.item(i), other.item(i));
    }
    budget.unnest(nested);
    return equal;
  }

  static CbArgumentException ofAnotherType(TupleElements tuple) {
    return new CbArgumentException(
        "The other value must be a " + tuple.runtimeType() + ".", "other");
  }

  static RuntimeType[] types(TupleElements tuple) {
    RuntimeType[] types = new RuntimeType[tuple.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = tuple.runtimeType().argument(i);
    }
    return types;
  }

  static @Nullable Object[] values(TupleElements tuple) {
    @Nullable Object[] values = new Object[tuple.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = tuple.item(i);
    }
    return values;
  }
}
