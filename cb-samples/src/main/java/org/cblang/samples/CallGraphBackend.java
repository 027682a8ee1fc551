package org.cblang.samples;

import java.util.LinkedHashSet;
import java.util.Set;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrWalker;
import org.cblang.phase.Backend;
import org.cblang.phase.Output;
import org.cblang.symbol.MethodSymbol;

/**
 * A backend that emits no bytecode: it writes who calls whom to {@code calls.dot}, for Graphviz.
 */
public final class CallGraphBackend implements Backend {
  @Override
  public Output generate(IrProgram program, DiagnosticSink diagnostics) {
    Edges edges = new Edges();
    edges.walk(program);
    return Output.ofText("calls.dot", "digraph calls {\n" + String.join("", edges.lines) + "}\n");
  }

  private static final class Edges extends IrWalker {
    final Set<String> lines = new LinkedHashSet<>();
    private String caller = "";

    @Override
    protected void visitMethod(IrMethod node) {
      caller = node.symbol().toString();
      super.visitMethod(node);
    }

    @Override
    protected void visitExpression(IrExpression node) {
      super.visitExpression(node);
      if (node instanceof IrCall call) {
        add(call.method());
      } else if (node instanceof IrNew creation) {
        add(creation.constructor());
      }
    }

    private void add(MethodSymbol callee) {
      lines.add("  \"" + caller + "\" -> \"" + callee + "\";\n");
    }
  }
}
