package org.cblang.samples;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import org.cblang.Compilation;
import org.cblang.Phase;
import org.cblang.ast.AstPrinter;
import org.cblang.ir.IrPrinter;
import org.cblang.phase.Output;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** The ways to look at what the compiler makes of a program. */
public enum View {
  AST(Phase.PARSE),
  IR(Phase.CHECK),
  OPTIMIZED(Phase.OPTIMIZE),
  BYTECODE(Phase.GENERATE);

  private final Phase phase;

  View(Phase phase) {
    this.phase = phase;
  }

  /** Returns the last phase that it needs. */
  public Phase phase() {
    return phase;
  }

  /** Returns nothing after errors, except a syntax tree, which shows how the parser recovered. */
  public Optional<String> of(Compilation done) {
    if (!done.succeeded() && this != AST) {
      return Optional.empty();
    }
    return Optional.of(
        switch (this) {
          case AST -> done.syntaxTrees().stream().map(AstPrinter::print).collect(joining("\n"));
          case IR -> IrPrinter.print(done.ir());
          case OPTIMIZED -> IrPrinter.print(done.optimizedIr());
          case BYTECODE -> disassemble(done.output());
        });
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
