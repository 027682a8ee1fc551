package org.cblang.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A program's class loader, as the keeper of the host's named objects. */
public interface Globals {
  @Nullable Object global(String name);
}
