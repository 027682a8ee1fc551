package org.cblang.internal.runtime.types;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A value of an enum, a script's or the library's, which may be any number. A subclass has its
 * named values in public static fields, and a {@code public static E of(long)}. Two objects may
 * hold the same value, so they are never compared by identity.
 */
@Signature("abstract class System.Enum : ValueType, IComparable, IFormattable")
public abstract class CbEnum implements Comparable<CbEnum>, Cloneable {
  private static final int BOX_BYTES = 24;

  private final long value;

  protected CbEnum(long value) {
    this.value = value;
  }

  /** Returns the number, which for an enum over {@code ulong} is its bits. */
  public final long value() {
    return value;
  }

  /** Returns the name of this value; null if it has none. */
  public final @Nullable String name() {
    return table().name(value);
  }

  /** Returns this value as an object with an identity of its own, as boxing does. */
  public final Object box(Budget budget) {
    budget.allocate(BOX_BYTES);
    try {
      return clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  public final EnumTable table() {
    return TypeDefinition.of(getClass()).enumTable();
  }

  @Override
  public final int compareTo(CbEnum other) {
    return (value ^ other.value) < 0 && table().underlyingType().equals(RuntimeType.ULONG)
        ? Long.compareUnsigned(value, other.value)
        : Long.compare(value, other.value);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof CbEnum that && value == that.value && getClass() == that.getClass();
  }

  @Override
  public final int hashCode() {
    return value == (int) value ? (int) value : Long.hashCode(value);
  }

  @Override
  public final String toString() {
    return table().text(value, table().isFlags());
  }
}
