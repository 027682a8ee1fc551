package org.cblang.internal.runtime.delegates;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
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

  // Compiled code calls these where it can. A lambda of such a type overrides one, and boxes
  // nothing.

  public int invokeInt(Budget budget, int argument) {
    return (Integer) Objects.requireNonNull(invoke(budget, argument));
  }

  public long invokeLong(Budget budget, long argument) {
    return (Long) Objects.requireNonNull(invoke(budget, argument));
  }

  public double invokeDouble(Budget budget, double argument) {
    return (Double) Objects.requireNonNull(invoke(budget, argument));
  }

  public boolean testInt(Budget budget, int argument) {
    return (Boolean) Objects.requireNonNull(invoke(budget, argument));
  }

  public void acceptInt(Budget budget, int argument) {
    invoke(budget, argument);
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
