package org.cblang.internal.library.tuples;

import java.util.List;
import java.util.Objects;
import org.cblang.internal.library.core.CbEquatable;
import org.cblang.internal.library.core.Helpers;
import org.cblang.internal.library.core.SingleOrder;
import org.cblang.internal.library.core.UntypedComparable;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.utilities.CbHashCode;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Packing;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The value of a tuple expression. {@code S} is the subclass for its number of elements. A packed
 * tuple keeps no number in its fields, so those are transient, and Java reads getters.
 */
public abstract class ValueTuple<S extends ValueTuple<S>> extends MutableStruct
    implements TupleElements, UntypedComparable, SingleOrder<S>, CbEquatable<S> {
  private final RuntimeType type;

  ValueTuple(RuntimeType type) {
    this.type = type;
  }

  /** Makes a pair of like values, and charges for it and its type. */
  @SuppressWarnings("NullAway") // It does not see that a type argument is nullable.
  public static ValueTuple2<?, ?> pair(
      Budget budget, RuntimeType type, @Nullable Object first, @Nullable Object second) {
    Costs.slots(budget, 6);
    return new ValueTuple2<>(RuntimeType.of(ValueTuple2.class, type, type), first, second);
  }

  /** Makes a tuple of up to eight fields, and charges for it and its type. */
  public static ValueTuple<?> of(Budget budget, RuntimeType[] types, @Nullable Object[] items) {
    Costs.slots(budget, items.length + 6L);
    return Sizes.create(RuntimeType.of(Sizes.CLASSES.get(items.length), types), items);
  }

  static ValueTuple<?> ofDefaults(RuntimeType type, int size) {
    Budget budget = Budget.current();
    int nested = budget.nest();
    @Nullable Object[] items = new Object[size];
    for (int i = 0; i < size; i++) {
      items[i] = type.argument(i).defaultValue();
    }
    budget.unnest(nested);
    return Sizes.create(type, items);
  }

  @Override
  public final RuntimeType runtimeType() {
    return type;
  }

  @Override
  public abstract @Nullable Object item(int index);

  /** Returns null unless an element is kept without a box. */
  @Nullable Packing packing(int index) {
    return null;
  }

  /** Returns an element that is an {@code int}, a {@code long} or a {@code double}, packed. */
  public long bits(int index) {
    Number number = (Number) Objects.requireNonNull(item(index));
    return number instanceof Double ? Packing.fromDouble(number.doubleValue()) : number.longValue();
  }

  /** Returns a copy whose fields hold its elements, as those of a packed tuple do not. */
  public final ValueTuple<?> changeable(Budget budget) {
    Costs.slots(budget, size() + 1L);
    return Sizes.create(type, TupleElements.values(this));
  }

  @Override
  @Signature("readonly bool Equals(TSelf other)")
  public final boolean Equals(Budget budget, S other) {
    return hasElementsOf(budget, other);
  }

  @Override
  @Signature("readonly int CompareTo(TSelf other)")
  public final int CompareTo(Budget budget, S other) {
    return TupleElements.compare(budget, this, other, true);
  }

  @Override
  public final int compareToObject(Budget budget, @Nullable Object obj) {
    if (obj == null) {
      return 1;
    }
    if (!(obj instanceof ValueTuple<?> other && type.equals(other.type))) {
      throw TupleElements.ofAnotherType(this);
    }
    return TupleElements.compare(budget, this, other, true);
  }

  @Override
  public boolean isEqual(Budget budget, @Nullable Object other) {
    return other instanceof ValueTuple<?> that
        && type.equals(that.type)
        && hasElementsOf(budget, that);
  }

  /** Agrees with what the boxes of packed elements would give. */
  @Override
  public int hash(Budget budget) {
    int nested = budget.nest();
    int hash = 0;
    for (int i = 0; i < size(); i++) {
      Packing packing = packing(i);
      hash =
          CbHashCode.mix(
              hash, packing == null ? Values.hash(budget, item(i)) : hash(packing, bits(i)));
    }
    budget.unnest(nested);
    return hash;
  }

  private static int hash(Packing packing, long bits) {
    if (packing == Packing.DOUBLE) {
      return Helpers.hashOfDouble(Packing.toDouble(bits));
    }
    return packing == Packing.INT ? (int) bits : Helpers.hashOfLong(bits);
  }

  private boolean hasElementsOf(Budget budget, ValueTuple<?> other) {
    int nested = budget.nest();
    boolean equal = true;
    for (int i = 0; i < size() && equal; i++) {
      Packing packing = packing(i);
      if (packing == null || packing != other.packing(i)) {
        equal = Values.equal(budget, type.argument(i), item(i), other.item(i));
      } else if (packing == Packing.DOUBLE) {
        equal = Helpers.equalReals(Packing.toDouble(bits(i)), Packing.toDouble(other.bits(i)));
      } else {
        equal = bits(i) == other.bits(i);
      }
    }
    budget.unnest(nested);
    return equal;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return JavaObjectMethods.areEqual(this, other);
  }

  @Override
  public final int hashCode() {
    return JavaObjectMethods.hashCodeOf(this);
  }

  @Override
  public final String toString() {
    return JavaObjectMethods.textOf(this);
  }

  /** Apart, so that a program that has only pairs does not load every size. */
  private static final class Sizes {
    static final List<Class<?>> CLASSES =
        List.of(
            ValueTuple0.class,
            ValueTuple1.class,
            ValueTuple2.class,
            ValueTuple3.class,
            ValueTuple4.class,
            ValueTuple5.class,
            ValueTuple6.class,
            ValueTuple7.class,
            ValueTuple8.class);

    static ValueTuple<?> create(RuntimeType type, @Nullable Object[] v) {
      return switch (v.length) {
        case 1 -> new ValueTuple1<>(type, v[0]);
        case 2 -> new ValueTuple2<>(type, v[0], v[1]);
        case 3 -> new ValueTuple3<>(type, v[0], v[1], v[2]);
        case 4 -> new ValueTuple4<>(type, v[0], v[1], v[2], v[3]);
        case 5 -> new ValueTuple5<>(type, v[0], v[1], v[2], v[3], v[4]);
        case 6 -> new ValueTuple6<>(type, v[0], v[1], v[2], v[3], v[4], v[5]);
        case 7 -> new ValueTuple7<>(type, v[0], v[1], v[2], v[3], v[4], v[5], v[6]);
        default -> new ValueTuple8<>(type, v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);
      };
    }
  }
}
