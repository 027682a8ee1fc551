package org.cblang.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cblang.internal.problem.Catalogue;
import org.cblang.internal.problem.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Describes a diagnostic, or lists them all.")
final class ExplainCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "CODE", arity = "0..1", description = "A code such as CB5001.")
  private @Nullable String code;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (code == null) {
      for (Problem problem : Catalogue.all()) {
        terminal.out().write(headline(problem, outline(problem)));
      }
    } else {
      Problem problem =
          Catalogue.find(code)
              .orElseThrow(
                  () ->
                      new UsageException(
                          "no diagnostic has the code '" + code + "'; 'cb explain' lists them"));
      terminal
          .out()
          .write(headline(problem, problem.template()) + "\n" + problem.explanation() + "\n");
    }
    terminal.out().flush();
    return ExitStatus.SUCCESS;
  }

  /** Returns the message with dots in place of its arguments. */
  static String outline(Problem problem) {
    return problem.template().replaceAll("\\{\\d}", "...");
  }

  private static String headline(Problem problem, String message) {
    String severity = problem.severity().name().toLowerCase(Locale.ROOT);
    return problem.code() + " " + severity + ": " + message + "\n";
  }
}
