package org.cblang.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cblang.Compilation;
import org.cblang.samples.View;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "dump", description = "Shows the result of one phase.")
final class DumpCommand implements Callable<Integer> {
  static final class Choice {
    @Option(names = "--ast", required = true, description = "The syntax trees.")
    boolean ast;

    @Option(names = "--ir", required = true, description = "The checker's typed IR.")
    boolean ir;

    @Option(names = "--optimized", required = true, description = "The IR after the optimizer.")
    boolean optimized;

    @Option(names = "--bytecode", required = true, description = "The generated classes.")
    boolean bytecode;
  }

  private final Terminal terminal;

  @ArgGroup(multiplicity = "1")
  private Choice choice = new Choice();

  @Mixin private final ProgramOptions program;

  DumpCommand(Terminal terminal) {
    this.terminal = terminal;
    this.program = new ProgramOptions(terminal);
  }

  @Override
  public Integer call() throws IOException {
    View chosen =
        choice.ast
            ? View.AST
            : choice.ir ? View.IR : choice.optimized ? View.OPTIMIZED : View.BYTECODE;
    Compilation compilation =
        program.compiler().build().compileThrough(chosen.phase(), program.sources());
    boolean succeeded = program.report(compilation);
    Optional<String> text = chosen.of(compilation);
    if (text.isPresent()) {
      terminal.out().append(text.get().stripTrailing()).append('\n').flush();
    }
    return succeeded ? ExitStatus.SUCCESS : ExitStatus.COMPILE_ERRORS;
  }
}
