package org.cblang.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.cblang.play.PlayServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "play",
    description = "Serves a playground to a browser on this computer, until it is stopped.")
final class PlayCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65_535;

  private final Terminal terminal;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1. Default: a free one.")
  private int port;

  PlayCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (PlayServer server = listen()) {
      terminal
          .out()
          .append("The playground is at " + server.address() + "\nPress Ctrl-C to stop it.\n")
          .flush();
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.SUCCESS;
  }

  private PlayServer listen() {
    if (port < 0 || port > LAST_PORT) {
      throw new UsageException("--port must be from 0 to " + LAST_PORT);
    }
    try {
      return PlayServer.start(port);
    } catch (IOException e) {
      throw new UsageException("cannot listen on port " + port, e);
    }
  }
}
