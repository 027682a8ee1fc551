package org.cblang.internal.library.explain;

import org.jspecify.annotations.Nullable;

/**
 * How often one expression ran, with its first values and its last. The last ones are those that
 * ended a loop or a search.
 */
public final class History {
  public static final int KEPT_AT_EACH_END = 4;

  private final @Nullable Object[] values = new Object[2 * KEPT_AT_EACH_END];

  /** A collection may change afterwards, so its size is taken at once. */
  private final int[] sizes = new int[2 * KEPT_AT_EACH_END];

  private long starts;
  private long count;

  void start() {
    starts++;
  }

  void finish(@Nullable Object value) {
    int slot = slotOf(count++);
    values[slot] = value;
    sizes[slot] = ValueText.sizeOf(value);
  }

  /** Returns how often it gave a value. */
  public long count() {
    return count;
  }

  /** Returns how often it started but gave none. */
  public long failures() {
    return Math.max(starts - count, 0);
  }

  /** Returns how many values are kept. */
  public int size() {
    return (int) Math.min(count, values.length);
  }

  public @Nullable Object value(int index) {
    return values[keptSlot(index)];
  }

  /** Describes a kept value of an expression that has a type. */
  public String text(int index, String type) {
    return ValueText.of(value(index), sizes[keptSlot(index)], type);
  }

  /** Tells whether a kept value's text says no more than its type does. */
  public boolean isOpaque(int index) {
    return sizes[keptSlot(index)] < 0 && ValueText.literal(value(index)) == null;
  }

  private int keptSlot(int index) {
    return slotOf(index < KEPT_AT_EACH_END ? index : count - size() + index);
  }

  private static int slotOf(long evaluation) {
    return (int)
        (evaluation < KEPT_AT_EACH_END
            ? evaluation
            : KEPT_AT_EACH_END + evaluation % KEPT_AT_EACH_END);
  }
}
