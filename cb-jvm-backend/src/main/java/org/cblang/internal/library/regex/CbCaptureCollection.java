package org.cblang.internal.library.regex;

import java.util.List;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** All that one group captured, in order. */
@Signature(
    "sealed class System.Text.RegularExpressions.CaptureCollection : IList<Capture>, IReadOnlyList<Capture>, IList")
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public final class CbCaptureCollection extends ResultList<CbCapture> {
  private final List<CbCapture> captures;

  CbCaptureCollection(List<CbCapture> captures) {
    this.captures = captures;
  }

  @Override
  public CbCapture get_Item(Budget budget, int i) {
    return captures.get(Require.index(i, size(), "i"));
  }

  @Override
  @Signature("void CopyTo(Capture[] array, int arrayIndex)")
  public void copyItems(Budget budget, @Nullable Object array, int arrayIndex) {
    super.copyItems(budget, array, arrayIndex);
  }

  @Override
  public RuntimeType itemType() {
    return RuntimeType.of(CbCapture.class);
  }

  @Override
  public int size() {
    return captures.size();
  }
}
