package org.cblang.internal.runtime.delegates;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A delegate with more than four parameters. */
public abstract class DelegateN extends CbDelegate {
  protected DelegateN(RuntimeType type) {
    super(type);
  }

  public abstract @Nullable Object invoke(Budget budget, @Nullable Object[] arguments);

  @Override
  public final @Nullable Object invokeWith(Budget budget, @Nullable Object[] arguments) {
    return invoke(budget, arguments);
  }

  @Override
  protected final CbDelegate multicast(CbDelegate[] entries) {
    return new DelegateN(runtimeType()) {
      @Override
      public @Nullable Object invoke(Budget budget, @Nullable Object[] arguments) {
        return invokeEntries(budget, arguments);
      }

      @Override
      public CbDelegate[] entries() {
        return entries;
      }
    };
  }
}
