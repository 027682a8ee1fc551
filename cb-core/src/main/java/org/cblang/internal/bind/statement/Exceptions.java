package org.cblang.internal.bind.statement;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.CatchClause;
import org.cblang.ast.ThrowStatement;
import org.cblang.ast.TryStatement;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Jumps;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.host.HostTypeTests;
import org.cblang.internal.bind.operator.Operators;
import org.cblang.internal.bound.BoundAs;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundCatch;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundIsNull;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundThrow;
import org.cblang.internal.bound.BoundTry;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.HostConversions;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Binds {@code throw} and {@code try} (standard, 13.10.6 and 13.11). */
final class Exceptions {
  private final Binder binder;
  private final Values values;

  Exceptions(Binder binder) {
    this.binder = binder;
    this.values = new Values(binder);
  }

  BoundStatement raise(ThrowStatement statement) {
    Span span = statement.span();
    if (statement.exception() != null) {
      return new BoundThrow(span, values.exception(statement.exception()));
    }
    return new BoundThrow(
        span,
        binder.jumps.inCatch() ? null : binder.error(FlowProblem.RETHROW_OUTSIDE_CATCH, span));
  }

  BoundStatement guard(TryStatement statement) {
    BoundBlock guarded =
        (statement.catches().isEmpty() ? binder : binder.with(binder.jumps.inGuardedBlock()))
            .block(statement.body());
    List<BoundCatch> catches = new ArrayList<>();
    List<Type> unfiltered = new ArrayList<>();
    boolean caughtAll = false;
    for (CatchClause clause : statement.catches()) {
      Type type = clause.type() == null ? values.exceptionType() : binder.type(clause.type());
      if (type != BuiltinType.ERROR
          && !isOfHost(type)
          && !binder.resolver.subtyping.isSubtype(type, values.exceptionType())) {
        values.reportNoException(clause.span(), type);
        type = BuiltinType.ERROR;
      }
      binder.resolver.meter.charge(catches.size(), clause.span());
      for (Type earlier : unfiltered) {
        // C# lets a bare 'catch' follow one for Exception.
        if (type != BuiltinType.ERROR
            && (clause.type() != null || caughtAll)
            && (earlier.equals(values.exceptionType())
                || binder.resolver.subtyping.isSubtype(type, earlier))) {
          binder.diagnostics.report(FlowProblem.UNREACHABLE_CATCH, clause.span(), type);
          break;
        }
      }
      caughtAll |= clause.type() == null && clause.filter() == null;
      catches.add(isOfHost(type) ? hostHandler(clause, type) : handler(clause, type));
      if (clause.filter() == null) {
        unfiltered.add(type);
      }
    }
    BlockStatement last = statement.finallyBlock();
    binder.function().markIntricate();
    return new BoundTry(
        statement.span(),
        guarded,
        catches,
        last == null ? null : binder.with(Jumps.inFinally(binder.scope)).block(last));
  }

  private boolean isOfHost(Type type) {
    return HostConversions.isThrowable(type) && binder.resolver.twins.exist();
  }

  /** A host's exception arrives in a wrapper, so a filter tests its type and fills the variable. */
  private BoundCatch hostHandler(CatchClause clause, Type type) {
    Span span = clause.span();
    Binder inner = binder.inBlock();
    Variable wrapper = inner.scope.temporary(values.exceptionType(), span);
    Variable exception =
        clause.name() == null
            ? inner.scope.temporary(type, span)
            : inner.declare(clause.name(), type);
    BoundExpression original =
        new BoundAs(span, type, HostTypeTests.seenAs(inner, wrapper.at(span), type));
    BoundExpression filter = Bound.not(new BoundIsNull(span, Bound.assign(exception, original)));
    if (clause.filter() != null) {
      BoundExpression own =
          new Values(inner).condition(clause.filter(), TypeProblem.BRANCH_CONDITION_TYPE);
      filter = new Operators(inner).apply(span, filter, BinaryOperator.AND_ALSO, own);
    }
    BoundBlock body = inner.with(inner.jumps.inHandler()).block(clause.body());
    return new BoundCatch(span, wrapper.type(), inner.scope.variables(), wrapper, filter, body);
  }

  private BoundCatch handler(CatchClause clause, Type type) {
    Binder inner = binder.inBlock();
    Variable exception = clause.name() == null ? null : inner.declare(clause.name(), type);
    BoundExpression filter =
        clause.filter() == null
            ? null
            : new Values(inner).condition(clause.filter(), TypeProblem.BRANCH_CONDITION_TYPE);
    BoundBlock body = inner.with(inner.jumps.inHandler()).block(clause.body());
    return new BoundCatch(clause.span(), type, inner.scope.variables(), exception, filter, body);
  }
}
