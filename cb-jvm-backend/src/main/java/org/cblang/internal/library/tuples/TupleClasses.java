package org.cblang.internal.library.tuples;

import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The classes named {@code Tuple}, one for each number of elements. */
public final class TupleClasses {
  private TupleClasses() {}

  @Signature("class System.Tuple<T1>")
  public static class Of1 extends Tuple {
    @Signature("new(T1 item1)")
    public Of1(RuntimeType type, @Nullable Object item1) {
      super(type, item1);
    }
  }

  @Signature("class System.Tuple<T1, T2>")
  public static class Of2 extends Tuple {
    @Signature("new(T1 item1, T2 item2)")
    public Of2(RuntimeType type, @Nullable Object item1, @Nullable Object item2) {
      super(type, item1, item2);
    }
  }

  @Signature("class System.Tuple<T1, T2, T3>")
  public static class Of3 extends Tuple {
    @Signature("new(T1 item1, T2 item2, T3 item3)")
    public Of3(
        RuntimeType type, @Nullable Object item1, @Nullable Object item2, @Nullable Object item3) {
      super(type, item1, item2, item3);
    }
  }

  @Signature("class System.Tuple<T1, T2, T3, T4>")
  public static class Of4 extends Tuple {
    @Signature("new(T1 item1, T2 item2, T3 item3, T4 item4)")
    public Of4(
        RuntimeType type,
        @Nullable Object item1,
        @Nullable Object item2,
        @Nullable Object item3,
        @Nullable Object item4) {
      super(type, item1, item2, item3, item4);
    }
  }

  @Signature("class System.Tuple<T1, T2, T3, T4, T5>")
  public static class Of5 extends Tuple {
    @Signature("new(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5)")
    public Of5(
        RuntimeType type,
        @Nullable Object item1,
        @Nullable Object item2,
        @Nullable Object item3,
        @Nullable Object item4,
        @Nullable Object item5) {
      super(type, item1, item2, item3, item4, item5);
    }
  }

  @Signature("class System.Tuple<T1, T2, T3, T4, T5, T6>")
  public static class Of6 extends Tuple {
    @Signature("new(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6)")
    public Of6(
        RuntimeType type,
        @Nullable Object item1,
        @Nullable Object item2,
        @Nullable Object item3,
        @Nullable Object item4,
        @Nullable Object item5,
        @Nullable Object item6) {
      super(type, item1, item2, item3, item4, item5, item6);
    }
  }

  @Signature("class System.Tuple<T1, T2, T3, T4, T5, T6, T7>")
  public static class Of7 extends Tuple {
    @Signature("new(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7)")
    public Of7(
        RuntimeType type,
        @Nullable Object item1,
        @Nullable Object item2,
        @Nullable Object item3,
        @Nullable Object item4,
        @Nullable Object item5,
        @Nullable Object item6,
        @Nullable Object item7) {
      super(type, item1, item2, item3, item4, item5, item6, item7);
    }
  }

  @Signature("class System.Tuple<T1, T2, T3, T4, T5, T6, T7, TRest>")
  public static class Of8 extends Tuple {
    @Signature(
        "new(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7, TRest rest)")
    public Of8(
        RuntimeType type,
        @Nullable Object item1,
        @Nullable Object item2,
        @Nullable Object item3,
        @Nullable Object item4,
        @Nullable Object item5,
        @Nullable Object item6,
        @Nullable Object item7,
        @Nullable Object rest) {
      super(type, item1, item2, item3, item4, item5, item6, item7, rest);
    }
  }
}
