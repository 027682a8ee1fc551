package org.cblang.internal.library.tuples;

import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A tuple of four elements. */
@Signature("struct System.ValueTuple<T1, T2, T3, T4>")
@SuppressWarnings("InconsistentCapitalization") // Scripts use .NET's names for both.
public class ValueTuple4<
        T1 extends @Nullable Object,
        T2 extends @Nullable Object,
        T3 extends @Nullable Object,
        T4 extends @Nullable Object>
    extends ValueTuple<ValueTuple4<T1, T2, T3, T4>> {
  public transient T1 Item1;
  public transient T2 Item2;
  public transient T3 Item3;
  public transient T4 Item4;

  public ValueTuple4(RuntimeType type, T1 item1, T2 item2, T3 item3, T4 item4) {
    super(type);
    Item1 = item1;
    Item2 = item2;
    Item3 = item3;
    Item4 = item4;
  }

  public static ValueTuple<?> defaultValue(RuntimeType type) {
    return ofDefaults(type, 4);
  }

  @Override
  public int size() {
    return 4;
  }

  @Override
  public @Nullable Object item(int index) {
    return switch (index) {
      case 0 -> Item1;
      case 1 -> Item2;
      case 2 -> Item3;
      default -> Item4;
    };
  }

  public @Nullable Object getItem1() {
    return item(0);
  }

  public @Nullable Object getItem2() {
    return item(1);
  }

  public @Nullable Object getItem3() {
    return item(2);
  }

  public @Nullable Object getItem4() {
    return item(3);
  }
}
