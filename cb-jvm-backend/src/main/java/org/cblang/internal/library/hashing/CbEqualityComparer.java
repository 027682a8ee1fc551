package org.cblang.internal.library.hashing;

import java.util.Objects;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbNotSupportedException;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.core.UntypedEqualityComparer;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.PerType;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The base of equality comparers, and the maker of the default one. */
@Signature(
    "abstract class System.Collections.Generic.EqualityComparer<T> : IEqualityComparer<T>, IEqualityComparer")
public abstract class CbEqualityComparer<T extends @Nullable Object>
    implements IEqualityComparer<T>, UntypedEqualityComparer, Reified {
  private static final PerType<CbEqualityComparer<?>> DEFAULTS =
      new PerType<>() {
        @Override
        protected CbEqualityComparer<?> make(RuntimeType compared) {
          return new Default(RuntimeType.of(CbEqualityComparer.class, compared));
        }
      };

  private final RuntimeType type;

  protected CbEqualityComparer(RuntimeType type) {
    this.type = type;
  }

  @Signature("static EqualityComparer<T> Default { get; }")
  public static CbEqualityComparer<?> defaultOf(RuntimeType type) {
    return DEFAULTS.of(type.argument(0));
  }

  @Signature(
      "static EqualityComparer<T> Create(Func<T, T, bool> equals, Func<T, int> getHashCode = null)")
  public static CbEqualityComparer<?> create(
      Budget budget,
      RuntimeType type,
      @Nullable Delegate2 equals,
      @Nullable Delegate1 getHashCode) {
    Delegate2 test = Require.notNull(equals, "equals");
    Costs.object(budget);
    return new CbEqualityComparer<@Nullable Object>(type) {
      @Override
      public boolean Equals(Budget budget, @Nullable Object x, @Nullable Object y) {
        return Boolean.TRUE.equals(test.invoke(budget, x, y));
      }

      @Override
      public int GetHashCode(Budget budget, @Nullable Object obj) {
        if (getHashCode == null) {
          throw new CbNotSupportedException("The comparer was made without a hash function.");
        }
        return (Integer) Objects.requireNonNull(getHashCode.invoke(budget, obj));
      }
    };
  }

  /** Lets a table use a comparer that is not generic. */
  public static @Nullable IEqualityComparer<@Nullable Object> over(
      @Nullable UntypedEqualityComparer untyped) {
    if (untyped == null) {
      return null;
    }
    return new IEqualityComparer<@Nullable Object>() {
      @Override
      public boolean Equals(Budget budget, @Nullable Object x, @Nullable Object y) {
        return untyped.equalObjects(budget, x, y);
      }

      @Override
      public int GetHashCode(Budget budget, @Nullable Object obj) {
        return untyped.hashObject(budget, obj);
      }
    };
  }

  /** Compares by a comparer that a script gave, or for null by the default one of a type. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The checker saw that it takes these values.
  public static boolean equal(
      Budget budget,
      @Nullable IEqualityComparer<?> comparer,
      RuntimeType type,
      @Nullable Object x,
      @Nullable Object y) {
    return comparer == null
        ? Values.equal(budget, type, x, y)
        : ((IEqualityComparer<@Nullable Object>) comparer).Equals(budget, x, y);
  }

  @Override
  public abstract boolean Equals(Budget budget, T x, T y);

  @Override
  public abstract int GetHashCode(Budget budget, T obj);

  @Override
  public boolean equalObjects(Budget budget, @Nullable Object x, @Nullable Object y) {
    return x == y || (x != null && y != null && Equals(budget, typed(x), typed(y)));
  }

  @Override
  public int hashObject(Budget budget, @Nullable Object obj) {
    return obj == null ? 0 : GetHashCode(budget, typed(obj));
  }

  @SuppressWarnings("unchecked") // The value is first seen to be of T.
  private T typed(Object value) {
    if (!type.argument(0).isInstance(value)) {
      throw new CbArgumentException("The value is not of the type that the comparer takes.");
    }
    return (T) value;
  }

  @Override
  public RuntimeType runtimeType() {
    return ClassNames.isScripts(getClass()) ? RuntimeType.of(getClass()) : type;
  }

  @Override
  public String toString() {
    return runtimeType().toString();
  }

  static final class Default extends CbEqualityComparer<@Nullable Object> {
    private final RuntimeType compared;

    Default(RuntimeType type) {
      super(type);
      compared = type.argument(0);
    }

    @Override
    public boolean Equals(Budget budget, @Nullable Object x, @Nullable Object y) {
      return Values.equal(budget, compared, x, y);
    }

    @Override
    public int GetHashCode(Budget budget, @Nullable Object obj) {
      return Values.hash(budget, obj);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Default that && compared.equals(that.compared);
    }

    @Override
    public int hashCode() {
      return compared.hashCode();
    }
  }
}
