package org.cblang.internal.runtime.types;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;

/**
 * A struct that can change. Compiled code changes only a fresh copy, so an object that anyone else
 * may see never changes, and the library need not copy.
 */
public abstract class MutableStruct extends ScriptObject {
  /** Whether this object is a box, which calls through an interface change in place. */
  private boolean isBox;

  protected MutableStruct() {}

  public final MutableStruct copy() {
    MutableStruct copy = (MutableStruct) shallowCopy();
    copy.isBox = false;
    return copy;
  }

  /** Makes a box of a copy that nobody else has. */
  public final Object intoBox() {
    isBox = true;
    return this;
  }

  /**
   * Returns a script's struct as a cast gives it. The library hands values around as objects
   * without boxing them, so this is where a shared one is kept from an interface, and a box from a
   * variable.
   */
  final Object castTo(Class<?> target) {
    boolean copies = isBox ? target == getClass() : target.isInterface();
    if (!copies || !ClassNames.isScripts(getClass())) {
      return this;
    }
    MutableStruct copy = (MutableStruct) copyOf(Budget.current(), this);
    copy.isBox = !isBox;
    return copy;
  }
}
