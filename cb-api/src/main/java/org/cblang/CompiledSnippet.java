package org.cblang;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.pipeline.Pipeline;
import org.cblang.internal.pipeline.SnippetSet;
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

  private CompiledSnippet(Source source, List<Diagnostic> diagnostics, @Nullable T instance) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.instance = instance;
  }

  static <T> List<CompiledSnippet<T>> compile(
      Pipeline pipeline,
      List<Source> given,
      HostContext host,
      Map<String, Object> globals,
      Class<T> type) {
    List<Source> sources = List.copyOf(given);
    List<CompiledSnippet<T>> snippets = new ArrayList<>();
    for (SnippetSet.Entry entry : pipeline.runSnippets(sources, host, globals)) {
      snippets.add(
          new CompiledSnippet<>(
              sources.get(snippets.size()), entry.diagnostics(), type.cast(entry.instance())));
    }
    return List.copyOf(snippets);
  }

  /** Throws the diagnostics of all that have errors, if any has. */
  static <T> List<T> instancesOf(List<CompiledSnippet<T>> snippets) {
    List<T> instances = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (CompiledSnippet<T> snippet : snippets) {
      if (snippet.succeeded()) {
        instances.add(snippet.instance());
      } else {
        diagnostics.addAll(snippet.diagnostics());
      }
    }
    if (!diagnostics.isEmpty()) {
      throw new CompilationException(diagnostics);
    }
    return List.copyOf(instances);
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
