package org.cblang.internal.runtime;

import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import org.jspecify.annotations.Nullable;

/** What implements a host's interface for a script's object, whose text and equality it shares. */
public abstract class Adapter {
  /** Null if the interface is served by static methods. */
  private final @Nullable Object target;

  protected Adapter(@Nullable Object target) {
    this.target = target;
  }

  @Override
  public String toString() {
    return target == null ? super.toString() : target.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (target != null && other instanceof Adapter that && target.equals(that.target));
  }

  @Override
  public int hashCode() {
    return target == null ? System.identityHashCode(this) : target.hashCode();
  }

  /** Called by Java's serialization, if the interface extends {@code Serializable}. */
  protected Object writeReplace() throws ObjectStreamException {
    throw new NotSerializableException(
        "a script's classes exist only in the program that loaded them;"
            + " store the source, and compile it where it is read");
  }
}
