package org.cblang.internal.library.attributes;

import org.cblang.internal.runtime.types.ScriptObject;

/** The parent of every attribute. */
public abstract class CbAttribute extends ScriptObject {
  protected CbAttribute() {}
}
