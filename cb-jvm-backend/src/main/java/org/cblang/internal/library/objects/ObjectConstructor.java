package org.cblang.internal.library.objects;

import org.cblang.internal.signature.Signature;

/** The one member of {@code object} that every dialect has. */
public final class ObjectConstructor {
  private ObjectConstructor() {}

  @Signature("new()")
  public static Object create() {
    return new Object();
  }
}
