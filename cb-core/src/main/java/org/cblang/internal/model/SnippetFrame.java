package org.cblang.internal.model;

import java.util.List;
import org.cblang.symbol.ClassType;
import org.jspecify.annotations.Nullable;

/**
 * The frame around a snippet. With an interface, the snippet becomes the instance method {@link
 * #METHOD} of the IR's {@code functions()} class, which implements the interface and has a
 * parameterless constructor. Without one, it becomes the entry point, with an {@code object}
 * result. A source that has only classes is compiled as it would be anywhere else.
 *
 * @param implemented a functional interface, with its type arguments
 * @param parameterNames one for each parameter of its abstract method
 */
public record SnippetFrame(@Nullable ClassType implemented, List<String> parameterNames) {
  public static final String METHOD = "snippet";

  /** Tells whether a method is the one that a snippet became. */
  public static boolean isSnippet(@Nullable MethodInfo method) {
    return method != null && method.place() == null && method.name().equals(METHOD);
  }
}
