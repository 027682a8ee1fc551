package org.cblang.internal.library.utilities;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.ScriptExceptions;
import org.cblang.internal.runtime.delegates.Delegate0;
import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.ScriptObject;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A value that is made once, when it is first read, whichever threads of the host read it. */
@Signature("class System.Lazy<T>")
public class CbLazy extends ScriptObject implements Reified {
  private static final long WAIT_NANOS = 200_000;
  private static final int OWN_BYTES = 64;

  private final RuntimeType type;

  /** A monitor would make another thread wait beyond its limits. */
  private final AtomicReference<@Nullable Thread> maker = new AtomicReference<>();

  private @Nullable Delegate0 factory;
  private @Nullable Object value;
  private @Nullable CbException failure;
  private volatile boolean isCreated;

  @Signature("new()")
  public CbLazy(Budget budget, RuntimeType type) {
    budget.allocate(OWN_BYTES);
    this.type = type;
  }

  @Signature("new(bool isThreadSafe)")
  public CbLazy(Budget budget, RuntimeType type, boolean isThreadSafe) {
    this(budget, type);
  }

  @Signature("new(T value)")
  public CbLazy(Budget budget, RuntimeType type, @Nullable Object value) {
    this(budget, type);
    this.value = value;
    isCreated = true;
  }

  @Signature("new(Func<T> valueFactory)")
  public CbLazy(Budget budget, RuntimeType type, @Nullable Delegate0 valueFactory) {
    this(budget, type);
    factory = Require.notNull(valueFactory, "valueFactory");
  }

  @Signature("new(Func<T> valueFactory, bool isThreadSafe)")
  public CbLazy(
      Budget budget, RuntimeType type, @Nullable Delegate0 valueFactory, boolean isThreadSafe) {
    this(budget, type, valueFactory);
  }

  public final boolean get_IsValueCreated() {
    return isCreated;
  }

  @Signature("T Value { get; }")
  @SuppressWarnings("ReferenceEquality") // Threads have only identity.
  public final @Nullable Object value(Budget budget) {
    while (!isCreated) {
      if (maker.get() == Thread.currentThread()) {
        throw new CbInvalidOperationException("The factory of a lazy value asked for that value.");
      }
      if (maker.compareAndSet(null, Thread.currentThread())) {
        try {
          create(budget);
        } finally {
          maker.set(null);
        }
      } else {
        budget.checkTime();
        LockSupport.parkNanos(WAIT_NANOS);
      }
    }
    return value;
  }

  /** A factory's exception is kept, but not a stop, so that a later call can try again. */
  private void create(Budget budget) {
    if (failure != null) {
      throw failure;
    }
    if (isCreated) {
      return;
    }
    try {
      value = factory == null ? type.argument(0).create(budget) : factory.invoke(budget);
    } catch (RuntimeException thrown) {
      CbException caught = ScriptExceptions.caught(thrown);
      failure = factory == null ? null : caught;
      throw caught;
    }
    factory = null;
    isCreated = true;
  }

  @Override
  public RuntimeType runtimeType() {
    return type;
  }

  @Override
  public String toString() {
    if (!isCreated) {
      return "Value is not created.";
    }
    Budget budget = Budget.current();
    int nested = budget.nest();
    String text = Text.of(budget, Objects.requireNonNull(value));
    budget.unnest(nested);
    return text;
  }
}
