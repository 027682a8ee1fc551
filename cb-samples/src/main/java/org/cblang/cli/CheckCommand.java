package org.cblang.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.cblang.Compilation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Reports a program's errors and warnings without running it.")
final class CheckCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    JSON
  }

  private final Terminal terminal;
  @Mixin private final ProgramOptions program;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (on standard error) or json (on standard output).")
  private Format format = Format.TEXT;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
    this.program = new ProgramOptions(terminal);
  }

  @Override
  public Integer call() throws IOException {
    // Every phase runs, because the backend has errors of its own.
    Compilation compilation = program.compiler().build().compile(program.sources());
    if (format == Format.JSON) {
      terminal.out().append(DiagnosticsJson.of(compilation.diagnostics())).flush();
    } else {
      program.report(compilation);
    }
    return compilation.succeeded() ? ExitStatus.SUCCESS : ExitStatus.COMPILE_ERRORS;
  }
}
