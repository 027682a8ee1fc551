package org.cblang.internal.library.functions;

import org.cblang.internal.runtime.types.ScriptObject;

/** What an event tells its handlers. */
public class CbEventArgs extends ScriptObject {
  public static final CbEventArgs Empty = new CbEventArgs();
}
