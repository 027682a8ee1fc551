package org.cblang.internal.library.functions;

import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code System.Delegate}. */
public final class DelegateMembers {
  private DelegateMembers() {}

  @Signature("Delegate[] GetInvocationList()")
  public static CbDelegate[] invocationList(Budget budget, CbDelegate delegate) {
    Costs.slots(budget, delegate.entries().length);
    return delegate.entries().clone();
  }

  public static @Nullable CbDelegate Combine(
      Budget budget, @Nullable CbDelegate a, @Nullable CbDelegate b) {
    return CbDelegate.combine(budget, a, b);
  }

  public static @Nullable CbDelegate Combine(
      Budget budget, @Nullable CbDelegate @Nullable ... delegates) {
    CbDelegate all = null;
    for (int i = 0; delegates != null && i < delegates.length; i++) {
      budget.step();
      all = CbDelegate.combine(budget, all, delegates[i]);
    }
    return all;
  }

  public static @Nullable CbDelegate Remove(
      Budget budget, @Nullable CbDelegate source, @Nullable CbDelegate value) {
    return CbDelegate.remove(budget, source, value);
  }

  @SuppressWarnings("ReferenceEquality") // Removing nothing gives the same object back.
  public static @Nullable CbDelegate RemoveAll(
      Budget budget, @Nullable CbDelegate source, @Nullable CbDelegate value) {
    CbDelegate before = null;
    CbDelegate after = source;
    while (after != before) {
      before = after;
      after = CbDelegate.remove(budget, before, value);
    }
    return after;
  }

  public static boolean op_Equality(
      Budget budget, @Nullable CbDelegate d1, @Nullable CbDelegate d2) {
    return CbDelegate.equal(budget, d1, d2);
  }

  public static boolean op_Inequality(
      Budget budget, @Nullable CbDelegate d1, @Nullable CbDelegate d2) {
    return !CbDelegate.equal(budget, d1, d2);
  }
}
