package org.cblang.internal.library.tuples;

import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Packing;
import org.jspecify.annotations.Nullable;

/**
 * A tuple of three elements whose numbers have no boxes: the field of each holds its {@link
 * Packing}. It never changes.
 */
public final class PackedTuple3
    extends ValueTuple3<@Nullable Object, @Nullable Object, @Nullable Object> {
  private final long bits1;
  private final long bits2;
  private final long bits3;

  @SuppressWarnings("NullAway") // It does not see that a type argument is nullable.
  public PackedTuple3(
      RuntimeType type,
      @Nullable Object item1,
      long bits1,
      @Nullable Object item2,
      long bits2,
      @Nullable Object item3,
      long bits3) {
    super(type, item1, item2, item3);
    this.bits1 = bits1;
    this.bits2 = bits2;
    this.bits3 = bits3;
  }

  @Override
  @Nullable Packing packing(int index) {
    return super.item(index) instanceof Packing packing ? packing : null;
  }

  @Override
  public @Nullable Object item(int index) {
    Packing packing = packing(index);
    return packing != null ? packing.box(bitsAt(index)) : super.item(index);
  }

  @Override
  public long bits(int index) {
    return packing(index) != null ? bitsAt(index) : super.bits(index);
  }

  private long bitsAt(int index) {
    return switch (index) {
      case 0 -> bits1;
      case 1 -> bits2;
      default -> bits3;
    };
  }
}
