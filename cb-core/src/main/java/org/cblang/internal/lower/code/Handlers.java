package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundCatch;
import org.cblang.internal.bound.BoundTry;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Casts;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCatch;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThrow;
import org.cblang.ir.IrTry;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;

/**
 * Lowers {@code try}. The IR's handlers test only a class, so any other test is made inside one.
 */
final class Handlers {
  private final FunctionLowering function;
  private final Statements statements;

  Handlers(FunctionLowering function) {
    this.function = function;
    this.statements = function.statements;
  }

  IrStatement lower(BoundTry node) {
    IrBlock body = statements.block(node.body());
    List<BoundCatch> clauses = node.catches();
    List<IrCatch> catches = new ArrayList<>(clauses.size());
    int plain = 0;
    for (; plain < clauses.size() && isPlain(clauses.get(plain)); plain++) {
      BoundCatch clause = clauses.get(plain);
      LocalSymbol caught = LocalSymbol.temporary(function.erase(clause.caught()));
      List<IrStatement> out = declare(clause, caught);
      out.add(handle(clause, caught));
      catches.add(new IrCatch(clause.span(), caught, new IrBlock(clause.span(), out)));
    }
    if (plain < clauses.size()) {
      catches.add(catchAll(clauses.subList(plain, clauses.size())));
    }
    return new IrTry(node.span(), body, catches, statements.blockIfPresent(node.finallyBlock()));
  }

  private boolean isPlain(BoundCatch clause) {
    return clause.filter() == null && Casts.isPlain(function.program, clause.caught());
  }

  /** Tries each clause in turn, and throws the exception on if none takes it. */
  private IrCatch catchAll(List<BoundCatch> clauses) {
    Span span = clauses.get(0).span();
    LocalSymbol caught =
        LocalSymbol.temporary(function.program.support.type(SupportClass.EXCEPTION));
    IrLabel handled = new IrLabel();
    List<IrStatement> attempts = new ArrayList<>();
    for (BoundCatch clause : clauses) {
      List<IrStatement> out = declare(clause, caught);
      IrExpression accepted = filter(clause, out);
      out.add(
          Ir.when(
              accepted,
              new IrBlock(span, List.of(handle(clause, caught), new IrBreak(span, handled)))));
      IrExpression matches =
          Casts.test(
              function.frame,
              clause.span(),
              Ir.get(span, caught),
              BuiltinType.OBJECT,
              clause.caught());
      attempts.add(Ir.when(matches, new IrBlock(span, out)));
    }
    attempts.add(new IrThrow(span, Ir.get(span, caught), true));
    return new IrCatch(
        span, caught, Ir.block(new IrLabeled(span, handled, new IrBlock(span, attempts))));
  }

  /** A filter that throws counts as false (standard, 13.11). */
  private IrExpression filter(BoundCatch clause, List<IrStatement> out) {
    Span span = clause.span();
    if (clause.filter() == null) {
      return Ir.bool(span, true);
    }
    LocalSymbol accepted = LocalSymbol.temporary(BuiltinType.BOOL);
    LocalSymbol ignored =
        LocalSymbol.temporary(function.program.support.type(SupportClass.EXCEPTION));
    IrBlock test = Ir.block(Ir.set(accepted, function.value(clause.filter())));
    out.add(new IrDeclare(span, accepted, null));
    out.add(
        new IrTry(
            span, test, List.of(new IrCatch(span, ignored, new IrBlock(span, List.of()))), null));
    return Ir.get(span, accepted);
  }

  /**
   * The named variable is a copy, so that assigning it does not change what a bare throw throws.
   */
  private List<IrStatement> declare(BoundCatch clause, LocalSymbol caught) {
    List<IrStatement> out = new ArrayList<>();
    Variable exception = clause.exception();
    if (exception != null) {
      function.variables.declare(
          exception,
          Ir.retype(Ir.get(clause.span(), caught), function.erase(exception.type())),
          out);
    }
    for (Variable variable : clause.variables()) {
      if (!variable.equals(exception)) {
        function.variables.declareAhead(function.frame, variable, out);
      }
    }
    return out;
  }

  private IrBlock handle(BoundCatch clause, LocalSymbol caught) {
    LocalSymbol outer = statements.caught;
    statements.caught = caught;
    IrBlock body = statements.block(clause.body());
    statements.caught = outer;
    return body;
  }
}
