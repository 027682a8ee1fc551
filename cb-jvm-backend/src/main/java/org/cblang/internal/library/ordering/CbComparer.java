package org.cblang.internal.library.ordering;

import java.util.Objects;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.core.UntypedComparer;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.PerType;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The base of comparers, and the maker of the default one. */
@Signature("abstract class System.Collections.Generic.Comparer<T> : IComparer<T>, IComparer")
public abstract class CbComparer<T extends @Nullable Object>
    implements IComparer<T>, UntypedComparer, Reified {
  private static final PerType<CbComparer<?>> DEFAULTS =
      new PerType<>() {
        @Override
        protected CbComparer<?> make(RuntimeType compared) {
          return new Default(RuntimeType.of(CbComparer.class, compared));
        }
      };

  private final RuntimeType type;

  protected CbComparer(RuntimeType type) {
    this.type = type;
  }

  @Signature("static Comparer<T> Default { get; }")
  public static CbComparer<?> defaultOf(RuntimeType type) {
    return DEFAULTS.of(type.argument(0));
  }

  @Signature("static Comparer<T> Create(Comparison<T> comparison)")
  public static CbComparer<@Nullable Object> create(
      Budget budget, RuntimeType type, @Nullable Delegate2 comparison) {
    Delegate2 order = Require.notNull(comparison, "comparison");
    Costs.object(budget);
    return new CbComparer<@Nullable Object>(type) {
      @Override
      public int Compare(Budget budget, @Nullable Object x, @Nullable Object y) {
        return (Integer) Objects.requireNonNull(order.invoke(budget, x, y));
      }
    };
  }

  /** Returns what a collection that was given this comparer, or none, shows as its own. */
  public static IComparer<?> orDefault(@Nullable IComparer<?> comparer, RuntimeType compared) {
    return comparer != null ? comparer : DEFAULTS.of(compared);
  }

  @Override
  public abstract int Compare(Budget budget, T x, T y);

  @Override
  @SuppressWarnings("unchecked") // Both values were just seen to be of T.
  public int compareObjects(Budget budget, @Nullable Object x, @Nullable Object y) {
    if (x == null || y == null) {
      return Boolean.compare(x != null, y != null);
    }
    if (!type.argument(0).isInstance(x) || !type.argument(0).isInstance(y)) {
      throw new CbArgumentException("The values are not of the type that the comparer takes.");
    }
    return Compare(budget, (T) x, (T) y);
  }

  @Override
  public RuntimeType runtimeType() {
    return ClassNames.isScripts(getClass()) ? RuntimeType.of(getClass()) : type;
  }

  @Override
  public String toString() {
    return runtimeType().toString();
  }

  static final class Default extends CbComparer<@Nullable Object> {
    final RuntimeType compared;

    Default(RuntimeType type) {
      super(type);
      compared = type.argument(0);
    }

    @Override
    public int Compare(Budget budget, @Nullable Object x, @Nullable Object y) {
      return Values.compare(budget, compared, x, y);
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
