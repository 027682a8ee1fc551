package org.cblang.internal.library.attributes;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** How a debugger shows a member, which changes nothing here. */
@Signature("enum System.Diagnostics.DebuggerBrowsableState")
public final class DebuggerBrowsableState extends CbEnum {
  public static final DebuggerBrowsableState Never = of(0);
  public static final DebuggerBrowsableState Collapsed = of(2);
  public static final DebuggerBrowsableState RootHidden = of(3);

  private DebuggerBrowsableState(long value) {
    super(value);
  }

  public static DebuggerBrowsableState of(long value) {
    return new DebuggerBrowsableState(value);
  }
}
