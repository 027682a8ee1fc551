package org.cblang.internal.library.tuples;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.TupleExtensions}. */
@SuppressWarnings("NullAway") // It does not see that a type argument is nullable.
public final class TupleExtensions {
  private TupleExtensions() {}

  @Signature("static ValueTuple<T1> ToValueTuple<T1>(this Tuple<T1> value)")
  @Signature("static ValueTuple<T1, T2> ToValueTuple<T1, T2>(this Tuple<T1, T2> value)")
  @Signature("static ValueTuple<T1, T2, T3> ToValueTuple<T1, T2, T3>(this Tuple<T1, T2, T3> value)")
  @Signature(
      "static ValueTuple<T1, T2, T3, T4> ToValueTuple<T1, T2, T3, T4>(this Tuple<T1, T2, T3, T4> value)")
  @Signature(
      "static ValueTuple<T1, T2, T3, T4, T5> ToValueTuple<T1, T2, T3, T4, T5>(this Tuple<T1, T2, T3, T4, T5> value)")
  @Signature(
      "static ValueTuple<T1, T2, T3, T4, T5, T6> ToValueTuple<T1, T2, T3, T4, T5, T6>(this Tuple<T1, T2, T3, T4, T5, T6> value)")
  @Signature(
      "static ValueTuple<T1, T2, T3, T4, T5, T6, T7> ToValueTuple<T1, T2, T3, T4, T5, T6, T7>(this Tuple<T1, T2, T3, T4, T5, T6, T7> value)")
  public static ValueTuple<?> toValueTuple(Budget budget, Tuple value) {
    return ValueTuple.of(budget, TupleElements.types(value), TupleElements.values(value));
  }

  @Signature("static Tuple<T1> ToTuple<T1>(this ValueTuple<T1> value)")
  @Signature("static Tuple<T1, T2> ToTuple<T1, T2>(this ValueTuple<T1, T2> value)")
  @Signature("static Tuple<T1, T2, T3> ToTuple<T1, T2, T3>(this ValueTuple<T1, T2, T3> value)")
  @Signature(
      "static Tuple<T1, T2, T3, T4> ToTuple<T1, T2, T3, T4>(this ValueTuple<T1, T2, T3, T4> value)")
  @Signature(
      "static Tuple<T1, T2, T3, T4, T5> ToTuple<T1, T2, T3, T4, T5>(this ValueTuple<T1, T2, T3, T4, T5> value)")
  @Signature(
      "static Tuple<T1, T2, T3, T4, T5, T6> ToTuple<T1, T2, T3, T4, T5, T6>(this ValueTuple<T1, T2, T3, T4, T5, T6> value)")
  @Signature(
      "static Tuple<T1, T2, T3, T4, T5, T6, T7> ToTuple<T1, T2, T3, T4, T5, T6, T7>(this ValueTuple<T1, T2, T3, T4, T5, T6, T7> value)")
  public static Tuple toTuple(Budget budget, ValueTuple<?> value) {
    return Tuple.of(budget, TupleElements.types(value), TupleElements.values(value));
  }

  @Signature("static void Deconstruct<T1>(this Tuple<T1> value, out T1 item1)")
  public static void deconstruct(Tuple value, Ref<@Nullable Object> item1) {

    item1.set(value.item(0));
  }

  @Signature(
      "static void Deconstruct<T1, T2>(this Tuple<T1, T2> value, out T1 item1, out T2 item2)")
  public static void deconstruct(
      Tuple value, Ref<@Nullable Object> item1, Ref<@Nullable Object> item2) {
    deconstruct(value, item1);
    item2.set(value.item(1));
  }

  @Signature(
      "static void Deconstruct<T1, T2, T3>(this Tuple<T1, T2, T3> value, out T1 item1, out T2 item2, out T3 item3)")
  public static void deconstruct(
      Tuple value,
      Ref<@Nullable Object> item1,
      Ref<@Nullable Object> item2,
      Ref<@Nullable Object> item3) {
    deconstruct(value, item1, item2);
    item3.set(value.item(2));
  }

  @Signature(
      "static void Deconstruct<T1, T2, T3, T4>(this Tuple<T1, T2, T3, T4> value, out T1 item1, out T2 item2, out T3 item3, out T4 item4)")
  public static void deconstruct(
      Tuple value,
      Ref<@Nullable Object> item1,
      Ref<@Nullable Object> item2,
      Ref<@Nullable Object> item3,
      Ref<@Nullable Object> item4) {
    deconstruct(value, item1, item2, item3);
    item4.set(value.item(3));
  }

  @Signature(
      "static void Deconstruct<T1, T2, T3, T4, T5>(this Tuple<T1, T2, T3, T4, T5> value, out T1 item1, out T2 item2, out T3 item3, out T4 item4, out T5 item5)")
  public static void deconstruct(
      Tuple value,
      Ref<@Nullable Object> item1,
      Ref<@Nullable Object> item2,
      Ref<@Nullable Object> item3,
      Ref<@Nullable Object> item4,
      Ref<@Nullable Object> item5) {
    deconstruct(value, item1, item2, item3, item4);
    item5.set(value.item(4));
  }

  @Signature(
      "static void Deconstruct<T1, T2, T3, T4, T5, T6>(this Tuple<T1, T2, T3, T4, T5, T6> value, out T1 item1, out T2 item2, out T3 item3, out T4 item4, out T5 item5, out T6 item6)")
  public static void deconstruct(
      Tuple value,
      Ref<@Nullable Object> item1,
      Ref<@Nullable Object> item2,
      Ref<@Nullable Object> item3,
      Ref<@Nullable Object> item4,
      Ref<@Nullable Object> item5,
      Ref<@Nullable Object> item6) {
    deconstruct(value, item1, item2, item3, item4, item5);
    item6.set(value.item(5));
  }

  @Signature(
      "static void Deconstruct<T1, T2, T3, T4, T5, T6, T7>(this Tuple<T1, T2, T3, T4, T5, T6, T7> value, out T1 item1, out T2 item2, out T3 item3, out T4 item4, out T5 item5, out T6 item6, out T7 item7)")
  public static void deconstruct(
      Tuple value,
      Ref<@Nullable Object> item1,
      Ref<@Nullable Object> item2,
      Ref<@Nullable Object> item3,
      Ref<@Nullable Object> item4,
      Ref<@Nullable Object> item5,
      Ref<@Nullable Object> item6,
      Ref<@Nullable Object> item7) {
    deconstruct(value, item1, item2, item3, item4, item5, item6);
    item7.set(value.item(6));
  }
}
