package org.cblang.internal.library.untyped;

import java.util.BitSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.core.CbCloneable;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A row of bits. */
@Signature("sealed class System.Collections.BitArray : ICollection, ICloneable")
public final class CbBitArray extends ObjectCollection implements CbCloneable {
  private BitSet bits;
  private int length;
  private int version;

  public CbBitArray(Budget budget, int length) {
    this(budget, length, false);
  }

  public CbBitArray(Budget budget, int length, boolean defaultValue) {
    bits = allocate(budget, Require.notNegative(length, "length"));
    this.length = length;
    bits.set(0, length, defaultValue);
  }

  public CbBitArray(Budget budget, boolean[] values) {
    this(budget, Require.notNull(values, "values").length);
    Costs.scan(budget, length);
    for (int i = 0; i < length; i++) {
      bits.set(i, values[i]);
    }
  }

  @Signature("new(byte[] bytes)")
  public CbBitArray(Budget budget, byte[] bytes) {
    this(budget, bitsIn(Require.notNull(bytes, "bytes").length, Byte.SIZE));
    bits.or(BitSet.valueOf(bytes));
  }

  public CbBitArray(Budget budget, int[] values) {
    this(budget, bitsIn(Require.notNull(values, "values").length, Integer.SIZE));
    Costs.scan(budget, length);
    for (int i = 0; i < length; i++) {
      bits.set(i, (values[i / Integer.SIZE] >> (i % Integer.SIZE) & 1) != 0);
    }
  }

  public CbBitArray(Budget budget, CbBitArray bits) {
    this(budget, Require.notNull(bits, "bits").length);
    this.bits.or(bits.bits);
  }

  private static int bitsIn(int count, int size) {
    if (count > Integer.MAX_VALUE / size) {
      throw new CbArgumentException("The array has too many bits.");
    }
    return count * size;
  }

  private static BitSet allocate(Budget budget, int length) {
    Costs.collection(budget);
    budget.allocate(length / Byte.SIZE);
    return new BitSet(length);
  }

  @Override
  int size() {
    return length;
  }

  public int get_Length() {
    return length;
  }

  public void set_Length(Budget budget, int value) {
    BitSet resized = allocate(budget, Require.notNegative(value, "value"));
    resized.or(bits.get(0, Math.min(length, value)));
    bits = resized;
    length = value;
    version++;
  }

  public boolean get_IsReadOnly() {
    return false;
  }

  @Signature("bool this[int index] { get; }")
  @Signature("bool Get(int index)")
  public boolean bit(int index) {
    return bits.get(Require.index(index, length, "index"));
  }

  @Signature("bool this[int index] { set; }")
  @Signature("void Set(int index, bool value)")
  public void setBit(int index, boolean value) {
    bits.set(Require.index(index, length, "index"), value);
    version++;
  }

  public void SetAll(Budget budget, boolean value) {
    change(budget).set(0, length, value);
  }

  public boolean HasAnySet() {
    return !bits.isEmpty();
  }

  public boolean HasAllSet(Budget budget) {
    Costs.scan(budget, length / Long.SIZE);
    return bits.nextClearBit(0) >= length;
  }

  public CbBitArray And(Budget budget, CbBitArray value) {
    change(budget).and(operand(value));
    return this;
  }

  public CbBitArray Or(Budget budget, CbBitArray value) {
    change(budget).or(operand(value));
    return this;
  }

  public CbBitArray Xor(Budget budget, CbBitArray value) {
    change(budget).xor(operand(value));
    return this;
  }

  public CbBitArray Not(Budget budget) {
    change(budget).flip(0, length);
    return this;
  }

  public CbBitArray LeftShift(Budget budget, int count) {
    return shift(budget, Require.notNegative(count, "count"));
  }

  public CbBitArray RightShift(Budget budget, int count) {
    return shift(budget, -Require.notNegative(count, "count"));
  }

  private CbBitArray shift(Budget budget, long distance) {
    Costs.scan(budget, length);
    BitSet old = (BitSet) change(budget).clone();
    bits.clear();
    for (int i = old.nextSetBit(0); i >= 0; i = old.nextSetBit(i + 1)) {
      if (i + distance >= 0 && i + distance < length) {
        bits.set((int) (i + distance));
      }
    }
    return this;
  }

  private BitSet change(Budget budget) {
    Costs.scan(budget, length / Long.SIZE);
    version++;
    return bits;
  }

  private BitSet operand(CbBitArray value) {
    if (Require.notNull(value, "value").length != length) {
      throw new CbArgumentException("Array lengths must be the same.");
    }
    return value.bits;
  }

  @Override
  @Signature("void CopyTo(Array array, int index)")
  public void copyToArray(Budget budget, @Nullable Object array, int index) {
    Object target = Require.notNull(array, "array");
    int size = target instanceof int[] ? Integer.SIZE : target instanceof byte[] ? Byte.SIZE : 1;
    if (size == 1 && !(target instanceof boolean[])) {
      throw new CbArgumentException("Only arrays of int, byte and bool are supported.", "array");
    }
    int count = (int) ((length + size - 1L) / size);
    Require.range(index, count, RuntimeArrays.length(target));
    for (int i = 0; i < count; i++) {
      budget.step();
      int word = 0;
      for (int bit = 0; bit < size; bit++) {
        word |= (bits.get(i * size + bit) ? 1 : 0) << bit;
      }
      RuntimeArrays.set(target, index + i, size == 1 ? (Object) (word != 0) : (Object) word);
    }
  }

  @Override
  public Object Clone(Budget budget) {
    return new CbBitArray(budget, this);
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return new Iterator<@Nullable Object>() {
      private final int expectedVersion = version;
      private int next;

      @Override
      public boolean hasNext() {
        Require.unchanged(version, expectedVersion);
        return next < length;
      }

      @Override
      public Object next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return bits.get(next++);
      }
    };
  }
}
