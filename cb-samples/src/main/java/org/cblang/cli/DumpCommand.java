package org.cblang.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.cblang.Compilation;
import org.cblang.Phase;
import org.cblang.ast.AstPrinter;
import org.cblang.ir.IrPrinter;
import org.cblang.phase.Output;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "dump", description = "Shows the result of one phase.")
final class DumpCommand implements Callable<Integer> {
  static final class View {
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
  private View view = new View();

  @Mixin private final ProgramOptions program;

  DumpCommand(Terminal terminal) {
    this.terminal = terminal;
    this.program = new ProgramOptions(terminal);
  }

  @Override
  public Integer call() throws IOException {
    if (view.ast) {
      return dump(
          Phase.PARSE,
          done -> done.syntaxTrees().stream().map(AstPrinter::print).collect(joining("\n")));
    } else if (view.ir) {
      return dump(Phase.CHECK, done -> IrPrinter.print(done.ir()));
    } else if (view.optimized) {
      return dump(Phase.OPTIMIZE, done -> IrPrinter.print(done.optimizedIr()));
    }
    return dump(Phase.GENERATE, done -> disassemble(done.output()));
  }

  private int dump(Phase last, Function<Compilation, String> printer) throws IOException {
    Compilation compilation = program.compiler().build().compileThrough(last, program.sources());
    boolean succeeded = program.report(compilation);
    // A syntax tree with error nodes shows how the parser recovered.
    if (succeeded || last == Phase.PARSE) {
      terminal.out().append(printer.apply(compilation).stripTrailing()).append('\n').flush();
    }
    return succeeded ? ExitStatus.SUCCESS : ExitStatus.COMPILE_ERRORS;
  }

  private static String disassemble(Output output) {
    StringWriter text = new StringWriter();
    for (String name : output.names()) {
      if (name.endsWith(".class")) {
        new ClassReader(output.bytes(name)).accept(new TraceClassVisitor(new PrintWriter(text)), 0);
      }
    }
    return text.toString();
  }
}
