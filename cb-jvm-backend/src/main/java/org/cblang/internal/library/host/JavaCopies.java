package org.cblang.internal.library.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The copies that {@link JavaForms} makes. Each is the JDK's collection in all but its text, hash
 * and equality, which keep to the bounds of {@link JavaObjectMethods} as its original's do.
 */
@SuppressWarnings("serial") // Each is written as its superclass.
final class JavaCopies {
  /** Marks a value that has its Java form already. */
  interface Copy {}

  private JavaCopies() {}

  @Signature("ArrayList")
  static final class OfList extends ArrayList<@Nullable Object> implements Copy {
    @Override
    public boolean equals(@Nullable Object other) {
      return JavaObjectMethods.areEqual(this, other);
    }

    @Override
    public int hashCode() {
      return JavaObjectMethods.hashCodeOf(this);
    }

    @Override
    public String toString() {
      return JavaObjectMethods.textOf(this);
    }

    private Object writeReplace() {
      return new ArrayList<>(this);
    }
  }

  @Signature("LinkedHashSet")
  static final class OfSet extends LinkedHashSet<@Nullable Object> implements Copy {
    @Override
    public boolean equals(@Nullable Object other) {
      return JavaObjectMethods.areEqual(this, other);
    }

    @Override
    public int hashCode() {
      return JavaObjectMethods.hashCodeOf(this);
    }

    @Override
    public String toString() {
      return JavaObjectMethods.textOf(this);
    }

    private Object writeReplace() {
      return new LinkedHashSet<>(this);
    }
  }

  @Signature("LinkedHashMap")
  static final class OfMap extends LinkedHashMap<@Nullable Object, @Nullable Object>
      implements Copy {
    @Override
    public boolean equals(@Nullable Object other) {
      return JavaObjectMethods.areEqual(this, other);
    }

    @Override
    public int hashCode() {
      return JavaObjectMethods.hashCodeOf(this);
    }

    @Override
    public String toString() {
      return JavaObjectMethods.textOf(this);
    }

    private Object writeReplace() {
      return new LinkedHashMap<>(this);
    }
  }
}
