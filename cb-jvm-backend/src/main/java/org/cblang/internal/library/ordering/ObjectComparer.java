package org.cblang.internal.library.ordering;

import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.UntypedComparer;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The default order of the collections that are not generic. */
@Signature("sealed class System.Collections.Comparer : IComparer")
public final class ObjectComparer implements UntypedComparer {
  public static final ObjectComparer Default = new ObjectComparer();
  public static final ObjectComparer DefaultInvariant = Default;

  private ObjectComparer() {}

  @Override
  @Signature("int Compare(object a, object b)")
  public int compareObjects(Budget budget, @Nullable Object a, @Nullable Object b) {
    return Values.compare(budget, RuntimeType.OBJECT, a, b);
  }

  @Override
  public String toString() {
    return Text.typeName(getClass());
  }
}
