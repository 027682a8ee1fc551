package org.cblang.internal.runtime.types;

import org.cblang.internal.runtime.Budget;

/** A struct that a script declares. */
public abstract class ScriptStruct extends MutableStruct {
  /** Whether this object is a box, which calls through an interface change in place. */
  boolean isBox;

  protected ScriptStruct() {}

  @Override
  public final MutableStruct copy() {
    ScriptStruct copy = (ScriptStruct) shallowCopy();
    copy.isBox = false;
    return copy;
  }

  @Override
  public final Object intoBox() {
    isBox = true;
    return this;
  }

  /** Tells whether this struct's own text, hash, equality or order can change it. Few do. */
  public boolean changesWhenRead() {
    return false;
  }

  /**
   * Returns this struct as a cast gives it. The library hands values around without boxing them, so
   * this is where a shared one is kept from a reference, and a box from a variable.
   */
  final Object castTo(Class<?> target) {
    boolean wantsBox = target != getClass();
    if (wantsBox == isBox) {
      return this;
    }
    ScriptStruct copy = (ScriptStruct) copyOf(Budget.current(), this);
    copy.isBox = wantsBox;
    return copy;
  }
}
