package org.cblang.samples;

import org.cblang.ast.AstWalker;
import org.cblang.ast.CatchClause;
import org.cblang.ast.Statement;
import org.cblang.ast.TryStatement;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Checker;
import org.cblang.phase.ParsedProgram;

/** Wraps another checker, and adds a house rule: a {@code catch} must do something. */
public record NoEmptyCatchChecker(Checker stock) implements Checker {
  @Override
  public IrProgram check(ParsedProgram program, DiagnosticSink diagnostics) {
    AstWalker rule =
        new AstWalker() {
          @Override
          protected void visitStatement(Statement node) {
            if (node instanceof TryStatement attempt) {
              attempt.catches().forEach(clause -> checkCatch(clause, diagnostics));
            }
            super.visitStatement(node);
          }
        };
    program.units().forEach(rule::walk);
    return stock.check(program, diagnostics);
  }

  private static void checkCatch(CatchClause clause, DiagnosticSink diagnostics) {
    if (clause.body().statements().isEmpty()) {
      diagnostics.report(
          Diagnostic.error("HOUSE1", clause.span(), "this 'catch' hides the failure")
              .withHint("handle the exception, or let it reach the host"));
    }
  }
}
