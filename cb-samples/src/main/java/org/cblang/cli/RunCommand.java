package org.cblang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.Callable;
import org.cblang.CbProgram;
import org.cblang.Compilation;
import org.cblang.ScriptConsole;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.runtime.process.Launcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "run",
    description = "Compiles and runs a program. Arguments after -- go to Main.",
    customSynopsis = "cb run [OPTIONS] FILE... [-- ARG...]")
final class RunCommand implements Callable<Integer> {

  private final Terminal terminal;
  private final List<String> arguments;
  @Mixin private final ProgramOptions program;
  @Mixin private final LimitOptions limits = new LimitOptions();

  RunCommand(Terminal terminal, List<String> arguments) {
    this.terminal = terminal;
    this.arguments = arguments;
    this.program = new ProgramOptions(terminal);
  }

  @Override
  public Integer call() {
    Compilation compilation =
        program.compiler().limits(limits.limits()).build().compile(program.sources());
    if (!program.report(compilation)) {
      return ExitStatus.COMPILE_ERRORS;
    }
    CbProgram loaded = compilation.load();
    if (!loaded.hasEntryPoint()) {
      terminal
          .err()
          .println(
              "cb: the program has no entry point, such as a static Main, so it cannot be run");
      return ExitStatus.COMPILE_ERRORS;
    }
    Reader in = new InputStreamReader(terminal.in(), UTF_8);
    // The run's own console inherits where errors go.
    ScriptConsole console = ScriptConsole.open(in, Writer.nullWriter(), terminal.err());
    try (console) {
      return loaded.run(in, terminal.out(), arguments.toArray(String[]::new));
    } catch (CbFault fault) {
      report(fault, fault.scriptStack());
      return ExitStatus.FAULT;
    } catch (LimitExceededException stop) {
      report(stop, stop.scriptStack());
      return ExitStatus.LIMIT;
    }
  }

  private void report(RuntimeException failure, List<StackTraceElement> stack) {
    Launcher.describe(failure, stack).forEach(terminal.err()::println);
  }
}
