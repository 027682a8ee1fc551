package org.cblang.internal.bind.operator;

import org.cblang.ast.ConditionalAccessExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.access.MethodGroup;
import org.cblang.internal.bind.host.Optionals;
import org.cblang.internal.bound.BoundCoalesce;
import org.cblang.internal.bound.BoundConditionalAccess;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.hint.ConversionHints;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Conversions;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Binds {@code ??} (standard, 12.15) and {@code ?.} (12.8.8). */
public final class NullOperators {
  private final Binder binder;

  public NullOperators(Binder binder) {
    this.binder = binder;
  }

  BoundExpression coalesce(Span span, BoundExpression left, BoundExpression right) {
    // Between two optionals, '??' has always chosen one that is not null.
    boolean isOptional =
        HostValues.isHostType(left.type())
            && !Types.erase(left.type()).equals(Types.erase(right.type()));
    BoundExpression tested =
        new Values(binder).beforeUnboxing(isOptional ? Optionals.content(binder, left) : left);
    if (!TypeFacts.mayBeNull(tested.type())) {
      return Binder.failed(
          span,
          binder.errorWithHint(
              TypeProblem.NOT_A_REFERENCE,
              span,
              "the left side is never null; leave out '??' and what follows",
              "??",
              left.type()),
          left,
          right);
    }
    if (left.isError() || right.isError()) {
      return Binder.failed(span, left, right);
    }
    Variable present = Variable.temporary(TypeFacts.withoutNullable(tested.type()), span);
    BoundExpression value = Values.fromHost(present.at(left.span()));
    Type type = resultType(value.type(), tested.type(), right);
    if (type == null) {
      return Binder.failed(
          span,
          binder.errorWithHint(
              TypeProblem.NO_COMMON_TYPE,
              span,
              new ConversionHints(binder.resolver).forCoalescing(left, right),
              left.type(),
              right.type()),
          left,
          right);
    }
    if (Primitives.isPrimitive(type) && HostValues.isBoxed(right)) {
      type = HostValues.boxOf(binder.environment(), type);
    }
    Converter converter = new Converter(binder);
    return Values.fromHost(
        new BoundCoalesce(
            span,
            type,
            tested,
            present,
            converter.coerce(value, type),
            converter.coerce(right, type)));
  }

  private @Nullable Type resultType(Type present, Type left, BoundExpression right) {
    Conversions conversions = binder.resolver.conversions;
    if (left != BuiltinType.NULL && conversions.isImplicit(right, present)) {
      return present;
    }
    if (TypeFacts.isNullable(left) && conversions.isImplicit(right, left)) {
      return left;
    }
    if (right.type() == BuiltinType.NULL && HostValues.unboxed(left) != null) {
      return left;
    }
    boolean hasType = right.type() != BuiltinType.NULL && !IntrinsicClass.isTypeless(right.type());
    return hasType && conversions.isImplicit(present, right.type())
        ? right.type()
        : Conditionals.commonAncestor(binder, present, right.type());
  }

  public BoundExpression conditionalAccess(ConditionalAccessExpression access, boolean isUsed) {
    Span span = access.span();
    BoundExpression target =
        new Values(binder).beforeUnboxing(Optionals.content(binder, binder.value(access.target())));
    if (!TypeFacts.mayBeNull(target.type()) || target.type() == BuiltinType.NULL) {
      target =
          Binder.failed(
              target.span(),
              binder.errorWithHint(
                  TypeProblem.NOT_A_REFERENCE,
                  access.target().span(),
                  target.type() == BuiltinType.NULL ? null : "it is never null; leave out the '?'",
                  "?.",
                  target.type()),
              target);
    }
    Variable present = Variable.temporary(TypeFacts.withoutNullable(target.type()), span);
    Binder inner = binder.afterNullTest(Values.fromHost(present.at(access.target().span())));
    BoundExpression rest = binder.compilation.bind(inner, access.whenNotNull(), isUsed);
    rest =
        rest instanceof BoundUnconverted waiting
                && waiting.expression() instanceof MethodGroup group
            ? group.notAValue()
            : Binder.settle(rest);
    if (target.isError() || rest.isError()) {
      return BoundError.of(span, target, rest);
    }
    if (!isUsed || rest.type() == BuiltinType.VOID) {
      return new BoundConditionalAccess(span, BuiltinType.VOID, target, present, rest);
    }
    if (rest.type() instanceof TypeVariable
        && !TypeFacts.isValueType(rest.type())
        && !TypeFacts.isReferenceType(rest.type())) {
      return Binder.failed(
          span, binder.error(TypeProblem.NOT_A_REFERENCE, span, "?.", rest.type()), target, rest);
    }
    Type type = binder.resolver.nullable(rest.type());
    return new BoundConditionalAccess(span, type, target, present, lift(rest, type));
  }

  /** A host's box that is null makes the whole chain null. */
  private BoundExpression lift(BoundExpression value, Type type) {
    BoundExpression box = new Values(binder).beforeUnboxing(value);
    if (box == value) {
      return new Converter(binder).coerce(value, type);
    }
    Variable present = Variable.temporary(box.type(), value.span());
    return new BoundConditionalAccess(
        value.span(),
        type,
        box,
        present,
        new Converter(binder).coerce(Values.fromHost(present.at(value.span())), type));
  }
}
