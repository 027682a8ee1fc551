package org.cblang.internal.library.utilities;

import org.cblang.internal.library.support.Require;
import org.jspecify.annotations.Nullable;

/** The calls of the garbage collector that a script without finalizers can make to no effect. */
public final class CbGc {
  private CbGc() {}

  public static void SuppressFinalize(@Nullable Object obj) {
    Require.notNull(obj, "obj");
  }

  public static void KeepAlive(@Nullable Object obj) {}
}
