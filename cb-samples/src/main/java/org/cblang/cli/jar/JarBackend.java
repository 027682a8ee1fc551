package org.cblang.cli.jar;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.emit.Generator;
import org.cblang.internal.problem.BackendProblem;
import org.cblang.internal.problem.Reporter;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Backend;
import org.cblang.phase.Output;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * The stock backend, and then what only javac needs: the source's modifiers, constants, nesting and
 * names. A program that is loaded at once is spared that work.
 */
public final class JarBackend implements Backend {
  @Override
  public Output generate(IrProgram program, DiagnosticSink diagnostics) {
    return Generator.generate(
        program, diagnostics, (plain, names) -> finish(new Classes(plain, names), diagnostics));
  }

  private static Output finish(Classes classes, DiagnosticSink diagnostics) {
    new InterfaceNames(classes).add();
    classes.all().forEach(node -> Comparisons.add(classes, node));
    Modifiers modifiers = new Modifiers(classes);
    for (IrClass type : classes.program.classes()) {
      modifiers.carryOver(type);
      new StaticFields(classes, type).publish();
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (ClassNode node : classes.all()) {
      node.sourceFile = node.sourceFile == null ? null : bareName(node.sourceFile);
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      String path = node.name + ".class";
      try {
        files.put(path, writer.toByteArray());
      } catch (ClassTooLargeException e) {
        IrClass type = classes.declaredAs(node);
        diagnostics.report(
            Reporter.diagnostic(BackendProblem.CLASS_TOO_LARGE, type.span(), type.symbol().name()));
      }
    }
    return Output.of(files);
  }

  /** A jar is passed on, and the folders of the machine that made it are nobody's business. */
  private static String bareName(String path) {
    return path.substring(
        Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
  }
}
