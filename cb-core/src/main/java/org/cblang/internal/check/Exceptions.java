package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.CatchClause;
import org.cblang.ast.ThrowStatement;
import org.cblang.ast.TryStatement;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCatch;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThrow;
import org.cblang.ir.IrTry;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;

/** Checks {@code throw} and {@code try}. */
final class Exceptions {
  private final StatementChecker statements;
  private final Body body;
  private final Program program;
  private final ClassType root;

  Exceptions(StatementChecker statements) {
    this.statements = statements;
    this.body = statements.body;
    this.program = body.program;
    this.root = program.environment.exceptionType();
  }

  IrStatement raise(ThrowStatement statement) {
    Span span = statement.span();
    if (statement.exception() == null) {
      LocalSymbol caught = statements.around.caught();
      return new IrThrow(
          span,
          caught != null
              ? Ir.get(span, caught)
              : program.error(FlowProblem.RETHROW_OUTSIDE_CATCH, span),
          true);
    }
    IrExpression exception = body.expressions.value(statement.exception());
    return new IrThrow(
        span,
        isException(exception.span(), exception.type())
            ? program.conversions.convert(exception, root)
            : Ir.error(span),
        false);
  }

  IrStatement guard(TryStatement statement) {
    IrBlock guarded = statements.block(statement.body());
    List<IrCatch> catches = new ArrayList<>();
    boolean caughtAll = false;
    for (CatchClause clause : statement.catches()) {
      Type type = clause.type() == null ? root : body.resolve(clause.type());
      if (!isException(clause.span(), type)) {
        type = BuiltinType.ERROR;
      }
      for (IrCatch earlier : catches) {
        // C# lets a bare 'catch' follow one for Exception.
        if (type != BuiltinType.ERROR
            && (clause.type() != null || caughtAll)
            && Types.isErasedSubtype(type, earlier.exception().type())) {
          program.error(FlowProblem.UNREACHABLE_CATCH, clause.span(), type);
          break;
        }
      }
      caughtAll |= clause.type() == null;
      catches.add(handler(clause, type));
    }
    BlockStatement last = statement.finallyBlock();
    IrBlock finallyBlock =
        last == null
            ? null
            : statements.within(new StatementChecker.Surroundings(null, null, null, true), last);
    return new IrTry(statement.span(), guarded, catches, finallyBlock);
  }

  /**
   * The named variable is a copy, so that assigning it does not change what a bare throw throws.
   */
  private IrCatch handler(CatchClause clause, Type type) {
    Span span = clause.span();
    LocalSymbol caught = LocalSymbol.temporary(type);
    List<IrStatement> out = new ArrayList<>();
    body.scopes.open();
    if (clause.name() != null) {
      out.add(
          new IrDeclare(
              span, body.scopes.declare(clause.name()).define(type), Ir.get(span, caught)));
    }
    StatementChecker.Surroundings outer = statements.around;
    out.add(
        statements.within(
            new StatementChecker.Surroundings(
                outer.breakTo(), outer.continueTo(), caught, outer.inFinally()),
            clause.body()));
    body.scopes.close();
    return new IrCatch(span, caught, new IrBlock(span, out));
  }

  private boolean isException(Span span, Type type) {
    boolean fits = program.conversions.isImplicit(type, root);
    if (!fits) {
      Class<?> javaClass = Types.javaClass(type);
      String hint =
          javaClass != null && Throwable.class.isAssignableFrom(javaClass)
              ? "only the host throws its own exceptions, and a script catches them as 'Exception'"
              : null;
      program.errorWithHint(TypeProblem.NOT_AN_EXCEPTION, span, hint, type);
    }
    return fits;
  }
}
