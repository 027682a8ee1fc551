package org.cblang.internal.library.hashing;

import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.UntypedEqualityComparer;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.View;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Tells objects apart by identity, whatever their {@code Equals} says. */
@Signature(
    "sealed class System.Collections.Generic.ReferenceEqualityComparer : IEqualityComparer<object>, IEqualityComparer")
public final class CbReferenceEqualityComparer
    implements IEqualityComparer<@Nullable Object>, UntypedEqualityComparer {
  private static final CbReferenceEqualityComparer INSTANCE = new CbReferenceEqualityComparer();

  private CbReferenceEqualityComparer() {}

  public static CbReferenceEqualityComparer get_Instance() {
    return INSTANCE;
  }

  @Override
  public boolean Equals(Budget budget, @Nullable Object x, @Nullable Object y) {
    return View.unwrap(x) == View.unwrap(y);
  }

  @Override
  public int GetHashCode(Budget budget, @Nullable Object obj) {
    return System.identityHashCode(View.unwrap(obj));
  }

  @Override
  public boolean equalObjects(Budget budget, @Nullable Object x, @Nullable Object y) {
    return Equals(budget, x, y);
  }

  @Override
  public int hashObject(Budget budget, @Nullable Object obj) {
    return GetHashCode(budget, obj);
  }

  @Override
  public String toString() {
    return Text.typeName(getClass());
  }
}
