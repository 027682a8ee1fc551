package org.cblang.internal.library.hashing;

import java.util.Arrays;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.exception.CbOutOfMemoryException;
import org.cblang.internal.library.core.Helpers;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.tuples.ValueTuple;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * A hash table with .NET's equality and order. Each key has a numbered slot; slots are filled in
 * turn, save that a new key takes the one last freed.
 *
 * <p>Every collision is charged. Long chains also make the table change to hashing that a script
 * cannot foresee, so that only keys with a poor {@code GetHashCode} stay slow.
 */
public final class KeyTable {
  private static final int FIRST_CAPACITY = 4;
  private static final int MAX_CAPACITY = 1 << 29;
  private static final int TABLE_BYTES = 64;

  /** A bucket, a hash, a link, two references and a box; a value may be one more box. */
  private static final int SLOT_BYTES = 36;

  private static final int VALUE_BYTES = 16;
  private static final int SCRAMBLING_CHAIN = 12;
  private static final int REHASHING_CHAIN = 32;

  // A link leads to the next slot of the chain, or ends it. Lower ones lead along the free slots.
  private static final int END = -1;
  private static final int FREE_BASE = -3;

  private static final int[] NO_BUCKETS = {0};
  private static final int[] NO_LINKS = {};
  private static final Object[] NO_ENTRIES = {};

  private final RuntimeType keyType;
  private final @Nullable IEqualityComparer<@Nullable Object> comparer;
  private final boolean hasValues;

  /** Equal hashes then mean equal keys, so a search need not follow a key to its box. */
  private final boolean holdsInts;

  /** The keys' class if a script declares it, so that they need not be asked what else they are. */
  private final @Nullable Class<?> scriptClass;

  /** One more than the first slot of each chain. */
  private int[] buckets = NO_BUCKETS;

  /** Each slot's hash, then its link. */
  private int[] links = NO_LINKS;

  /** Each slot's key, then its value. */
  private @Nullable Object[] entries = NO_ENTRIES;

  private int usedSlots;
  private int size;
  private int lastFreed = END;
  private int version;
  private boolean scramblesBuckets;
  private boolean hashesSecretly;

  @SuppressWarnings("unchecked") // The checker saw that the comparer takes the keys.
  private KeyTable(
      Budget budget,
      RuntimeType keyType,
      @Nullable IEqualityComparer<?> comparer,
      boolean hasValues) {
    budget.allocate(TABLE_BYTES);
    this.keyType = keyType;
    this.comparer =
        comparer instanceof CbEqualityComparer.Default
            ? null
            : (IEqualityComparer<@Nullable Object>) comparer;
    this.hasValues = hasValues;
    holdsInts = keyType.equals(RuntimeType.INT) && this.comparer == null;
    scriptClass = ClassNames.isScripts(keyType.javaClass()) ? keyType.javaClass() : null;
  }

  public static KeyTable ofKeys(
      Budget budget, RuntimeType keyType, @Nullable IEqualityComparer<?> comparer) {
    return new KeyTable(budget, keyType, comparer, false);
  }

  public static KeyTable withValues(
      Budget budget, RuntimeType keyType, @Nullable IEqualityComparer<?> comparer) {
    return new KeyTable(budget, keyType, comparer, true);
  }

  public IEqualityComparer<?> comparer() {
    return comparer != null
        ? comparer
        : CbEqualityComparer.defaultOf(RuntimeType.of(CbEqualityComparer.class, keyType));
  }

  public boolean hasEqualityOf(KeyTable other) {
    return comparer == other.comparer && keyType.equals(other.keyType);
  }

  public int size() {
    return size;
  }

  public int capacity() {
    return links.length / 2;
  }

  /** Changes when a key is added. As in .NET, removing one does not disturb an enumeration. */
  public int version() {
    return version;
  }

  public @Nullable Object key(int slot) {
    return entries[2 * slot];
  }

  public @Nullable Object value(int slot) {
    return entries[2 * slot + 1];
  }

  public void setValue(int slot, @Nullable Object value) {
    entries[2 * slot + 1] = value;
  }

  public boolean holdsKey(int slot) {
    return slot < usedSlots && links[2 * slot + 1] >= END;
  }

  /** Returns the first slot from this one on that holds a key, or -1. */
  public int seek(int from) {
    return holdsKey(from) ? from : seekPastFreeSlots(from);
  }

  private int seekPastFreeSlots(int from) {
    int slot = from;
    while (slot < usedSlots && !holdsKey(slot)) {
      slot++;
    }
    if (slot > from + 1) {
      Costs.scan(Budget.current(), slot - from);
    }
    return slot < usedSlots ? slot : END;
  }

  /** Returns the slot of a key, or a negative number. */
  public int find(Budget budget, @Nullable Object key) {
    return find(budget, key, hash(budget, key));
  }

  /** Returns the slot, or else the complement of the number of others that were passed. */
  private int find(Budget budget, @Nullable Object key, int hash) {
    int passed = 0;
    for (int slot = buckets[bucket(hash)] - 1; slot >= 0; slot = links[2 * slot + 1]) {
      if (links[2 * slot] == hash
          && ((holdsInts && key instanceof Integer) || holds(budget, slot, key))) {
        return slot;
      }
      if (++passed > 1) {
        passCollision(budget, passed);
      }
    }
    return ~passed;
  }

  private boolean holds(Budget budget, int slot, @Nullable Object key) {
    if (comparer == null && key instanceof String text) {
      Costs.compare(budget, text);
      return text.equals(key(slot));
    }
    boolean equal =
        (comparer == null && key(slot) instanceof ValueTuple<?> tuple)
            ? tuple.isEqual(budget, key)
            : CbEqualityComparer.equal(budget, comparer, keyType, key(slot), key);
    // A comparer may have removed the key meanwhile.
    return equal && holdsKey(slot);
  }

  private void passCollision(Budget budget, int passed) {
    budget.step();
    if (passed > capacity()) {
      throw new CbInvalidOperationException(
          "The collection was changed by several threads at once.");
    }
  }

  /** Adds a key and returns its slot, or else the complement of the slot that has it already. */
  public int add(Budget budget, @Nullable Object key) {
    int hash = hash(budget, key);
    int found = find(budget, key, hash);
    if (found >= 0) {
      return ~found;
    }
    if (~found >= SCRAMBLING_CHAIN && resist(budget, ~found)) {
      hash = hash(budget, key);
    }
    int slot = vacancy(budget);
    entries[2 * slot] = key;
    links[2 * slot] = hash;
    link(slot);
    size++;
    version++;
    return slot;
  }

  private int vacancy(Budget budget) {
    if (lastFreed != END) {
      int slot = lastFreed;
      lastFreed = FREE_BASE - links[2 * slot + 1];
      return slot;
    }
    if (2 * usedSlots == links.length) {
      reserve(budget, Math.max(FIRST_CAPACITY, 2 * usedSlots));
    }
    return usedSlots++;
  }

  public boolean remove(Budget budget, @Nullable Object key) {
    int slot = find(budget, key);
    if (slot >= 0) {
      removeAt(budget, slot);
    }
    return slot >= 0;
  }

  public void removeAt(Budget budget, int slot) {
    int bucket = bucket(links[2 * slot]);
    int before = buckets[bucket] - 1;
    if (before == slot) {
      buckets[bucket] = links[2 * slot + 1] + 1;
    } else {
      for (int passed = 1; links[2 * before + 1] != slot; passed++) {
        passCollision(budget, passed);
        before = links[2 * before + 1];
      }
      links[2 * before + 1] = links[2 * slot + 1];
    }
    links[2 * slot + 1] = FREE_BASE - lastFreed;
    lastFreed = slot;
    entries[2 * slot] = null;
    entries[2 * slot + 1] = null;
    size--;
  }

  /** Takes time for the slots that were used, not for the largest size that the table once had. */
  public void clear(Budget budget) {
    Costs.scan(budget, usedSlots);
    for (int slot = 0; slot < usedSlots; slot++) {
      buckets[bucket(links[2 * slot])] = 0;
    }
    Arrays.fill(entries, 0, 2 * usedSlots, null);
    usedSlots = 0;
    size = 0;
    lastFreed = END;
  }

  /** Closes the gaps that removed keys have left, and keeps the order. */
  public void compact(Budget budget) {
    if (size < usedSlots) {
      budget.steps(usedSlots);
      int to = 0;
      for (int from = 0; from < usedSlots; from++) {
        buckets[bucket(links[2 * from])] = 0;
        if (holdsKey(from)) {
          System.arraycopy(links, 2 * from, links, 2 * to, 2);
          System.arraycopy(entries, 2 * from, entries, 2 * to++, 2);
        }
      }
      Arrays.fill(entries, 2 * size, 2 * usedSlots, null);
      usedSlots = size;
      lastFreed = END;
      version++;
      linkAll();
    }
  }

  /**
   * Makes this empty table a copy of one with the same equality, gaps and all, so that new keys
   * land where they do in .NET. Returns false, and copies nothing, if the other is mostly gaps or
   * has none.
   */
  public boolean copyWithGaps(Budget budget, KeyTable other) {
    if (other.size == 0
        || other.size == other.usedSlots
        || other.usedSlots > 2 * (other.size + 1)) {
      return false;
    }
    budget.steps(other.usedSlots);
    reserve(budget, other.usedSlots);
    usedSlots = other.usedSlots;
    size = other.size;
    lastFreed = other.lastFreed;
    scramblesBuckets = other.scramblesBuckets;
    hashesSecretly = other.hashesSecretly;
    System.arraycopy(other.links, 0, links, 0, 2 * usedSlots);
    System.arraycopy(other.entries, 0, entries, 0, 2 * usedSlots);
    linkAll();
    return true;
  }

  /** Makes room for this many keys in all. */
  public void reserve(Budget budget, int capacity) {
    if (capacity > capacity()) {
      budget.allocate(
          (long) (capacity - capacity()) * (SLOT_BYTES + (hasValues ? VALUE_BYTES : 0)));
      if (capacity > MAX_CAPACITY) {
        throw new CbOutOfMemoryException();
      }
      budget.steps(usedSlots);
      int[] moreBuckets = new int[Integer.highestOneBit(2 * capacity - 1)];
      int[] moreLinks = Arrays.copyOf(links, 2 * capacity);
      entries = Arrays.copyOf(entries, 2 * capacity);
      links = moreLinks;
      buckets = moreBuckets;
      linkAll();
    }
  }

  /** Answers a long chain with the next defence, and returns whether there was one. */
  private boolean resist(Budget budget, int chain) {
    boolean rehashes = chain >= REHASHING_CHAIN && comparer == null && !hashesSecretly;
    if (scramblesBuckets && !rehashes) {
      return false;
    }
    // All is paid for first, because a stop half way would lose keys.
    Costs.scan(budget, buckets.length);
    for (int slot = 0; slot < usedSlots; slot++) {
      budget.step();
      Costs.compare(budget, key(slot));
    }
    for (int slot = 0; rehashes && slot < usedSlots; slot++) {
      Object key = key(slot);
      if (key != null && SecretHash.covers(key)) {
        links[2 * slot] = SecretHash.of(key);
      }
    }
    hashesSecretly |= rehashes;
    scramblesBuckets = true;
    Arrays.fill(buckets, 0);
    linkAll();
    return true;
  }

  private void linkAll() {
    for (int slot = 0; slot < usedSlots; slot++) {
      if (holdsKey(slot)) {
        link(slot);
      }
    }
  }

  private void link(int slot) {
    int bucket = bucket(links[2 * slot]);
    links[2 * slot + 1] = buckets[bucket] - 1;
    buckets[bucket] = slot + 1;
  }

  private int bucket(int hash) {
    return (scramblesBuckets ? SecretHash.ofBits(hash) : hash ^ (hash >>> 16))
        & (buckets.length - 1);
  }

  @SuppressWarnings("NullAway") // It does not see that the comparer's type argument is nullable.
  private int hash(Budget budget, @Nullable Object key) {
    if (holdsInts && key instanceof Integer number) {
      return number;
    }
    if (key == null) {
      return 0;
    }
    if (comparer != null) {
      return comparer.GetHashCode(budget, key);
    }
    if (hashesSecretly && SecretHash.covers(key)) {
      Costs.compare(budget, key);
      return SecretHash.of(key);
    }
    // Tests for a class are far cheaper than those for interfaces that any other value needs.
    if (key instanceof ValueTuple<?> tuple) {
      return tuple.hash(budget);
    }
    return key.getClass() == scriptClass
        ? Helpers.hashOfScripts(budget, key)
        : Values.hash(budget, key);
  }
}
