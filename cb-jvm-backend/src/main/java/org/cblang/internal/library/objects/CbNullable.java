package org.cblang.internal.library.objects;

import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of a {@code T?}, which is the box of its {@code T} or null. */
@Signature(value = "struct System.Nullable<T> where T : struct", erasure = Object.class)
public final class CbNullable {
  private CbNullable() {}

  @Signature("new(T value)")
  public static Object create(Object value) {
    return value;
  }

  @Signature("bool HasValue { get; }")
  public static boolean hasValue(@Nullable Object self) {
    return self != null;
  }

  @Signature("T Value { get; }")
  public static Object value(@Nullable Object self) {
    if (self == null) {
      throw CbInvalidOperationException.ofNull();
    }
    return self;
  }

  @Signature("T GetValueOrDefault()")
  public static @Nullable Object valueOrDefault(RuntimeType type, @Nullable Object self) {
    return self != null ? self : type.element().defaultValue();
  }

  @Signature("T GetValueOrDefault(T defaultValue)")
  public static Object valueOr(@Nullable Object self, Object defaultValue) {
    return self != null ? self : defaultValue;
  }

  @Signature("string ToString()")
  public static String text(Budget budget, @Nullable Object self) {
    return Text.of(budget, self);
  }

  @Signature("bool Equals(object other)")
  public static boolean isEqual(Budget budget, @Nullable Object self, @Nullable Object other) {
    return Values.equal(budget, self, other);
  }

  @Signature("int GetHashCode()")
  public static int hash(Budget budget, @Nullable Object self) {
    return self == null ? 0 : ObjectMethods.GetHashCode(budget, self);
  }

  /** The static class of the same name. */
  public static final class Statics {
    private Statics() {}

    @Signature("static int Compare<T>(T? n1, T? n2) where T : struct")
    public static int compare(
        Budget budget, RuntimeType t, @Nullable Object n1, @Nullable Object n2) {
      return Values.compare(budget, t, n1, n2);
    }

    @Signature("static bool Equals<T>(T? n1, T? n2) where T : struct")
    public static boolean areEqual(
        Budget budget, RuntimeType t, @Nullable Object n1, @Nullable Object n2) {
      return Values.equal(budget, t, n1, n2);
    }

    @Signature("static Type GetUnderlyingType(Type nullableType)")
    public static @Nullable RuntimeType underlyingType(@Nullable RuntimeType nullableType) {
      RuntimeType type = Require.notNull(nullableType, "nullableType");
      return type.isNullable() ? type.element() : null;
    }
  }
}
