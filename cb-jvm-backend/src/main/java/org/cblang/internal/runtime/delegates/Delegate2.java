package org.cblang.internal.runtime.delegates;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Packing;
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

  /**
   * Compiled code calls this for a signature of numbers. A lambda of one overrides it, and boxes
   * nothing.
   */
  public long invokePacked(
      Budget budget,
      Packing result,
      Packing firstKind,
      long first,
      Packing secondKind,
      long second) {
    return result.unbox(invoke(budget, firstKind.box(first), secondKind.box(second)));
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
