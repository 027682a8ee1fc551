package org.cblang.internal.runtime.delegates;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A delegate with three parameters. */
public abstract class Delegate3 extends CbDelegate {
  protected Delegate3(RuntimeType type) {
    super(type);
  }

  public abstract @Nullable Object invoke(
      Budget budget, @Nullable Object first, @Nullable Object second, @Nullable Object third);

  @Override
  public final @Nullable Object invokeWith(Budget budget, @Nullable Object[] arguments) {
    return invoke(budget, arguments[0], arguments[1], arguments[2]);
  }

  @Override
  protected final CbDelegate multicast(CbDelegate[] entries) {
    return new Delegate3(runtimeType()) {
      @Override
      public @Nullable Object invoke(
          Budget budget, @Nullable Object first, @Nullable Object second, @Nullable Object third) {
        return invokeEntries(budget, first, second, third);
      }

      @Override
      public CbDelegate[] entries() {
        return entries;
      }
    };
  }
}
