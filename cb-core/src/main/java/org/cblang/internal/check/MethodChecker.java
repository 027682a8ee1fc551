package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.Identifier;
import org.cblang.ast.Statement;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;

/** Checks one method's body and its flow, and adds the result to its class. */
final class MethodChecker {
  private final Body body;
  private final Program program;
  private final MethodSymbol method;

  MethodChecker(Body body) {
    this.body = body;
    this.program = body.program;
    this.method = Objects.requireNonNull(body.method);
  }

  void check(Span span, List<Identifier> parameters, List<Statement> statements) {
    check(span, body.declareParameters(parameters), new ArrayList<>(statements.size()), statements);
  }

  /** Checks statements after the parameters have been declared and {@code out} has been started. */
  void check(
      Span span, List<LocalSymbol> parameters, List<IrStatement> out, List<Statement> statements) {
    body.owner.checkedMethods.add(
        new IrMethod(span, method, parameters, block(span, out, statements)));
  }

  IrBlock block(Span span, List<IrStatement> out, List<Statement> statements) {
    new StatementChecker(body).checkAll(statements, out);
    boolean needsResult = body.needsResult();
    if (needsResult && program.has(Rule.DEFAULT_VALUES)) {
      out.add(new IrReturn(span, program.support.defaultValue(span, method.resultType())));
    }
    IrBlock block = new IrBlock(span, out);
    if (!body.damaged && new Flow(program).canComplete(block) && needsResult) {
      program.error(FlowProblem.MISSING_RETURN, span, body.name());
    }
    return block;
  }
}
