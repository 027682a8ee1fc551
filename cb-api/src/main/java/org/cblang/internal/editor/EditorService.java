package org.cblang.internal.editor;

import static com.google.common.base.Preconditions.checkPositionIndex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.editor.Completions;
import org.cblang.editor.Editor;
import org.cblang.editor.Hover;
import org.cblang.editor.SignatureHelp;
import org.cblang.internal.editor.names.Symbol;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.language.Language;
import org.cblang.internal.pipeline.Pipeline;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** The editor of one compiler, for programs or for the snippets of one interface. */
public final class EditorService implements Editor {
  private final Language language;
  private final Pipeline pipeline;
  private final HostContext host;
  private final List<Source> others;

  private EditorService(
      Language language, Pipeline pipeline, HostContext host, List<Source> others) {
    this.language = language;
    this.pipeline = pipeline;
    this.host = host;
    this.others = others;
  }

  public static Editor of(Language language, Pipeline pipeline, HostContext host) {
    return new EditorService(language, pipeline, host, List.of());
  }

  @Override
  public Editor alongside(List<Source> sources) {
    return new EditorService(language, pipeline, host, List.copyOf(sources));
  }

  @Override
  public List<Diagnostic> diagnostics(Source source) {
    List<Source> all = new ArrayList<>(others);
    all.add(source);
    return pipeline.run(all, host, Pipeline.Goal.IR).diagnostics();
  }

  @Override
  public Completions complete(Source source, int offset) {
    Span word = Words.around(source, offset);
    Span typed = new Span(source, word.start(), offset);
    return new Answers.CompletionList(
        typed, ask(question -> Completer.complete(question, word)).orElse(List.of()));
  }

  @Override
  public Optional<Hover> hover(Source source, int offset) {
    Span word = Words.around(source, offset);
    return ask(question -> MeaningFinder.find(question, word))
        .map(
            symbol ->
                new Answers.Description(
                    word,
                    symbol.kind(),
                    symbol.declaration(),
                    Documentation.above(symbol.place())));
  }

  @Override
  public Optional<SignatureHelp> signatureHelp(Source source, int offset) {
    checkPositionIndex(offset, source.text().length(), "the offset");
    return ask(question -> CallFinder.find(question, source, offset));
  }

  @Override
  public Optional<Span> definition(Source source, int offset) {
    Span word = Words.around(source, offset);
    return ask(question -> MeaningFinder.find(question, word)).map(Symbol::place);
  }

  private <T> Optional<T> ask(Function<Question, @Nullable T> answer) {
    return pipeline.onFittingStack(
        () -> {
          try {
            return Optional.ofNullable(
                answer.apply(new Question(language, pipeline, host, others)));
          } catch (WorkMeter.Exhausted overLimit) {
            return Optional.empty();
          }
        });
  }
}
