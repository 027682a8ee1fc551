package org.cblang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.cli.Outcome.cb;
import static org.cblang.cli.Outcome.cbReading;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Talks to {@code cb lsp} through LSP4J's client, over pipes. */
class LspCommandTest {
  private static final String URI = "file:///rules/a%20b.cbx";
  private static final TextDocumentIdentifier DOCUMENT = new TextDocumentIdentifier(URI);

  /** The clef takes two UTF-16 units and four bytes, and the é one and two. */
  private static final String WIDE = "var é = \"𝄞\"; ";

  public static final class Client {
    final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

    @JsonNotification("textDocument/publishDiagnostics")
    public void publish(PublishDiagnosticsParams diagnostics) {
      published.add(diagnostics);
    }
  }

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Client client = new Client();

  private Pipe requests;
  private Pipe responses;
  private Future<Integer> status;
  private LanguageServer server;
  private TextDocumentService documents;

  @BeforeEach
  void connect() throws IOException {
    requests = Pipe.open();
    responses = Pipe.open();
    Terminal terminal =
        new Terminal(
            Channels.newInputStream(requests.source()),
            new OutputStreamWriter(Channels.newOutputStream(responses.sink()), UTF_8),
            new PrintWriter(new StringWriter()),
            false);
    status = threads.submit(() -> Main.execute(terminal, List.of("lsp")));
    Launcher<LanguageServer> launcher =
        Launcher.createLauncher(
            client,
            LanguageServer.class,
            Channels.newInputStream(responses.source()),
            Channels.newOutputStream(requests.sink()),
            threads,
            null);
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    documents = server.getTextDocumentService();
  }

  @AfterEach
  void disconnect() throws Exception {
    requests.sink().close();
    status.get();
    responses.sink().close();
    threads.shutdown();
  }

  private void initialize(String... hoverFormats) {
    TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
    text.setHover(new HoverCapabilities(List.of(hoverFormats), false));
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities(null, text, null));
    assertThat(server.initialize(params).join().getCapabilities().getPositionEncoding())
        .isEqualTo("utf-16");
  }

  private List<Diagnostic> open(String uri, String language, String text)
      throws InterruptedException {
    documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, language, 1, text)));
    return client.published.take().getDiagnostics();
  }

  private List<Diagnostic> open(String text) throws InterruptedException {
    initialize("markdown");
    return open(URI, "", text);
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  @Test
  void reportsAnErrorWhoseFixMendsTheDocument() throws Exception {
    Diagnostic error = open("int n = 1;\r\n" + WIDE + "n = é.Lenght;\r\n").get(0);
    assertThat(error.getRange()).isEqualTo(range(1, 20, 26));
    assertThat(error.getCode().getLeft()).isEqualTo("CB3004");
    assertThat(error.getMessage()).contains("no member named 'Lenght'", "did you mean 'Length'?");

    CodeActionContext context = new CodeActionContext(List.of(error));
    assertThat(documents.codeAction(new CodeActionParams(DOCUMENT, range(0, 0, 3), context)).join())
        .isEmpty();
    CodeAction action =
        documents
            .codeAction(new CodeActionParams(DOCUMENT, range(1, 22, 22), context))
            .join()
            .get(0)
            .getRight();
    TextEdit edit = action.getEdit().getChanges().get(URI).get(0);
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(URI, 2),
            List.of(new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))));
    assertThat(client.published.take()).isEqualTo(new PublishDiagnosticsParams(URI, List.of(), 2));
  }

  @Test
  void makesSeveralChangesInOrderAndForgetsAClosedDocument() throws Exception {
    open("");
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(URI, 2),
            List.of(
                new TextDocumentContentChangeEvent("\uFEFFint a = 1;"),
                new TextDocumentContentChangeEvent(range(0, 9, 10), "𝄞\nb"))));
    assertThat(client.published.take().getDiagnostics().get(0).getRange())
        .isEqualTo(range(0, 9, 11));
    documents.didClose(new DidCloseTextDocumentParams(DOCUMENT));
    assertThat(client.published.take().getDiagnostics()).isEmpty();
    assertThat(documents.hover(new HoverParams(DOCUMENT, new Position(0, 5))).join()).isNull();
  }

  @Test
  void completesAHalfTypedName() throws Exception {
    open(WIDE + "if (é.Le\nConsole.WriteLine();");
    List<CompletionItem> items =
        documents.completion(new CompletionParams(DOCUMENT, new Position(0, 22))).join().getLeft();
    assertThat(items.get(0).getKind()).isEqualTo(CompletionItemKind.Property);
    assertThat(items.get(0).getTextEdit().getLeft())
        .isEqualTo(new TextEdit(range(0, 20, 22), "Length"));
    assertThat(items).extracting(CompletionItem::getSortText).isSorted();
  }

  @Test
  void describesAndFindsAName() throws Exception {
    open("/// Not *bold*.\nint Twice(int n) => 2 * n;\n" + WIDE + "Twice(1);");
    Hover hover = documents.hover(new HoverParams(DOCUMENT, new Position(2, 14))).join();
    assertThat(hover.getContents().getRight().getValue())
        .isEqualTo("```csharp\nint Twice(int n)\n```\n\nNot \\*bold\\*.");
    assertThat(hover.getRange()).isEqualTo(range(2, 14, 19));
    assertThat(
            documents
                .definition(new DefinitionParams(DOCUMENT, new Position(2, 14)))
                .join()
                .getLeft())
        .isEqualTo(List.of(new Location(URI, range(1, 4, 9))));
  }

  @Test
  void helpsWithACallAtAPositionPastTheLinesEnd() throws Exception {
    open(WIDE + "Math.Max(1.5, ");
    SignatureHelp help =
        documents
            .signatureHelp(new SignatureHelpParams(DOCUMENT, new Position(0, Integer.MAX_VALUE)))
            .join();
    assertThat(help.getSignatures().get(help.getActiveSignature()).getLabel())
        .isEqualTo("double Math.Max(double val1, double val2)");
    assertThat(help.getActiveParameter()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"file:///a.cf, cbplus", "untitled:1, cflat"})
  void choosesTheDialectByExtensionThenByLanguage(String uri, String language) throws Exception {
    initialize("plaintext");
    assertThat(open(uri, language, "bool b = True;")).isEmpty();
    assertThat(
            documents
                .hover(new HoverParams(new TextDocumentIdentifier(uri), new Position(0, 5)))
                .join()
                .getContents()
                .getRight()
                .getValue())
        .isEqualTo("bool b");
  }

  @Test
  void answersOnlyBetweenInitializeAndShutdown() throws Exception {
    Supplier<CompletableFuture<Hover>> hover =
        () -> documents.hover(new HoverParams(DOCUMENT, new Position(0, 0)));
    assertThatThrownBy(hover.get()::join).hasMessageContaining("send 'initialize' first");
    initialize();
    server.shutdown().join();
    assertThatThrownBy(hover.get()::join).hasMessageContaining("shut down");
    server.exit();
    assertThat(status.get()).isZero();
  }

  @Test
  void carriesOnAfterMalformedMessages() {
    Outcome outcome =
        cbReading(
            framed("{oops")
                + framed("{'jsonrpc':'2.0','id':1,'method':'textDocument/hover','params':{}}")
                + framed("{'jsonrpc':'2.0','id':2,'method':'shutdown'}"),
            "lsp",
            "--stdio");
    assertThat(outcome.out()).contains("\"id\":1,\"error\"", "\"id\":2,\"result\":null");
    assertThat(outcome.out() + outcome.err()).doesNotContain("\tat ", "\\tat ");
    assertThat(outcome.status()).isZero();
  }

  private static String framed(String json) {
    return "Content-Length: " + json.length() + "\r\n\r\n" + json.replace('\'', '"');
  }

  @Test
  void endsWhenItsClientGoesAway() {
    assertThat(cb("lsp")).isEqualTo(new Outcome(1, "", ""));
    cb("lsp", "--dialect", "basic").assertFails(2, "unknown dialect 'basic'");
  }
}
