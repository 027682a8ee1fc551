package org.cblang.internal.library.tuples;

import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A tuple of two elements. */
@Signature("struct System.ValueTuple<T1, T2>")
@SuppressWarnings("InconsistentCapitalization") // Scripts use .NET's names for both.
public class ValueTuple2<T1 extends @Nullable Object, T2 extends @Nullable Object>
    extends ValueTuple<ValueTuple2<T1, T2>> {
  public transient T1 Item1;
  public transient T2 Item2;

  public ValueTuple2(RuntimeType type, T1 item1, T2 item2) {
    super(type);
    Item1 = item1;
    Item2 = item2;
  }

  public static ValueTuple<?> defaultValue(RuntimeType type) {
    return ofDefaults(type, 2);
  }

  @Override
  public int size() {
    return 2;
  }

  @Override
  public @Nullable Object item(int index) {
    return index == 0 ? Item1 : Item2;
  }

  public @Nullable Object getItem1() {
    return item(0);
  }

  public @Nullable Object getItem2() {
    return item(1);
  }
}
