package org.cblang.internal.audit;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A value to call members with. Making a large one is slow, so it serves until a member changes it.
 */
final class Sample {
  private static final int FINGERPRINT_DEPTH = 3;

  private static final long COSTLY_POINTS = 2_000_000;
  private static final int MOST_PAIRS = 30;

  private final String label;
  private final Supplier<Object> maker;
  private boolean made;
  private Object value;
  private long fingerprint;
  private int costlyObjects;

  Sample(String label, Supplier<Object> maker) {
    this.label = label;
    this.maker = maker;
  }

  static Sample of(Object value) {
    return new Sample(String.valueOf(value), () -> value);
  }

  Object get() {
    if (!made || (isChanged() && !isGoodAsNew())) {
      long before = Work.total();
      value = maker.get();
      costlyObjects = Work.total() - before > COSTLY_POINTS ? Footprint.of(value).objects() : 0;
      made = true;
    }
    fingerprint = Footprint.fingerprint(value, FINGERPRINT_DEPTH);
    if (value == null || !value.getClass().isArray()) {
      return value;
    }
    int length = Array.getLength(value);
    Object copy = Array.newInstance(value.getClass().getComponentType(), length);
    System.arraycopy(value, 0, copy, 0, length);
    return copy;
  }

  /** One that takes quadratic time to make is kept while it is about as full as it was. */
  private boolean isGoodAsNew() {
    return costlyObjects > 0 && Footprint.of(value).objects() > costlyObjects - costlyObjects / 20;
  }

  boolean isChanged() {
    return Footprint.fingerprint(value, FINGERPRINT_DEPTH) != fingerprint;
  }

  /** Returns every pair if they are few; else the first of each list, changed one at a time. */
  static List<List<Sample>> combinations(List<List<Sample>> choices) {
    List<List<Sample>> all = new ArrayList<>();
    if (choices.size() == 2 && choices.get(0).size() * choices.get(1).size() <= MOST_PAIRS) {
      choices.get(0).forEach(one -> choices.get(1).forEach(other -> all.add(List.of(one, other))));
      return all;
    }
    List<Sample> firsts = choices.stream().map(samples -> samples.get(0)).toList();
    all.add(firsts);
    for (int i = 0; i < choices.size(); i++) {
      for (Sample other : choices.get(i).subList(1, choices.get(i).size())) {
        List<Sample> changed = new ArrayList<>(firsts);
        changed.set(i, other);
        all.add(changed);
      }
    }
    // Some costs need like with like, such as a colliding key and a table of its kind.
    int longest =
        choices.size() < 2 ? 0 : choices.stream().mapToInt(List::size).max().orElseThrow();
    for (int k = 1; k < longest; k++) {
      int index = k;
      all.add(choices.stream().map(samples -> samples.get(index % samples.size())).toList());
    }
    return all;
  }

  @Override
  public String toString() {
    return label;
  }
}
