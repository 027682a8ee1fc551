package org.cblang.internal.library.sequences;

import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.JavaView;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.Reified;
import org.cblang.internal.runtime.RuntimeType;
import org.cblang.internal.runtime.ScriptObject;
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
    return ScriptObject.isScripts(this) ? RuntimeType.of(getClass()) : libraryType();
  }

  @Override
  default String text(Budget budget) {
    return ScriptObject.isScripts(this)
        ? Operations.orEmpty(toString())
        : Costs.made(budget, runtimeType().toString());
  }

  static boolean javaEquals(LibraryCollection<?> collection, @Nullable Object other) {
    return collection == other
        || (!ScriptObject.isScripts(collection) && JavaView.areEqual(collection, other));
  }

  static int javaHashCode(LibraryCollection<?> collection) {
    return ScriptObject.isScripts(collection)
        ? System.identityHashCode(collection)
        : JavaView.hashCodeOf(collection);
  }

  static String javaText(LibraryCollection<?> collection) {
    return ScriptObject.isScripts(collection)
        ? collection.runtimeType().toString()
        : JavaView.textOf(collection);
  }
}
