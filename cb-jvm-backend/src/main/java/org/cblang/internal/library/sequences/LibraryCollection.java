package org.cblang.internal.library.sequences;

import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * A generic collection of the library's, or a view that stands for one. A script may derive a class
 * from some of them. Such an object has .NET's equality and text in Java too, because one Java
 * method serves both.
 */
public interface LibraryCollection<T extends @Nullable Object>
    extends IReadOnlyCollection<T>, Reified, Text.Budgeted {
  /** Returns the library's type, as {@code List<int>}, also for a class that derives from it. */
  RuntimeType libraryType();

  int size();

  default RuntimeType itemType() {
    return libraryType().argument(0);
  }

  /** Tells whether it also has the interfaces that are not generic, as all but a few do. */
  default boolean isUntypedCollection() {
    return true;
  }

  @Override
  default int readCount(Budget budget) {
    return size();
  }

  @Override
  default RuntimeType runtimeType() {
    return ClassNames.isScripts(getClass()) ? RuntimeType.of(getClass()) : libraryType();
  }

  @Override
  default String text(Budget budget) {
    return ClassNames.isScripts(getClass())
        ? Operations.orEmpty(toString())
        : Costs.made(budget, runtimeType().toString());
  }

  static boolean javaEquals(LibraryCollection<?> collection, @Nullable Object other) {
    return collection == other
        || (!ClassNames.isScripts(collection.getClass())
            && JavaObjectMethods.areEqual(collection, other));
  }

  static int javaHashCode(LibraryCollection<?> collection) {
    return ClassNames.isScripts(collection.getClass())
        ? System.identityHashCode(collection)
        : JavaObjectMethods.hashCodeOf(collection);
  }

  static String javaText(LibraryCollection<?> collection) {
    return ClassNames.isScripts(collection.getClass())
        ? collection.runtimeType().toString()
        : JavaObjectMethods.textOf(collection);
  }
}
