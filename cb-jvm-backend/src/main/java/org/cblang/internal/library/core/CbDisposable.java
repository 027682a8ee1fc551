package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;

/** What {@code using} cleans up. A host may do so with {@code try} and resources. */
@Signature("interface System.IDisposable")
public interface CbDisposable extends AutoCloseable {
  void Dispose(Budget budget);

  @Override
  default void close() {
    Dispose(Budget.current());
  }
}
