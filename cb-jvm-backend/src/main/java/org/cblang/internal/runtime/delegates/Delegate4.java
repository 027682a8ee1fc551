package org.cblang.internal.runtime.delegates;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A delegate with four parameters. */
public abstract class Delegate4 extends CbDelegate {
  protected Delegate4(RuntimeType type) {
    super(type);
  }

  public abstract @Nullable Object invoke(
      Budget budget,
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third,
      @Nullable Object fourth);

  @Override
  public final @Nullable Object invokeWith(Budget budget, @Nullable Object[] arguments) {
    return invoke(budget, arguments[0], arguments[1], arguments[2], arguments[3]);
  }

  @Override
  protected final CbDelegate multicast(CbDelegate[] entries) {
    return new Delegate4(runtimeType()) {
      @Override
      public @Nullable Object invoke(
          Budget budget,
          @Nullable Object first,
          @Nullable Object second,
          @Nullable Object third,
          @Nullable Object fourth) {
        return invokeEntries(budget, first, second, third, fourth);
      }

      @Override
      public CbDelegate[] entries() {
        return entries;
      }
    };
  }
}
