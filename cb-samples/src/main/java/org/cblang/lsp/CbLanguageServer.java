package org.cblang.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.cblang.editor.Editor;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * Serves one client. Messages are handled in order on one thread, since each takes milliseconds.
 */
public final class CbLanguageServer implements LanguageServer {
  private static final long STACK_BYTES = 4L << 20;

  private final Documents documents;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean isShutDown;

  private CbLanguageServer(Function<TextDocumentItem, Editor> editors) {
    documents = new Documents(editors);
  }

  /**
   * Serves until the client says to exit, or goes away, and tells whether it shut the server down
   * first. A host with types of its own gives each document the editor of its compiler.
   */
  public static boolean serve(
      InputStream in, OutputStream out, Function<TextDocumentItem, Editor> editors) {
    CbLanguageServer server = new CbLanguageServer(editors);
    ExecutorService thread =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread reader = new Thread(null, work, "cb-lsp", STACK_BYTES);
              reader.setDaemon(true);
              return reader;
            });
    Launcher<LanguageClient> launcher =
        new Launcher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(thread)
            .validateMessages(true)
            .setExceptionHandler(CbLanguageServer::describe)
            .create();
    server.documents.connect(launcher.getRemoteProxy());
    var unused = launcher.startListening();
    // This waits its turn, which comes when the input ends.
    thread.execute(server::exit);
    thread.shutdown();
    return server.ended.join();
  }

  private static ResponseError describe(Throwable failure) {
    Throwable cause =
        Iterables.find(
            Throwables.getCausalChain(failure),
            ResponseErrorException.class::isInstance,
            Throwables.getRootCause(failure));
    return cause instanceof ResponseErrorException refusal
        ? refusal.getResponseError()
        : new ResponseError(
            ResponseErrorCode.InternalError,
            "a fault in cb, and not in your program: " + cause,
            null);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    documents.start(new Protocol(params.getCapabilities()));
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setPositionEncoding(PositionEncodingKind.UTF16);
    capabilities.setTextDocumentSync(sync);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".", "@")));
    capabilities.setHoverProvider(true);
    capabilities.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    capabilities.setDefinitionProvider(true);
    capabilities.setCodeActionProvider(true);
    return completedFuture(new InitializeResult(capabilities, new ServerInfo("cb")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    documents.stop();
    return completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(isShutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new NoWorkspace();
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  /** There are no settings, and only open documents count. */
  private static final class NoWorkspace implements WorkspaceService {
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
  }
}
