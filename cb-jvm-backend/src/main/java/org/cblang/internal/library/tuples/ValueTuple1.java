package org.cblang.internal.library.tuples;

import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A tuple of one element. */
@Signature("struct System.ValueTuple<T1>")
@SuppressWarnings("InconsistentCapitalization") // Scripts use .NET's names for both.
public final class ValueTuple1<T1 extends @Nullable Object> extends ValueTuple<ValueTuple1<T1>> {
  public transient T1 Item1;

  public ValueTuple1(RuntimeType type, T1 item1) {
    super(type);
    Item1 = item1;
  }

  public static ValueTuple<?> defaultValue(RuntimeType type) {
    return ofDefaults(type, 1);
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public @Nullable Object item(int index) {
    return Item1;
  }

  public @Nullable Object getItem1() {
    return item(0);
  }
}
