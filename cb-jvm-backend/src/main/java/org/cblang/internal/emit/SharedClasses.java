package org.cblang.internal.emit;

import java.util.Map;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What generating a program needs of the shared code that it uses. Immutable and thread-safe. */
public final class SharedClasses {
  final Linkage linkage;

  /** Null without limits. */
  final @Nullable Entries entries;

  final Map<Type, Long> instanceBytes;
  private final @Nullable ClassLoader loader;

  SharedClasses(
      Linkage linkage,
      @Nullable Entries entries,
      Map<Type, Long> instanceBytes,
      @Nullable ClassLoader loader) {
    this.linkage = linkage;
    this.entries = entries;
    this.instanceBytes = instanceBytes;
    this.loader = loader;
  }

  public SharedClasses loadedBy(ClassLoader loader) {
    return new SharedClasses(linkage, entries, instanceBytes, loader);
  }

  /** Returns null until they are loaded. */
  public @Nullable ClassLoader loader() {
    return loader;
  }
}
