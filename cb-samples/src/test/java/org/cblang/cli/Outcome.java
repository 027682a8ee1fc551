package org.cblang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a user sees of one command. */
record Outcome(int status, String out, String err) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  static Outcome success(String out) {
    return new Outcome(0, out, "");
  }

  static Outcome cb(Object... arguments) {
    return cbReading("", arguments);
  }

  static Outcome cbReading(String input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    // Buffered as in a real process, so that a missing flush loses output.
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new BufferedWriter(out),
            new PrintWriter(err, true),
            false);
    int status = Main.execute(terminal, words(arguments));
    return new Outcome(status, out.toString(), err.toString().replace("\r\n", "\n"));
  }

  /** Runs a new JVM, whose output must be small enough for the pipes to hold. */
  static Outcome java(Object... arguments) throws IOException, InterruptedException {
    ProcessBuilder builder = process(JAVA);
    builder.command().addAll(words(arguments));
    return of(builder.start());
  }

  static ProcessBuilder process(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    // The JVM announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder;
  }

  static Outcome of(Process process) throws IOException, InterruptedException {
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  void assertFails(int expectedStatus, String... fragments) {
    assertThat(err).contains(fragments).doesNotContain("java.lang.", "org.cblang.");
    assertThat(status).as(err).isEqualTo(expectedStatus);
  }

  private static List<String> words(Object[] arguments) {
    return Stream.of(arguments).map(String::valueOf).toList();
  }
}
