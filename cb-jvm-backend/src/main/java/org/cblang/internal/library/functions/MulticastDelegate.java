package org.cblang.internal.library.functions;

import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;

/** The parent of every delegate type, which adds nothing to {@code Delegate}. */
@Signature(value = "abstract class System.MulticastDelegate : Delegate", erasure = CbDelegate.class)
public interface MulticastDelegate {
  static boolean adapts(Object value, RuntimeType type) {
    return value instanceof CbDelegate;
  }
}
