package org.cblang.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.Fix;
import org.cblang.editor.Editor;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The open documents, each of which is a program of its own, and the requests about them. */
final class Documents implements TextDocumentService {
  private record Document(Editor editor, Source source, List<Diagnostic> diagnostics) {
    int offset(TextDocumentPositionParams params) {
      return Protocol.offset(source, params.getPosition());
    }
  }

  private final Function<TextDocumentItem, Editor> editors;
  private final Map<String, Document> open = new HashMap<>();
  private @Nullable LanguageClient client;

  /** Null before the client has initialized the server. */
  private @Nullable Protocol protocol;

  private boolean isStopped;

  Documents(Function<TextDocumentItem, Editor> editors) {
    this.editors = editors;
  }

  void connect(LanguageClient connected) {
    client = connected;
  }

  void start(Protocol agreed) {
    protocol = agreed;
  }

  void stop() {
    isStopped = true;
  }

  private Protocol protocol() {
    if (protocol == null || isStopped) {
      throw new ResponseErrorException(
          isStopped
              ? new ResponseError(ResponseErrorCode.InvalidRequest, "the server is shut down", null)
              : new ResponseError(
                  ResponseErrorCode.ServerNotInitialized, "send 'initialize' first", null));
    }
    return protocol;
  }

  private Optional<Document> find(TextDocumentIdentifier id) {
    return Optional.ofNullable(open.get(id.getUri()));
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    if (protocol != null && !isStopped) {
      update(editors.apply(item), source(item.getUri(), item.getText()), item.getVersion());
    }
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Document document = open.get(params.getTextDocument().getUri());
    if (document == null) {
      return;
    }
    Source source = document.source;
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      Range range = change.getRange();
      String text =
          range == null
              ? change.getText()
              : Fix.replace(Protocol.span(source, range), change.getText()).apply();
      source = source(source.name(), text);
    }
    update(document.editor, source, params.getTextDocument().getVersion());
  }

  /** A source drops a byte-order mark, which the client still counts as a column. */
  private static Source source(String uri, String text) {
    return Source.of(uri, text.startsWith("\uFEFF") ? " " + text.substring(1) : text);
  }

  private void update(Editor editor, Source source, @Nullable Integer version) {
    // The text is kept first, so that later changes find it whatever becomes of the check.
    open.put(source.name(), new Document(editor, source, List.of()));
    List<Diagnostic> diagnostics =
        editor.diagnostics(source).stream()
            .filter(found -> found.span().source().equals(source))
            .toList();
    open.put(source.name(), new Document(editor, source, diagnostics));
    publish(source.name(), diagnostics, version);
  }

  private void publish(String uri, List<Diagnostic> diagnostics, @Nullable Integer version) {
    Objects.requireNonNull(client)
        .publishDiagnostics(
            new PublishDiagnosticsParams(
                uri, diagnostics.stream().map(Protocol::diagnostic).toList(), version));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    if (open.remove(params.getTextDocument().getUri()) != null) {
      publish(params.getTextDocument().getUri(), List.of(), null);
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    protocol();
    return completedFuture(
        Either.forLeft(
            find(params.getTextDocument())
                .map(at -> Protocol.items(at.editor.complete(at.source, at.offset(params))))
                .orElse(List.of())));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return completedFuture(
        find(params.getTextDocument())
            .flatMap(at -> at.editor.hover(at.source, at.offset(params)))
            .map(protocol()::hover)
            .orElse(null));
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return completedFuture(
        find(params.getTextDocument())
            .flatMap(at -> at.editor.signatureHelp(at.source, at.offset(params)))
            .map(protocol()::signatureHelp)
            .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    protocol();
    return completedFuture(
        Either.forLeft(
            find(params.getTextDocument())
                .flatMap(at -> at.editor.definition(at.source, at.offset(params)))
                .map(span -> new Location(span.source().name(), Protocol.range(span)))
                .stream()
                .toList()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    protocol();
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    Document document = open.get(params.getTextDocument().getUri());
    List<String> kinds = params.getContext().getOnly();
    if (document != null && (kinds == null || kinds.contains(Protocol.QUICK_FIX))) {
      Span asked = Protocol.span(document.source, params.getRange());
      for (Diagnostic found : document.diagnostics) {
        if (found.fix().isPresent()
            && found.span().start() <= asked.end()
            && asked.start() <= found.span().end()) {
          actions.add(Either.forRight(Protocol.action(found)));
        }
      }
    }
    return completedFuture(actions);
  }
}
