package org.cblang.internal.script;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cblang.internal.host.Exposure;
import org.jspecify.annotations.Nullable;

/** Finds the type arguments of a bound collection, which Java has erased, from what it holds. */
final class ElementTypes {
  private static final int MAX_DEPTH = 4;
  private static final List<Class<?>> CONTAINERS =
      List.of(List.class, Set.class, Map.class, Collection.class, Optional.class);

  private ElementTypes() {}

  static ValueType of(Object value) {
    return common(List.of(value), 0);
  }

  private static ValueType common(List<?> values, int depth) {
    Set<Class<?>> classes = new LinkedHashSet<>();
    for (Object value : values) {
      if (value != null) {
        classes.add(value.getClass());
      }
    }
    if (classes.isEmpty()) {
      return ValueType.UNKNOWN;
    }
    Class<?> type = commonClass(classes, depth == 0);
    if (type == null || depth == MAX_DEPTH) {
      return ValueType.MIXED;
    }
    if (!isContainer(type)) {
      return new ValueType(type, List.of());
    }
    List<@Nullable Object> keys = new ArrayList<>();
    List<@Nullable Object> items = new ArrayList<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Object value : values) {
      if (value != null && seen.add(value)) {
        addContents(value, keys, items);
      }
    }
    ValueType item = common(items, depth + 1);
    return new ValueType(
        type,
        Map.class.isAssignableFrom(type) ? List.of(common(keys, depth + 1), item) : List.of(item));
  }

  private static void addContents(
      Object container, List<@Nullable Object> keys, List<@Nullable Object> items) {
    if (container instanceof Map<?, ?> map) {
      keys.addAll(map.keySet());
      items.addAll(map.values());
    } else if (container instanceof Collection<?> collection) {
      items.addAll(collection);
    } else {
      items.add(((Optional<?>) container).orElse(null));
    }
  }

  /** Returns null if they share nothing that a script could use. */
  private static @Nullable Class<?> commonClass(Set<Class<?>> classes, boolean isBinding) {
    // An element's kind of list should not decide whether a script is compiled again.
    for (Class<?> container : isBinding ? List.<Class<?>>of() : CONTAINERS) {
      if (allAre(container, classes) && classes.iterator().next().getTypeParameters().length > 0) {
        return container;
      }
    }
    Class<?> first = Exposure.visibleType(classes.iterator().next());
    if (allAre(first, classes)) {
      return first;
    }
    // Classes come first, and nearer types before farther ones.
    List<Class<?>> above = new ArrayList<>();
    for (Class<?> level = classes.iterator().next(); level != null; level = level.getSuperclass()) {
      above.add(level);
    }
    for (int i = 0; i < above.size(); i++) {
      Class<?> type = above.get(i);
      if (type.getClassLoader() != null
          && Exposure.visibleType(type) == type
          && allAre(type, classes)) {
        return type;
      }
      above.addAll(List.of(type.getInterfaces()));
    }
    return null;
  }

  private static boolean allAre(Class<?> type, Set<Class<?>> classes) {
    boolean all = true;
    for (Class<?> each : classes) {
      all &= type.isAssignableFrom(each);
    }
    return all;
  }

  /** Tells whether a class is a container whose own type parameters are those of its contents. */
  private static boolean isContainer(Class<?> type) {
    for (Class<?> container : CONTAINERS) {
      if (container.isAssignableFrom(type)) {
        return type.getTypeParameters().length == container.getTypeParameters().length
            && (type.getClassLoader() == null || passesOnItsParameters(type, container));
      }
    }
    return false;
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // The container is known to be a supertype.
  private static boolean passesOnItsParameters(Class<?> type, Class<?> container) {
    return TypeToken.of(type).getSupertype((Class) container).getType()
            instanceof ParameterizedType seen
        && Arrays.equals(seen.getActualTypeArguments(), type.getTypeParameters());
  }
}
