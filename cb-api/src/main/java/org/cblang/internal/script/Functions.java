package org.cblang.internal.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an engine's evaluated sources have defined for {@code Invocable}: global functions, public
 * static methods and constructors. A definition replaces those with its name and its class or its
 * parameters, so a source that has been defined anew can be unloaded.
 */
final class Functions {
  /** A function, with the names that no later one has taken from it. */
  private static final class Entry {
    final Function function;
    final long age;
    boolean hasSimpleName;
    boolean hasQualifiedName;

    Entry(Function function, long age) {
      this.function = function;
      this.age = age;
      hasSimpleName = function.methodName() != null && !function.isInherited;
      hasQualifiedName = function.className != null;
    }

    /** Gives up the names that a namesake from a later source takes. Tells whether none is left. */
    boolean yieldTo(Function later) {
      boolean isOfSameClass = later.isOfSameClass(function);
      hasQualifiedName &= !isOfSameClass;
      hasSimpleName =
          hasSimpleName
              && (later.isInherited || !(isOfSameClass || later.hasSameParameters(function)));
      return !hasSimpleName && !hasQualifiedName;
    }
  }

  private final Map<String, List<Entry>> bySimpleName = new HashMap<>();

  /** The lowest age so far. A later source's are lower, and within a source they rise. */
  private long youngest;

  private volatile @Nullable Variant latest;

  void define(Variant variant) {
    if (!variant.functions.isEmpty() && variant != latest) {
      add(variant);
    }
  }

  private synchronized void add(Variant variant) {
    latest = variant;
    long earlier = youngest;
    youngest -= variant.functions.size();
    long age = youngest;
    for (Function function : variant.functions) {
      add(function, age++, earlier);
    }
  }

  /** Entries of at least the age {@code earlier} are other sources'. */
  private void add(Function function, long age, long earlier) {
    List<Entry> namesakes = bySimpleName.get(function.simpleName);
    if (namesakes == null) {
      namesakes = new ArrayList<>(1);
      bySimpleName.put(function.simpleName, namesakes);
    }
    for (int i = namesakes.size() - 1; i >= 0; i--) {
      Entry old = namesakes.get(i);
      if (old.age >= earlier && old.yieldTo(function)) {
        namesakes.remove(i);
      }
    }
    namesakes.add(new Entry(function, age));
  }

  /**
   * Returns a name's meanings in groups, of which the first that fits is meant: those of just that
   * spelling before the others, and a later source's before an earlier one's.
   */
  synchronized List<List<Function>> find(String name) {
    List<List<Function>> exact = new ArrayList<>();
    List<List<Function>> others = new ArrayList<>();
    String key = key(name);
    boolean isSimple = name.indexOf('.') < 0;
    for (Entry entry : spelledLike(key.substring(key.lastIndexOf('.') + 1))) {
      Function function = entry.function;
      String own =
          isSimple && entry.hasSimpleName
              ? function.simpleName
              : entry.hasQualifiedName ? function.qualifiedName() : null;
      if (name.equals(own)) {
        addToGroup(function, exact);
      } else if (own != null && key(own).equals(key)) {
        addToGroup(function, others);
      }
    }
    exact.addAll(others);
    return exact;
  }

  /** Returns the entries whose simple names have a key, by age. */
  private List<Entry> spelledLike(String key) {
    List<Entry> entries = new ArrayList<>(bySimpleName.getOrDefault(key, List.of()));
    entries.addAll(bySimpleName.getOrDefault("@" + key, List.of()));
    String capitalized =
        key.isEmpty() ? key : Character.toUpperCase(key.charAt(0)) + key.substring(1);
    if (!capitalized.equals(key)) {
      entries.addAll(bySimpleName.getOrDefault(capitalized, List.of()));
      entries.addAll(bySimpleName.getOrDefault("@" + capitalized, List.of()));
    }
    if (entries.size() > 1) {
      entries.sort(Comparator.comparingLong(entry -> entry.age));
    }
    return entries;
  }

  private static void addToGroup(Function function, List<List<Function>> groups) {
    Function last = groups.isEmpty() ? null : groups.get(groups.size() - 1).get(0);
    if (last == null
        || last.variant != function.variant
        || !Objects.equals(last.methodName(), function.methodName())) {
      groups.add(new ArrayList<>());
    }
    groups.get(groups.size() - 1).add(function);
  }

  /** Makes one key of {@code Price}, {@code price} and CSlang's {@code @price}. */
  private static String key(String name) {
    String plain = name.replace("@", "");
    int start = plain.lastIndexOf('.') + 1;
    return start == plain.length()
        ? plain
        : plain.substring(0, start)
            + Character.toLowerCase(plain.charAt(start))
            + plain.substring(start + 1);
  }
}
