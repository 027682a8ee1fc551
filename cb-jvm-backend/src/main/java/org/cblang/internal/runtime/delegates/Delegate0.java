package org.cblang.internal.runtime.delegates;

import java.util.function.Supplier;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A delegate with no parameters. */
public abstract class Delegate0 extends CbDelegate implements Runnable, Supplier<@Nullable Object> {
  protected Delegate0(RuntimeType type) {
    super(type);
  }

  public abstract @Nullable Object invoke(Budget budget);

  @Override
  public final @Nullable Object invokeWith(Budget budget, @Nullable Object[] arguments) {
    return invoke(budget);
  }

  @Override
  public final void run() {
    invokeForHost();
  }

  @Override
  public final @Nullable Object get() {
    return invokeForHost();
  }

  @Override
  protected final CbDelegate multicast(CbDelegate[] entries) {
    return new Delegate0(runtimeType()) {
      @Override
      public @Nullable Object invoke(Budget budget) {
        return invokeEntries(budget);
      }

      @Override
      public CbDelegate[] entries() {
        return entries;
      }
    };
  }
}
