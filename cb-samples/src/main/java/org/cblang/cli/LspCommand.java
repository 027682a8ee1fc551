package org.cblang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.editor.Editor;
import org.cblang.lsp.CbLanguageServer;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Serves an editor on standard input and output, by the Language Server Protocol.")
final class LspCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Map<Dialect, Editor> editors = new HashMap<>();

  @Option(
      names = "--dialect",
      paramLabel = "ID",
      completionCandidates = ProgramOptions.DialectIds.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. Default: by the extension, else by the editor's language id, else cb.")
  private @Nullable String dialectId;

  @Option(names = "--stdio", hidden = true, description = "Many clients add this unasked.")
  @SuppressWarnings("UnusedVariable")
  private boolean usesStandardStreams;

  LspCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Optional<Dialect> chosen = Optional.ofNullable(dialectId).map(ProgramOptions::dialectNamed);
    Logger library = Logger.getLogger("org.eclipse.lsp4j");
    Handler log = new OneLineLog();
    library.setUseParentHandlers(false);
    library.addHandler(log);
    try {
      boolean wasShutDown =
          CbLanguageServer.serve(
              terminal.in(),
              new MessageOutput(),
              document -> editor(chosen.orElse(dialectOf(document))));
      // The protocol asks for these two.
      return wasShutDown ? 0 : 1;
    } finally {
      library.removeHandler(log);
    }
  }

  private static Dialect dialectOf(TextDocumentItem document) {
    return Dialect.forFileName(document.getUri())
        .or(() -> Dialect.forId(document.getLanguageId()))
        .orElse(Dialect.CB);
  }

  private Editor editor(Dialect dialect) {
    return editors.computeIfAbsent(
        dialect, unused -> CbCompiler.builder().dialect(dialect).build().editor());
  }

  /** Passes each whole message, which ends in a flush, to the command's output. */
  private final class MessageOutput extends ByteArrayOutputStream {
    @Override
    public synchronized void flush() throws IOException {
      terminal.out().append(toString(UTF_8)).flush();
      reset();
    }
  }

  /** Reports a client's malformed message without a stack trace. */
  private final class OneLineLog extends Handler {
    @Override
    public void publish(LogRecord entry) {
      Throwable failure = entry.getThrown();
      String message =
          failure == null ? entry.getMessage() : Throwables.getRootCause(failure).getMessage();
      terminal.err().println("cb: " + String.valueOf(message).lines().findFirst().orElse(""));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
