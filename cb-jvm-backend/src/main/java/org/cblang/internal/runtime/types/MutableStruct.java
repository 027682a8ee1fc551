package org.cblang.internal.runtime.types;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;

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

  /** Tells whether this struct's own text, hash, equality or order can change it. Few do. */
  public boolean changesWhenRead() {
    return false;
  }

  /** Returns what the library may ask for a value's text, hash, equality or order. */
  public static Object receiver(Budget budget, Object value) {
    return value instanceof MutableStruct struct && struct.changesWhenRead() && !struct.isBox
        ? copyOf(budget, struct)
        : value;
  }

  /** Returns an item as an {@code object}, which for a script's struct is a box of its own. */
  public static @Nullable Object boxed(@Nullable Object item) {
    return item instanceof MutableStruct struct ? struct.castTo(Object.class) : item;
  }

  /**
   * Returns a script's struct as a cast gives it. The library hands values around without boxing
   * them, so this is where a shared one is kept from a reference, and a box from a variable.
   */
  final Object castTo(Class<?> target) {
    boolean wantsBox = target != getClass();
    if (wantsBox == isBox || !ClassNames.isScripts(getClass())) {
      return this;
    }
    MutableStruct copy = (MutableStruct) copyOf(Budget.current(), this);
    copy.isBox = wantsBox;
    return copy;
  }
}
