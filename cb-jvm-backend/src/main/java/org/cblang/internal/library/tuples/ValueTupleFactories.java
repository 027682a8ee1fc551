package org.cblang.internal.library.tuples;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Makes tuples whose types are inferred. */
public final class ValueTupleFactories {
  private ValueTupleFactories() {}

  @Signature("static ValueTuple<T1> Create<T1>(T1 item1)")
  public static ValueTuple<?> create(Budget budget, RuntimeType t1, @Nullable Object item1) {

    return ValueTuple.of(budget, new RuntimeType[] {t1}, new @Nullable Object[] {item1});
  }

  @Signature("static ValueTuple<T1, T2> Create<T1, T2>(T1 item1, T2 item2)")
  public static ValueTuple<?> create(
      Budget budget,
      RuntimeType t1,
      RuntimeType t2,
      @Nullable Object item1,
      @Nullable Object item2) {

    return ValueTuple.of(budget, new RuntimeType[] {t1, t2}, new @Nullable Object[] {item1, item2});
  }

  @Signature("static ValueTuple<T1, T2, T3> Create<T1, T2, T3>(T1 item1, T2 item2, T3 item3)")
  public static ValueTuple<?> create(
      Budget budget,
      RuntimeType t1,
      RuntimeType t2,
      RuntimeType t3,
      @Nullable Object item1,
      @Nullable Object item2,
      @Nullable Object item3) {

    return ValueTuple.of(
        budget, new RuntimeType[] {t1, t2, t3}, new @Nullable Object[] {item1, item2, item3});
  }

  @Signature(
      "static ValueTuple<T1, T2, T3, T4> Create<T1, T2, T3, T4>(T1 item1, T2 item2, T3 item3, T4 item4)")
  public static ValueTuple<?> create(
      Budget budget,
      RuntimeType t1,
      RuntimeType t2,
      RuntimeType t3,
      RuntimeType t4,
      @Nullable Object item1,
      @Nullable Object item2,
      @Nullable Object item3,
      @Nullable Object item4) {

    return ValueTuple.of(
        budget,
        new RuntimeType[] {t1, t2, t3, t4},
        new @Nullable Object[] {item1, item2, item3, item4});
  }

  @Signature(
      "static ValueTuple<T1, T2, T3, T4, T5> Create<T1, T2, T3, T4, T5>(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5)")
  public static ValueTuple<?> create(
      Budget budget,
      RuntimeType t1,
      RuntimeType t2,
      RuntimeType t3,
      RuntimeType t4,
      RuntimeType t5,
      @Nullable Object item1,
      @Nullable Object item2,
      @Nullable Object item3,
      @Nullable Object item4,
      @Nullable Object item5) {

    return ValueTuple.of(
        budget,
        new RuntimeType[] {t1, t2, t3, t4, t5},
        new @Nullable Object[] {item1, item2, item3, item4, item5});
  }

  @Signature(
      "static ValueTuple<T1, T2, T3, T4, T5, T6> Create<T1, T2, T3, T4, T5, T6>(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6)")
  public static ValueTuple<?> create(
      Budget budget,
      RuntimeType t1,
      RuntimeType t2,
      RuntimeType t3,
      RuntimeType t4,
      RuntimeType t5,
      RuntimeType t6,
      @Nullable Object item1,
      @Nullable Object item2,
      @Nullable Object item3,
      @Nullable Object item4,
      @Nullable Object item5,
      @Nullable Object item6) {

    return ValueTuple.of(
        budget,
        new RuntimeType[] {t1, t2, t3, t4, t5, t6},
        new @Nullable Object[] {item1, item2, item3, item4, item5, item6});
  }

  @Signature(
      "static ValueTuple<T1, T2, T3, T4, T5, T6, T7> Create<T1, T2, T3, T4, T5, T6, T7>(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7)")
  public static ValueTuple<?> create(
      Budget budget,
      RuntimeType t1,
      RuntimeType t2,
      RuntimeType t3,
      RuntimeType t4,
      RuntimeType t5,
      RuntimeType t6,
      RuntimeType t7,
      @Nullable Object item1,
      @Nullable Object item2,
      @Nullable Object item3,
      @Nullable Object item4,
      @Nullable Object item5,
      @Nullable Object item6,
      @Nullable Object item7) {

    return ValueTuple.of(
        budget,
        new RuntimeType[] {t1, t2, t3, t4, t5, t6, t7},
        new @Nullable Object[] {item1, item2, item3, item4, item5, item6, item7});
  }

  @Signature(
      "static ValueTuple<T1, T2, T3, T4, T5, T6, T7, ValueTuple<T8>> Create<T1, T2, T3, T4, T5, T6, T7, T8>(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7, T8 item8)")
  public static ValueTuple<?> create(
      Budget budget,
      RuntimeType t1,
      RuntimeType t2,
      RuntimeType t3,
      RuntimeType t4,
      RuntimeType t5,
      RuntimeType t6,
      RuntimeType t7,
      RuntimeType t8,
      @Nullable Object item1,
      @Nullable Object item2,
      @Nullable Object item3,
      @Nullable Object item4,
      @Nullable Object item5,
      @Nullable Object item6,
      @Nullable Object item7,
      @Nullable Object item8) {
    ValueTuple<?> rest = create(budget, t8, item8);
    return ValueTuple.of(
        budget,
        new RuntimeType[] {t1, t2, t3, t4, t5, t6, t7, rest.runtimeType()},
        new @Nullable Object[] {item1, item2, item3, item4, item5, item6, item7, rest});
  }
}
