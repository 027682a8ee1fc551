package org.cblang.internal.runtime;

/** A generic library object that remembers its type arguments, for casts and {@code is}. */
public interface Reified {
  TypeArguments typeArguments();
}
