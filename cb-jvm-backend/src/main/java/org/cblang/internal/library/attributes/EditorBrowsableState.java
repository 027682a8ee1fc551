package org.cblang.internal.library.attributes;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** Whether an editor offers a member, which changes nothing here. */
@Signature("enum System.ComponentModel.EditorBrowsableState")
public final class EditorBrowsableState extends CbEnum {
  public static final EditorBrowsableState Always = of(0);
  public static final EditorBrowsableState Never = of(1);
  public static final EditorBrowsableState Advanced = of(2);

  private EditorBrowsableState(long value) {
    super(value);
  }

  public static EditorBrowsableState of(long value) {
    return new EditorBrowsableState(value);
  }
}
