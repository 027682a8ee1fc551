package org.cblang;

import java.util.List;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * One of the snippets given to {@link CbCompiler#compileSnippets}: its diagnostics and, unless they
 * hold an error, its object. Immutable and thread-safe.
 *
 * @param <T> the interface that it implements
 */
public final class CompiledSnippet<T> {
  private final Source source;
  private final List<Diagnostic> diagnostics;
  private final @Nullable T instance;

  CompiledSnippet(Source source, List<Diagnostic> diagnostics, @Nullable T instance) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.instance = instance;
  }

  /** Returns the source that it was compiled from. */
  public Source source() {
    return source;
  }

  /** Tells whether there were no errors. There may have been warnings. */
  public boolean succeeded() {
    return instance != null;
  }

  /** Returns its own errors and warnings. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * Returns its object, the same each time.
   *
   * @throws CompilationException if it has errors
   */
  public T instance() {
    if (instance == null) {
      throw new CompilationException(diagnostics);
    }
    return instance;
  }

  @Override
  public String toString() {
    return "CompiledSnippet[" + source.name() + ", " + diagnostics + "]";
  }
}
