package org.cblang.internal.library.tuples;

import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The properties of the classes named {@code Tuple}. Each class has those that it is long enough
 * for.
 */
public final class TupleItems {
  private TupleItems() {}

  public static final class Item1 {
    private Item1() {}

    @Signature("T1 Item1 { get; }")
    public static @Nullable Object get(Tuple tuple) {
      return tuple.item(0);
    }
  }

  public static final class Item2 {
    private Item2() {}

    @Signature("T2 Item2 { get; }")
    public static @Nullable Object get(Tuple tuple) {
      return tuple.item(1);
    }
  }

  public static final class Item3 {
    private Item3() {}

    @Signature("T3 Item3 { get; }")
    public static @Nullable Object get(Tuple tuple) {
      return tuple.item(2);
    }
  }

  public static final class Item4 {
    private Item4() {}

    @Signature("T4 Item4 { get; }")
    public static @Nullable Object get(Tuple tuple) {
      return tuple.item(3);
    }
  }

  public static final class Item5 {
    private Item5() {}

    @Signature("T5 Item5 { get; }")
    public static @Nullable Object get(Tuple tuple) {
      return tuple.item(4);
    }
  }

  public static final class Item6 {
    private Item6() {}

    @Signature("T6 Item6 { get; }")
    public static @Nullable Object get(Tuple tuple) {
      return tuple.item(5);
    }
  }

  public static final class Item7 {
    private Item7() {}

    @Signature("T7 Item7 { get; }")
    public static @Nullable Object get(Tuple tuple) {
      return tuple.item(6);
    }
  }

  public static final class Rest {
    private Rest() {}

    @Signature("TRest Rest { get; }")
    public static @Nullable Object get(Tuple tuple) {
      return tuple.item(7);
    }
  }
}
