package org.cblang.internal.bind.statement;

import java.util.List;
import org.cblang.ast.Expression;
import org.cblang.ast.ForeachDeconstructionStatement;
import org.cblang.ast.ForeachStatement;
import org.cblang.ast.OmittedTypeName;
import org.cblang.ast.Statement;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostCollections;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.access.Calls;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.Sequences;
import org.cblang.internal.bind.operator.Deconstructions;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundDeclaration;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundForeach;
import org.cblang.internal.bound.BoundLoop;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundTry;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Label;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.hint.ConversionHints;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Primitives;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Binds {@code foreach} (standard, 13.9.5). Used once. */
final class ForeachLoops {
  private static final String READ_ONLY = "it is the variable of a 'foreach'";

  private final Binder binder;
  private final Label exit = new Label("break");
  private final Label next = new Label("continue");

  /** What the loop goes through, before its body is known. */
  private record Source(
      BoundExpression collection, @Nullable Variable enumerator, BoundExpression current) {}

  ForeachLoops(Binder around) {
    this.binder = around.inBlock();
  }

  BoundStatement bind(ForeachStatement loop) {
    Source source = source(loop.collection());
    BoundExpression current = Values.fromHost(source.current);
    Type declared = loop.type() instanceof OmittedTypeName ? null : binder.typeOrVar(loop.type());
    Type type = declared != null ? declared : HostValues.typeOfCopy(binder.environment(), current);
    Binder pass = binder.inBlock();
    Variable variable = pass.declare(loop.name()).define(type, Variable.Origin.STATEMENT);
    variable.setReadOnly(READ_ONLY);
    return finish(
        loop.span(),
        source,
        pass,
        new BoundDeclaration(
            loop.name().span(),
            variable,
            new Converter(binder).cast(current.span(), current, type)),
        loop.body());
  }

  BoundStatement bind(ForeachDeconstructionStatement loop) {
    Source source = source(loop.collection());
    Binder pass = binder.inBlock();
    BoundExpression first =
        new Deconstructions(pass).bind(loop.target(), Values.fromHost(source.current));
    for (Variable variable : pass.scope.variables()) {
      variable.setReadOnly(READ_ONLY);
    }
    return finish(loop.span(), source, pass, Bound.evaluate(first), loop.body());
  }

  private Source source(Expression expression) {
    Span span = expression.span();
    BoundExpression collection = Bound.unwrap(Sequences.source(binder, expression));
    BoundExpression own = Sequences.ownEnumerator(binder, collection);
    if (own != null) {
      Variable enumerator = binder.scope.temporary(own.type(), span);
      return new Source(
          own, enumerator, new Members(binder).read(span, enumerator.at(span), "Current"));
    }
    Type element =
        collection.isError() ? BuiltinType.ERROR : Sequences.elementType(binder, collection.type());
    if (element != null
        && Primitives.isPrimitive(element)
        && collection.type() instanceof ClassType
        && HostCollections.isFromHost(collection)) {
      element = HostValues.boxOf(binder.environment(), element);
    }
    if (element == null) {
      collection =
          BoundError.of(
              span,
              binder.errorWithHint(
                  TypeProblem.NOT_ITERABLE,
                  span,
                  new ConversionHints(binder.resolver).forIteration(collection),
                  collection.type()),
              collection);
    }
    return new Source(
        collection,
        null,
        Variable.temporary(element == null ? BuiltinType.ERROR : element, span).at(span));
  }

  private BoundStatement finish(
      Span span, Source source, Binder pass, BoundStatement first, Statement statement) {
    BoundBlock rest = pass.with(pass.jumps.inLoop(exit, next)).block(statement);
    BoundBlock body = new BoundBlock(span, pass.scope.variables(), List.of(first, rest));
    if (source.enumerator == null) {
      return new BoundBlock(
          span,
          binder.scope.variables(),
          List.of(
              new BoundForeach(
                  span,
                  exit,
                  next,
                  source.collection,
                  ((BoundVariable) source.current).variable(),
                  body)));
    }
    Span at = source.collection.span();
    BoundExpression enumerator = source.enumerator.at(at);
    BoundExpression moves =
        source.current.isError()
            ? source.current
            : new Converter(binder)
                .coerce(
                    new Calls(binder)
                        .callMember(at, Qualifier.of(enumerator), "MoveNext", List.of()),
                    BuiltinType.BOOL);
    BoundStatement loop = new BoundLoop(span, exit, next, List.of(), moves, body, null, false);
    BoundBlock disposal = new Resources(binder).disposalIfAny(source.enumerator);
    if (disposal != null) {
      binder.function().markIntricate();
    }
    BoundStatement guarded =
        disposal == null ? loop : new BoundTry(span, Bound.block(loop), List.of(), disposal);
    return new BoundBlock(
        span,
        binder.scope.variables(),
        List.of(Bound.evaluate(Bound.assign(source.enumerator, source.collection)), guarded));
  }
}
