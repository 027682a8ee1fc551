package org.cblang.internal.bind.operator;

import java.util.Objects;
import org.cblang.ast.AsExpression;
import org.cblang.ast.CastExpression;
import org.cblang.ast.NullableTypeName;
import org.cblang.ast.SizeofExpression;
import org.cblang.ast.TypeofExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.creation.TupleExpressions;
import org.cblang.internal.bind.host.HostTypeTests;
import org.cblang.internal.bound.BoundAs;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.bound.BoundTypeTest;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/**
 * Binds the expressions that name a type: casts, {@code is}, {@code as}, {@code typeof} and {@code
 * sizeof}.
 */
public final class TypeOperators {
  private final Binder binder;

  public TypeOperators(Binder binder) {
    this.binder = binder;
  }

  public BoundExpression cast(CastExpression cast) {
    Type type = binder.type(cast.type());
    BoundExpression operand = binder.operand(cast.operand());
    if (operand instanceof BoundUnconverted waiting
        && waiting.expression() instanceof TupleExpressions tuple
        && type != BuiltinType.ERROR) {
      return tuple.convert(type, true);
    }
    BoundExpression result =
        HostConverter.settled(
            new Converter(binder)
                .cast(cast.span(), HostTypeTests.forCast(binder, operand, type), type));
    // Equal types may differ in the names of tuples' elements.
    boolean renames =
        type instanceof ClassType named
            && !named.arguments().isEmpty()
            && result.type() != type
            && !(result instanceof BoundConstant);
    return Values.fromHost(renames && !result.isError() ? Bound.retype(result, type) : result);
  }

  /** Binds {@code operand is Type}. */
  public BoundExpression is(Span span, BoundExpression operand, Type type) {
    if (operand.isError() || type == BuiltinType.ERROR) {
      return BoundError.of(span, operand);
    }
    return new BoundTypeTest(
        span,
        operand.type() == BuiltinType.NULL
            ? Bound.defaultOf(span, BuiltinType.OBJECT)
            : HostTypeTests.seenAs(binder, operand, type),
        TypeFacts.withoutNullable(type));
  }

  public BoundExpression as(AsExpression test) {
    Span span = test.span();
    BoundExpression operand = binder.value(test.operand());
    Type type = binder.type(test.type());
    if (operand.isError() || type == BuiltinType.ERROR) {
      return BoundError.of(span, operand);
    }
    if (!TypeFacts.isReferenceType(type) && !TypeFacts.isNullable(type)) {
      return BoundError.of(
          span, binder.error(TypeProblem.NOT_A_REFERENCE, span, "as", type), operand);
    }
    operand = HostTypeTests.seenAs(binder, operand, type);
    Conversion conversion = binder.resolver.conversions.standard(operand, type);
    if (conversion.isImplicit()) {
      return new Converter(binder).coerce(operand, type);
    }
    boolean isOpen =
        operand.type() instanceof TypeVariable
            || TypeFacts.withoutNullable(type) instanceof TypeVariable;
    return isOpen
            || conversion.kind() == Conversion.Kind.DOWNCAST
            || conversion.kind() == Conversion.Kind.UNBOXING
        ? new BoundAs(span, type, operand)
        : new Converter(binder).mismatch(operand, type, TypeProblem.INVALID_CAST, "");
  }

  public BoundExpression typeOf(TypeofExpression expression) {
    Type operand =
        binder.types().resolveUnbound(expression.type(), binder.typeScope, binder.diagnostics);
    if (expression.type() instanceof NullableTypeName
        && operand != BuiltinType.ERROR
        && operand.isReference()
        && !TypeFacts.isValueType(operand)
        && !(operand instanceof TypeVariable)
        && !HostValues.isHostType(operand)) {
      return binder.errorWithHint(
          SyntaxProblem.MISPLACED,
          expression.type().span(),
          "write 'typeof(" + operand + ")'",
          "a reference type with '?'",
          "in 'typeof'");
    }
    return operand == BuiltinType.ERROR
        ? BoundError.of(expression.span())
        : new BoundTypeOf(
            expression.span(),
            Objects.requireNonNull(binder.resolver.wellKnown(WellKnownType.TYPE)),
            operand);
  }

  public BoundExpression sizeOf(SizeofExpression expression) {
    Type written = binder.type(expression.type());
    Type type = Objects.requireNonNullElse(TypeFacts.enumUnderlying(written), written);
    int bits =
        !(type instanceof BuiltinType builtin)
            ? 0
            : switch (builtin) {
              case BOOL -> 8;
              case FLOAT -> 32;
              case DOUBLE -> 64;
              case DECIMAL -> 128;
              default -> Numbers.bits(type);
            };
    if (bits == 0 && type != BuiltinType.ERROR) {
      binder.diagnostics.unsupported(
          expression.span(), "'sizeof' of '" + type + "', which needs unsafe code", null);
    }
    return bits == 0
        ? BoundError.of(expression.span())
        : Bound.integer(expression.span(), bits / Byte.SIZE);
  }
}
