package org.cblang.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.load.MergedSnippets;
import org.cblang.internal.load.SnippetLoader;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Output;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Compiles and loads many snippets of one interface. Each goes through the front end alone, so it
 * has its own errors and its own budget; they meet only in the backend.
 */
public final class SnippetSet {
  /** What became of one snippet. Its object is null after errors. */
  public static final class Entry {
    private List<Diagnostic> diagnostics;
    private @Nullable Object instance;

    private Entry(List<Diagnostic> diagnostics) {
      this.diagnostics = diagnostics;
    }

    public List<Diagnostic> diagnostics() {
      return diagnostics;
    }

    public @Nullable Object instance() {
      return instance;
    }
  }

  private record Checked(Source source, IrProgram ir, Entry entry) {}

  private final Pipeline pipeline;
  private final SnippetLoader loader;
  private final List<Checked> toMerge = new ArrayList<>();
  private int outputs;

  private SnippetSet(Pipeline pipeline, SnippetLoader loader) {
    this.pipeline = pipeline;
    this.loader = loader;
  }

  /** Returns an entry for each source, in order. */
  public static List<Entry> compile(
      Pipeline pipeline, HostContext host, List<Source> sources, SnippetLoader loader) {
    SnippetSet set = new SnippetSet(pipeline, loader);
    List<Entry> entries = new ArrayList<>();
    for (Source source : sources) {
      Outcome outcome = pipeline.run(List.of(source), host, Pipeline.Goal.OPTIMIZED_IR);
      Entry entry = new Entry(outcome.diagnostics());
      entries.add(entry);
      if (outcome.optimizedIr() != null) {
        set.add(new Checked(source, outcome.optimizedIr(), entry));
      }
    }
    set.loadMerged();
    return entries;
  }

  private void add(Checked snippet) {
    if (!pipeline.hasStockBackend() || !MergedSnippets.canMerge(snippet.ir)) {
      loadAlone(snippet);
      return;
    }
    toMerge.add(snippet);
    if (toMerge.size() == MergedSnippets.MAX_SNIPPETS) {
      loadMerged();
    }
  }

  private void loadMerged() {
    if (toMerge.isEmpty()) {
      return;
    }
    List<IrProgram> programs = new ArrayList<>();
    for (Checked snippet : toMerge) {
      programs.add(snippet.ir);
    }
    Output output =
        pipeline.generate(MergedSnippets.merge(programs), List.of(), ++outputs).output();
    List<Object> instances =
        output == null
            ? null
            : loader.loadMerged(output, programs.get(0).classes().get(0).implementations());
    for (int i = 0; i < toMerge.size(); i++) {
      if (instances != null) {
        toMerge.get(i).entry.instance = instances.get(i);
      } else {
        // One of them is at fault, and must not take the others with it.
        loadAlone(toMerge.get(i));
      }
    }
    toMerge.clear();
  }

  private void loadAlone(Checked snippet) {
    boolean shares = pipeline.hasStockBackend() && SnippetLoader.canShare(snippet.ir);
    Outcome outcome =
        pipeline.generate(snippet.ir, List.of(snippet.source), shares ? ++outputs : 0);
    if (!outcome.diagnostics().isEmpty()) {
      List<Diagnostic> all = new ArrayList<>(snippet.entry.diagnostics);
      all.addAll(outcome.diagnostics());
      snippet.entry.diagnostics = List.copyOf(all);
    }
    if (outcome.output() != null) {
      snippet.entry.instance = loader.load(outcome.output(), shares);
    }
  }
}
