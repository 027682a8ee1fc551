package org.cblang.internal.host;

import java.util.List;
import org.cblang.symbol.ClassType;
import org.jspecify.annotations.Nullable;

/**
 * What a compiler tells the stock checker about its host.
 *
 * @param environment the dialect's library with the host's exposures
 * @param snippet what statements outside any class become; null if they are not allowed
 */
public record HostContext(Environment environment, @Nullable Snippet snippet) {
  /**
   * The frame around a snippet. With an interface, the snippet becomes the instance method {@link
   * #METHOD} of the IR's {@code functions()} class, which implements the interface and has a
   * parameterless constructor. Without one, it becomes the entry point, with an {@code object}
   * result. A source that has only classes is compiled as it would be anywhere else.
   *
   * @param implemented a functional interface, with its type arguments
   * @param parameterNames one for each parameter of its abstract method
   */
  public record Snippet(@Nullable ClassType implemented, List<String> parameterNames) {
    public static final String METHOD = "snippet";
  }
}
