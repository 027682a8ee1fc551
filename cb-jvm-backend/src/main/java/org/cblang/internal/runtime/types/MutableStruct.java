package org.cblang.internal.runtime.types;

import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A struct that can change. Compiled code changes only a fresh copy, so an object that anyone else
 * may see never changes, and the library need not copy.
 */
public abstract class MutableStruct extends ScriptObject {
  protected MutableStruct() {}

  public MutableStruct copy() {
    return (MutableStruct) shallowCopy();
  }

  /** Makes a box of a copy that nobody else has. */
  public Object intoBox() {
    return this;
  }

  /** Returns what the library may ask for a value's text, hash, equality or order. */
  public static Object receiver(Budget budget, Object value) {
    return value instanceof ScriptStruct struct && struct.changesWhenRead() && !struct.isBox
        ? copyOf(budget, struct)
        : value;
  }

  /** Returns an item as an {@code object}, which for a script's struct is a box of its own. */
  public static @Nullable Object boxed(@Nullable Object item) {
    return item instanceof ScriptStruct struct ? struct.castTo(Object.class) : item;
  }
}
