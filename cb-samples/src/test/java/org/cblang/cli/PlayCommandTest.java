package org.cblang.cli;

import static org.cblang.cli.Outcome.cb;

import java.io.IOException;
import org.cblang.play.PlayServer;
import org.junit.jupiter.api.Test;

class PlayCommandTest {
  @Test
  void refusesAPortThatIsTakenOrImpossible() throws IOException {
    try (PlayServer first = PlayServer.start(0)) {
      int port = first.address().getPort();
      cb("play", "--port", port).assertFails(2, "cannot listen on port " + port);
    }
    cb("play", "--port", 70_000).assertFails(2, "--port must be from 0 to 65535");
  }
}
