package org.cblang.internal.runtime;

/**
 * A struct that can change. Compiled code changes only a fresh copy, so an object that anyone else
 * may see never changes, and the library need not copy.
 */
public abstract class MutableStruct extends ScriptObject {
  protected MutableStruct() {}

  public final MutableStruct copy() {
    return (MutableStruct) shallowCopy();
  }
}
