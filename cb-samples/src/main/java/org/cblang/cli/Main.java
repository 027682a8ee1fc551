package org.cblang.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.runtime.process.Launcher;
import org.cblang.internal.runtime.process.ProcessArguments;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code cb} command. */
@Command(
    name = "cb",
    description = "Compiles and runs Cb and its kindred languages on the JVM.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:success (an int Main gives its own)",
      "1:compile errors",
      "2:wrong usage, or a file that cannot be read or written",
      "3:run-time fault",
      "4:limit exceeded"
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of("run", "check", "compile", "dump", "explain", "lsp", "play");

  private Main() {}

  /** Runs the command and ends the process with its status. */
  public static void main(String[] arguments) {
    Terminal terminal = Terminal.ofProcess();
    List<String> recovered = List.of(ProcessArguments.recover(arguments, terminal.err()));
    Runnable command = () -> System.exit(execute(terminal, recovered));
    Thread thread = new Thread(null, command, "cb", Launcher.STACK_BYTES);
    thread.setUncaughtExceptionHandler(
        (failed, error) -> System.exit(report(error, terminal.err())));
    thread.start();
  }

  static int execute(Terminal terminal, List<String> arguments) {
    // picocli would take what follows "--" for more files.
    int split = arguments.indexOf("--");
    boolean passesOn = split > 0 && arguments.get(0).equals("run");
    List<String> own = passesOn ? arguments.subList(0, split) : arguments;
    List<String> passed = passesOn ? arguments.subList(split + 1, arguments.size()) : List.of();

    CommandLine command = new CommandLine(new Main());
    // picocli reflects on each command that it is given, so it gets only the one that is asked for.
    boolean isNamed = !arguments.isEmpty() && COMMANDS.contains(arguments.get(0));
    for (String name : isNamed ? arguments.subList(0, 1) : COMMANDS) {
      command.addSubcommand(subcommand(name, terminal, passed));
    }
    command
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
        .setOut(new PrintWriter(terminal.out()))
        .setErr(terminal.err())
        .setParameterExceptionHandler((wrong, given) -> reportUsage(wrong, terminal.err()))
        .setExecutionExceptionHandler((failure, in, parsed) -> report(failure, terminal.err()));
    command.getCommandSpec().version(version());
    command.getSubcommands().values().forEach(each -> each.getCommandSpec().version(version()));
    if (arguments.isEmpty()) {
      command.usage(terminal.err());
      return ExitStatus.USAGE;
    }
    return command.execute(own.toArray(String[]::new));
  }

  private static Object subcommand(String name, Terminal terminal, List<String> passed) {
    return switch (name) {
      case "run" -> new RunCommand(terminal, passed);
      case "check" -> new CheckCommand(terminal);
      case "compile" -> new CompileCommand(terminal);
      case "dump" -> new DumpCommand(terminal);
      case "explain" -> new ExplainCommand(terminal);
      case "lsp" -> new LspCommand(terminal);
      case "play" -> new PlayCommand(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "cb " + Objects.requireNonNullElse(version, "(unpackaged)");
  }

  private static int reportUsage(ParameterException wrong, PrintWriter err) {
    err.println("cb: " + String.valueOf(wrong.getMessage()).replaceFirst("^Error: ", ""));
    UnmatchedArgumentException.printSuggestions(wrong, err);
    err.println("Try '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.USAGE;
  }

  private static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof UsageException) {
      err.println("cb: " + failure.getMessage());
      return ExitStatus.USAGE;
    } else if (failure instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
      return report(wrapped.getCause(), err);
    } else if (failure instanceof IOException) {
      err.println("cb: cannot use standard input or output: " + failure.getMessage());
      return ExitStatus.USAGE;
    } else if (failure instanceof OutOfMemoryError) {
      err.println("cb: out of memory; give the JVM more, as in CB_JAVA_OPTS=-Xmx4g");
      return ExitStatus.LIMIT;
    }
    err.println("cb: internal error, which is a fault in cb and not in your program: " + failure);
    if (System.getenv("CB_TRACE") != null) {
      failure.printStackTrace(err);
    }
    return ExitStatus.INTERNAL_ERROR;
  }
}
