package org.cblang.internal.library.queries;

import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collection;
import org.cblang.internal.exception.CbArgumentNullException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.sequences.IEnumerable;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** What a query needs once the compiler has made a loop of it. */
@SuppressWarnings("DoNotCallSuggester") // The IR cannot throw in the middle of an expression.
public final class Loops {
  private Loops() {}

  /**
   * Returns null for a collection whose Java iterator gives the same items, and runs no script. Any
   * other sequence is opened, and the caller must dispose of its enumerator.
   */
  public static @Nullable IEnumerator<?> openUnlessPlain(Budget budget, Object source) {
    // A test for an interface is slow, so the classes of the JDK and of the library come first.
    Class<?> type = source.getClass();
    boolean isCommon = type == ArrayList.class || type == CbList.class || type == Grouping.class;
    return isCommon || (source instanceof AbstractCollection && type.getClassLoader() == null)
        ? null
        : openOther(budget, source);
  }

  private static @Nullable IEnumerator<?> openOther(Budget budget, Object source) {
    if (source instanceof IEnumerable || !(source instanceof Collection)) {
      return Walk.open(budget, source);
    }
    budget.hostCall();
    return null;
  }

  @SuppressWarnings("UnusedVariable") // A fault names the argument that the caller gave.
  public static void noSource(@Nullable Object source) {
    throw new CbArgumentNullException("source");
  }

  public static void noElements() {
    throw new CbInvalidOperationException("Sequence contains no elements");
  }

  public static void noMatch() {
    throw new CbInvalidOperationException("Sequence contains no matching element");
  }
}
