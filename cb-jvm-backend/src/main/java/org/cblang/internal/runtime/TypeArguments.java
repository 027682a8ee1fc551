package org.cblang.internal.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The type arguments of a generic library object, which C# knows when running and Java does not.
 */
public final class TypeArguments {
  private final Class<?>[] classes;
  private final String[] names;

  public TypeArguments(Class<?>[] classes, String[] names) {
    this.classes = classes.clone();
    this.names = names.clone();
  }

  public int size() {
    return classes.length;
  }

  /** Returns an argument's Java class, which is primitive for {@code List<int>}. */
  public Class<?> javaClass(int index) {
    return classes[index];
  }

  /** Returns an argument's .NET name, such as {@code System.Int32}. */
  public String name(int index) {
    return names[index];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeArguments that
        && Arrays.equals(classes, that.classes)
        && Arrays.equals(names, that.names);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(names);
  }

  /** Returns the names as .NET lists them: {@code [System.String,System.Int32]}. */
  @Override
  public String toString() {
    return "[" + String.join(",", names) + "]";
  }
}
