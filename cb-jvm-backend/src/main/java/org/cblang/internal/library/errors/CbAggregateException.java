package org.cblang.internal.library.errors;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.library.collections.CbReadOnlyCollection;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.ScriptExceptions;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Several exceptions as one. */
public class CbAggregateException extends CbException {
  private static final long serialVersionUID = 1;

  private static final String MESSAGE = "One or more errors occurred.";
  private static final RuntimeType EXCEPTION = RuntimeType.of(CbException.class);

  private final transient List<CbException> inner;

  private CbAggregateException(@Nullable String message, List<CbException> inner) {
    super(message, inner.isEmpty() ? null : inner.get(0));
    this.inner = inner;
  }

  public CbAggregateException() {
    this(MESSAGE);
  }

  public CbAggregateException(@Nullable String message) {
    this(message, List.of());
  }

  public CbAggregateException(@Nullable String message, @Nullable CbException innerException) {
    this(message, List.of(Require.notNull(innerException, "innerException")));
  }

  @Signature("new(params Exception[] innerExceptions)")
  @Signature("new(IEnumerable<Exception> innerExceptions)")
  public CbAggregateException(Budget budget, @Nullable Object innerExceptions) {
    this(budget, MESSAGE, innerExceptions);
  }

  @Signature("new(string message, params Exception[] innerExceptions)")
  @Signature("new(string message, IEnumerable<Exception> innerExceptions)")
  public CbAggregateException(
      Budget budget, @Nullable String message, @Nullable Object innerExceptions) {
    this(message, copyOf(budget, innerExceptions));
  }

  private static List<CbException> copyOf(Budget budget, @Nullable Object exceptions) {
    List<CbException> copy = new ArrayList<>();
    try (Walk walk = Walk.over(budget, exceptions, "innerExceptions")) {
      while (walk.next()) {
        if (!(walk.item() instanceof CbException exception)) {
          throw new CbArgumentException("An element of innerExceptions was null.");
        }
        add(budget, copy, exception);
      }
    }
    return copy;
  }

  private static void add(Budget budget, List<CbException> list, CbException exception) {
    budget.step();
    Costs.slots(budget, 1);
    list.add(exception);
  }

  @Signature("ReadOnlyCollection<Exception> InnerExceptions { get; }")
  public final CbReadOnlyCollection<CbException> innerExceptions(Budget budget) {
    Costs.slots(budget, 6);
    return new CbReadOnlyCollection<>(RuntimeType.of(CbReadOnlyCollection.class, EXCEPTION), inner);
  }

  @Override
  public @Nullable String get_Message() {
    return inner.isEmpty() ? super.get_Message() : new Messages().read();
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // Scripts print it, so it must be .NET's.
  public String toString() {
    return inner.size() < 2 ? super.toString() : new Report().read();
  }

  /** Text that includes that of the inner exceptions. */
  private abstract static class NestedText implements JavaObjectMethods.Composite {
    abstract void write(Budget budget, StringBuilder text);

    final String read() {
      Budget budget = Budget.current();
      // Nested ones may repeat each other exponentially, and a host reads this outside any limit.
      return budget == Budget.NONE ? JavaObjectMethods.textOf(this) : text(budget);
    }

    @Override
    public final String text(Budget budget) {
      int nested = budget.nest();
      StringBuilder text = new StringBuilder();
      write(budget, text);
      budget.unnest(nested);
      return Operations.finish(text, budget);
    }

    @Override
    public final int hash(Budget budget) {
      return hashCode();
    }

    @Override
    public final boolean isEqual(Budget budget, @Nullable Object other) {
      return equals(other);
    }
  }

  private final class Messages extends NestedText {
    @Override
    void write(Budget budget, StringBuilder text) {
      Operations.append(text, CbAggregateException.super.get_Message(), budget);
      for (CbException exception : inner) {
        budget.step();
        Operations.append(text.append(" ("), exception.get_Message(), budget).append(')');
      }
    }
  }

  /** The first inner exception is shown as any exception's is, and the others follow it. */
  private final class Report extends NestedText {
    @Override
    void write(Budget budget, StringBuilder text) {
      Operations.append(text, CbAggregateException.super.toString(), budget);
      for (int i = 1; i < inner.size(); i++) {
        budget.step();
        Operations.append(text, "\n ---> (Inner Exception #" + i + ") ", budget);
        Operations.append(text, inner.get(i).toString(), budget).append("<---\n");
      }
    }
  }

  @Override
  public CbException GetBaseException() {
    CbException base = this;
    while (base instanceof CbAggregateException several && several.inner.size() == 1) {
      Budget.current().step();
      base = several.inner.get(0);
    }
    return base;
  }

  public final CbAggregateException Flatten(Budget budget) {
    List<CbException> leaves = new ArrayList<>();
    List<CbException> pending = new ArrayList<>(List.of(this));
    for (int i = 0; i < pending.size(); i++) {
      for (CbException exception : ((CbAggregateException) pending.get(i)).inner) {
        add(budget, exception instanceof CbAggregateException ? pending : leaves, exception);
      }
    }
    return made(budget, super.get_Message(), leaves);
  }

  @Signature("void Handle(Func<Exception, bool> predicate)")
  public final void handle(Budget budget, @Nullable Delegate1 predicate) {
    Delegate1 handles = Require.notNull(predicate, "predicate");
    List<CbException> unhandled = new ArrayList<>();
    for (CbException exception : inner) {
      if (!Items.test(budget, handles, exception)) {
        add(budget, unhandled, exception);
      }
    }
    if (!unhandled.isEmpty()) {
      throw made(budget, get_Message(), unhandled);
    }
  }

  private static CbAggregateException made(
      Budget budget, @Nullable String message, List<CbException> inner) {
    ScriptExceptions.chargeStackTrace(budget, budget.allowance().countsDepth());
    budget.allocate(ScriptExceptions.NEW_EXCEPTION_BYTES);
    return new CbAggregateException(message, inner);
  }
}
