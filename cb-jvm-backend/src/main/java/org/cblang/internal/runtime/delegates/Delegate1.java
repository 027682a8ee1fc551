package org.cblang.internal.runtime.delegates;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Packing;
import org.jspecify.annotations.Nullable;

/** A delegate with one parameter. */
public abstract class Delegate1 extends CbDelegate
    implements Function<@Nullable Object, @Nullable Object>,
        Consumer<@Nullable Object>,
        Predicate<@Nullable Object> {
  protected Delegate1(RuntimeType type) {
    super(type);
  }

  public abstract @Nullable Object invoke(Budget budget, @Nullable Object argument);

  /**
   * Compiled code calls this for a signature of numbers. A lambda of one overrides it, and boxes
   * nothing.
   */
  public long invokePacked(Budget budget, Packing result, Packing argumentKind, long argument) {
    return result.unbox(invoke(budget, argumentKind.box(argument)));
  }

  @Override
  public final @Nullable Object invokeWith(Budget budget, @Nullable Object[] arguments) {
    return invoke(budget, arguments[0]);
  }

  @Override
  public final @Nullable Object apply(@Nullable Object argument) {
    return invokeForHost(argument);
  }

  @Override
  public final void accept(@Nullable Object argument) {
    invokeForHost(argument);
  }

  @Override
  public final boolean test(@Nullable Object argument) {
    return (Boolean) Objects.requireNonNull(invokeForHost(argument));
  }

  @Override
  protected final CbDelegate multicast(CbDelegate[] entries) {
    return new Delegate1(runtimeType()) {
      @Override
      public @Nullable Object invoke(Budget budget, @Nullable Object argument) {
        return invokeEntries(budget, argument);
      }

      @Override
      public CbDelegate[] entries() {
        return entries;
      }
    };
  }
}
