package org.cblang.internal.trees;

import java.util.ArrayList;
import java.util.List;

/** Lets a rewriter keep a list of children until one of them changes. */
public final class Rewriting {
  private Rewriting() {}

  /** Puts a node in the list so far, which stays {@code original} itself while nothing differs. */
  @SuppressWarnings("ReferenceEquality") // An unchanged subtree is the very same object.
  public static <T> List<T> replace(List<T> original, List<T> soFar, int index, T node) {
    if (node == original.get(index)) {
      return soFar;
    }
    List<T> changed = soFar == original ? new ArrayList<>(original) : soFar;
    changed.set(index, node);
    return changed;
  }
}
