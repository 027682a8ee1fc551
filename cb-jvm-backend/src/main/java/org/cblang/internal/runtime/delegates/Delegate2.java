package org.cblang.internal.runtime.delegates;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A delegate with two parameters. */
public abstract class Delegate2 extends CbDelegate
    implements BiFunction<@Nullable Object, @Nullable Object, @Nullable Object>,
        BiConsumer<@Nullable Object, @Nullable Object>,
        BiPredicate<@Nullable Object, @Nullable Object>,
        Comparator<@Nullable Object> {
  protected Delegate2(RuntimeType type) {
    super(type);
  }

  public abstract @Nullable Object invoke(
      Budget budget, @Nullable Object first, @Nullable Object second);

  // Compiled code calls these where it can. A lambda of such a type overrides one, and boxes
  // nothing.

  public int invokeInt(Budget budget, int first, int second) {
    return (Integer) Objects.requireNonNull(invoke(budget, first, second));
  }

  public long invokeLong(Budget budget, long first, long second) {
    return (Long) Objects.requireNonNull(invoke(budget, first, second));
  }

  public double invokeDouble(Budget budget, double first, double second) {
    return (Double) Objects.requireNonNull(invoke(budget, first, second));
  }

  @Override
  public final @Nullable Object invokeWith(Budget budget, @Nullable Object[] arguments) {
    return invoke(budget, arguments[0], arguments[1]);
  }

  @Override
  public final @Nullable Object apply(@Nullable Object first, @Nullable Object second) {
    return invokeForHost(first, second);
  }

  @Override
  public final void accept(@Nullable Object first, @Nullable Object second) {
    invokeForHost(first, second);
  }

  @Override
  public final boolean test(@Nullable Object first, @Nullable Object second) {
    return (Boolean) Objects.requireNonNull(invokeForHost(first, second));
  }

  @Override
  public final int compare(@Nullable Object first, @Nullable Object second) {
    return (Integer) Objects.requireNonNull(invokeForHost(first, second));
  }

  @Override
  protected final CbDelegate multicast(CbDelegate[] entries) {
    return new Delegate2(runtimeType()) {
      @Override
      public @Nullable Object invoke(
          Budget budget, @Nullable Object first, @Nullable Object second) {
        return invokeEntries(budget, first, second);
      }

      @Override
      public CbDelegate[] entries() {
        return entries;
      }
    };
  }
}
