package org.cblang.internal.runtime.delegates;

import java.util.function.Supplier;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Packing;
import org.jspecify.annotations.Nullable;

/** A delegate with no parameters. */
public abstract class Delegate0 extends CbDelegate implements Runnable, Supplier<@Nullable Object> {
  protected Delegate0(RuntimeType type) {
    super(type);
  }

  public abstract @Nullable Object invoke(Budget budget);

  /**
   * Compiled code calls this for a signature of numbers. A lambda of one overrides it, and boxes
   * nothing.
   */
  public long invokePacked(Budget budget, Packing result) {
    return result.unbox(invoke(budget));
  }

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
