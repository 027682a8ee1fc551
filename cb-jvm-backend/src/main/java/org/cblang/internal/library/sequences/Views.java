package org.cblang.internal.library.sequences;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RectangularArray;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * Decides which values have the collection interfaces, and lends them to those that need a view.
 */
public final class Views {
  private Views() {}

  public static IEnumerable<?> sequence(Object value) {
    if (value instanceof IEnumerable<?> own) {
      return own;
    }
    if (value instanceof String text) {
      return new TextView(text);
    }
    if (value instanceof Collection<?> || value instanceof Map<?, ?> || isArray(value)) {
      return members(value);
    }
    return new HostViews.OfSequence(value);
  }

  /** Returns the members of {@code ICollection<T>} of a collection, a dictionary or an array. */
  public static CollectionMembers<?> members(Object value) {
    if (value instanceof CollectionMembers<?> own) {
      return own;
    }
    if (value instanceof List<?> || isArray(value)) {
      return list(value);
    }
    if (value instanceof Map<?, ?>) {
      return dictionary(value);
    }
    return value instanceof Set<?> ? set(value) : new HostViews.OfCollection((Collection<?>) value);
  }

  static ICollection<?> collection(Object value) {
    CollectionMembers<?> members = members(value);
    return members instanceof ICollection<?> collection ? collection : new PairsView<>(members);
  }

  public static IReadOnlyCollection<?> counted(Object value) {
    return (IReadOnlyCollection<?>)
        (value instanceof IReadOnlyCollection<?> ? value : members(value));
  }

  static IList<?> list(Object value) {
    if (value instanceof IList<?> own) {
      return own;
    }
    return value instanceof List<?> list ? new HostViews.OfList(list) : new ArrayView(value);
  }

  static ISet<?> set(Object value) {
    return value instanceof ISet<?> own ? own : new HostViews.OfSet((Set<?>) value);
  }

  public static <T extends @Nullable Object> Set<T> keySet(
      Budget budget, IDictionary<T, ?> dictionary) {
    Collection<T> keys = dictionary.keyItems(budget);
    return keys instanceof Set<T> set
        ? set
        : new KeySetView<>(Items.<ICollection<T>>cast(collection(keys)));
  }

  static IDictionary<?, ?> dictionary(Object value) {
    return value instanceof IDictionary<?, ?> own ? own : new HostViews.OfMap((Map<?, ?>) value);
  }

  /** Gives a value that is known to be of a type the Java class that the type's variables have. */
  public static @Nullable Object erased(@Nullable Object value, RuntimeType type) {
    return erased(value, type.erasure());
  }

  static @Nullable Object erased(@Nullable Object value, Class<?> erasure) {
    if (value == null || erasure.isInstance(value)) {
      return value;
    }
    return erasure == Collection.class ? collection(value) : sequence(value);
  }

  public static boolean isList(Object sequence) {
    return sequence instanceof IList<?>
        || (sequence instanceof RandomAccess && sequence instanceof List<?>);
  }

  /** Returns a sequence as a list if its items can be had by their places; otherwise null. */
  public static @Nullable IList<?> asList(Object sequence) {
    return isList(sequence) ? list(sequence) : null;
  }

  /**
   * Returns how many items a sequence has if it is a generic collection or Java's; otherwise -1.
   */
  public static int count(Budget budget, Object sequence) {
    if (sequence instanceof CollectionMembers<?> own) {
      return own.get_Count(budget);
    }
    if (sequence instanceof LibraryCollection<?> own) {
      return own.size();
    }

    return sequence instanceof Collection<?> ? members(sequence).get_Count(budget) : -1;
  }

  public static boolean isArray(Object value) {
    return value.getClass().isArray() || value instanceof RectangularArray;
  }

  /** Tells whether a value is a host's, of a Java class whose type arguments are forgotten. */
  public static boolean isHosts(Object value, Class<?> javaClass) {
    return javaClass.isInstance(value) && !(value instanceof UntypedEnumerable);
  }

  /** Tells whether an array or a host's object has an interface with this type argument. */
  static boolean adapts(Object value, RuntimeType item, Class<?> javaClass) {
    return value.getClass().isArray() ? item.array().isInstance(value) : isHosts(value, javaClass);
  }

  static boolean adaptsAsPairs(Object value, RuntimeType item) {
    return isHosts(value, Map.class)
        && (item.equals(RuntimeType.UNKNOWN) || item.is(CbKeyValuePair.class));
  }

  /** Tells whether a value has the interface that is not generic for a kind of Java collection. */
  public static boolean adaptsUntyped(Object value, Class<?> javaClass) {
    return value instanceof LibraryCollection<?> own
        ? own.isUntypedCollection() && javaClass.isInstance(own)
        : isHosts(value, javaClass);
  }
}
