package org.cblang.internal.library.sequences;

import java.util.Objects;
import org.cblang.internal.exception.CbNotSupportedException;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.View;
import org.cblang.internal.runtime.values.Ref;
import org.jspecify.annotations.Nullable;

/** What all collections do with their items. */
public final class Items {
  /** Stands for an item that is not there, since null may be one. */
  public static final Object MISSING = new Object();

  private Items() {}

  /** Gives a stored item the type that the checker saw it have. */
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public static <T extends @Nullable Object> T cast(@Nullable Object item) {
    return (T) item;
  }

  /** Ends a {@code TryGet} method: gives what was found, or for {@link #MISSING} the default. */
  public static <T extends @Nullable Object> boolean give(
      @Nullable Object found, RuntimeType type, Ref<T> result) {
    result.set(cast(found == MISSING ? type.defaultValue() : found));
    return found != MISSING;
  }

  public static boolean test(Budget budget, Delegate1 predicate, @Nullable Object item) {
    budget.step();
    return (Boolean) Objects.requireNonNull(predicate.invoke(budget, item));
  }

  /**
   * Returns the place of the first item that equals a value by a type's default equality, or -1.
   */
  public static int indexOf(
      Budget budget, RuntimeType type, Iterable<?> items, @Nullable Object value) {
    int index = 0;
    for (Object item : items) {
      budget.step();
      if (Values.equal(budget, type, item, value)) {
        return index;
      }
      index++;
    }
    return -1;
  }

  /** Does {@code CopyTo} for at most this many items. */
  public static void copy(
      Budget budget, Iterable<?> items, int count, @Nullable Object array, int index) {
    Object target = Require.notNull(array, "array");
    Require.range(Require.notNegative(index, "arrayIndex"), count, RuntimeArrays.length(target));
    chargeStores(budget, target, count);
    int next = index;
    for (Object item : items) {
      if (next - index == count) {
        break;
      }
      budget.step();
      store(target, next++, item);
    }
  }

  /** An array of references was charged without the boxes and pairs that a copy may make for it. */
  public static void chargeStores(Budget budget, Object array, int count) {
    if (array instanceof CbKeyValuePair<?, ?>[]) {
      Costs.slots(budget, count);
    }
  }

  /** Through covariance, an item may be an array or a string where a sequence is declared. */
  public static void store(Object array, int index, @Nullable Object item) {
    Class<?> component = array.getClass().getComponentType();
    boolean needsView =
        item != null
            && array instanceof Iterable<?>[]
            && component.isInterface()
            && !component.isInstance(item);
    RuntimeArrays.set(array, index, needsView ? Views.erased(item, component) : item);
  }

  public static Object toArray(Budget budget, RuntimeType element, Iterable<?> items, int count) {
    Object array = RuntimeArrays.create(budget, element, count);
    copy(budget, items, count, array, 0);
    return array;
  }

  public static CbNotSupportedException readOnly(Object collection) {
    if (!(collection instanceof View view)) {
      return new CbNotSupportedException("Collection is read-only.");
    }
    return new CbNotSupportedException(
        Views.isArray(view.viewed())
            ? "Collection was of a fixed size."
            : "The collection is the host's, and is read-only. Change a copy of it instead.");
  }
}
