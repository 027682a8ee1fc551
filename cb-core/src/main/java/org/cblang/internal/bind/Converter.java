package org.cblang.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConditionalAccess;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTuple;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.bound.Conversion.Kind;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.hint.ConversionHints;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ConstantFolding;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Conversions;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Types;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;

/** Builds the nodes of a conversion, or reports that there is none. */
public final class Converter {
  private final Binder binder;
  private final Conversions conversions;

  public Converter(Binder binder) {
    this(binder, binder.resolver.conversions);
  }

  public Converter(Binder binder, Conversions conversions) {
    this.binder = binder;
    this.conversions = conversions;
  }

  public BoundExpression coerce(BoundExpression value, Type to) {
    return coerce(value, to, TypeProblem.CANNOT_CONVERT, "");
  }

  /** Converts implicitly, or reports {@code problem} with the two types and {@code subject}. */
  public BoundExpression coerce(BoundExpression value, Type to, Problem problem, Object subject) {
    if (value.type() == to && !(value instanceof BoundUnconverted)) {
      return value;
    }
    if (to == BuiltinType.ERROR) {
      return Binder.failed(value.span(), value);
    }
    if (value instanceof BoundUnconverted waiting
        && waiting.expression() instanceof TargetTyped.Function function
        && binder.resolver.functionTypes.invokeMethod(to) != null) {
      return function.convertTo(to); // Asking first would bind its body once more.
    }
    Conversion conversion = conversions.implicit(value, to);
    if (conversion.exists()) {
      return apply(value.span(), value, conversion, to);
    }
    return value instanceof BoundUnconverted waiting && IntrinsicClass.isTypeless(value.type())
        ? waiting.expression().convertTo(to)
        : mismatch(value, to, problem, subject);
  }

  public BoundExpression cast(Span span, BoundExpression value, Type to) {
    if (to == BuiltinType.ERROR || value.isError()) {
      return Binder.failed(span, value);
    }
    Conversion conversion = conversions.classify(value, to);
    if (conversion.exists()) {
      return apply(
          conversion.isImplicit()
                  && conversion.kind() != Kind.NUMERIC
                  && !(value instanceof BoundConstant && Numbers.isNumeric(to))
              ? value.span()
              : span,
          value,
          conversion,
          to,
          true);
    }
    if (value instanceof BoundUnconverted waiting && IntrinsicClass.isTypeless(value.type())) {
      return waiting.expression().convertTo(to);
    }
    if (value.type() == BuiltinType.OBJECT
        && TypeFacts.isValueType(to)
        && binder.has(Rule.NO_BOXING)) {
      binder.diagnostics.excluded(Rule.NO_BOXING, span, "boxing; no object holds '" + to + "'");
      return Binder.failed(span, value);
    }
    return mismatch(value, to, TypeProblem.INVALID_CAST, "");
  }

  /** Reports that a value does not convert. */
  public BoundExpression mismatch(BoundExpression value, Type to, Problem problem, Object subject) {
    Type from = value.type();
    Span span = value.span();
    if (TypeFacts.hasError(from) || TypeFacts.hasError(to)) {
      return Binder.failed(span, value);
    }
    if (from == BuiltinType.BOOL && binder.has(Rule.NO_BOOLEAN_VALUES)) {
      binder.diagnostics.excluded(
          Rule.NO_BOOLEAN_VALUES, span, "Boolean values; a condition can only be tested");
    } else if (TypeFacts.isValueType(from) && to == BuiltinType.OBJECT) {
      binder.diagnostics.excluded(
          Rule.NO_BOXING, span, "boxing; '" + from + "' does not convert to 'object'");
    } else if (from instanceof ArrayType
        && to instanceof ArrayType target
        && target.size() == 0
        && binder.resolver.subtyping.isSubtype(from, to)) {
      binder.diagnostics.unsupported(
          span, "array covariance; '" + from + "' does not convert to '" + to + "'", null);
    } else {
      binder.diagnostics.reportWithHint(
          problem,
          span,
          new ConversionHints(binder.resolver).forConversion(value, to),
          from,
          to,
          subject);
    }
    return Binder.failed(span, value);
  }

  private BoundExpression apply(Span span, BoundExpression value, Conversion conversion, Type to) {
    return apply(span, value, conversion, to, false);
  }

  private BoundExpression apply(
      Span span, BoundExpression value, Conversion conversion, Type to, boolean isCast) {
    if (value instanceof BoundUnconverted waiting && conversion.kind() != Kind.USER_DEFINED) {
      if (conversion.kind() == Kind.TARGET_TYPED) {
        return binder.written(value.span(), waiting.expression().convertTo(to));
      }
      return apply(
          span,
          binder.written(value.span(), waiting.expression().withoutTarget()),
          conversion,
          to,
          isCast);
    }
    if (value.isError()) {
      return value;
    }
    if (HostValues.isBoxed(value) && TypeFacts.mayBeNull(to)) {
      return new HostConverter(binder, this).fromBox(span, value, to);
    }
    return switch (conversion.kind()) {
      case HOST -> new HostConverter(binder, this).apply(span, value, to, !isCast);
      case IDENTITY -> value.type().equals(to) ? value : Bound.retype(value, to);
      case NUMERIC -> numeric(span, value, to);
      case ENUM -> enumeration(span, value, to);
      case NULL_LITERAL -> Bound.defaultOf(span, to);
      case NULLABLE -> nullable(span, value, to);
      case TUPLE -> tuple(span, value, to);
      case USER_DEFINED ->
          userDefined(span, value, Objects.requireNonNull(conversion.operator()), to);
      case TO_HOST_BOX ->
          primitive(
              span,
              numeric(span, value, Objects.requireNonNull(HostValues.unboxed(to))),
              Kind.TO_HOST_BOX,
              to);
      case UPCAST, DOWNCAST ->
          needsViews(value.type(), to)
              ? refuseCovariance(span, value, to)
              : value instanceof BoundConstant constant && constant.value() == null
                  ? Bound.defaultOf(span, to)
                  : primitive(span, value, conversion.kind(), to);
      default -> primitive(span, value, conversion.kind(), to);
    };
  }

  /**
   * An array or a string is one of Java's collections only through a view, which an array of them
   * has no place for.
   */
  private static boolean needsViews(Type from, Type to) {
    if (!(from instanceof ArrayType source && to instanceof ArrayType target)) {
      return false;
    }
    Class<?> wanted = Types.javaClass(target.element());
    return wanted == null
        ? needsViews(source.element(), target.element())
        : Iterable.class.isAssignableFrom(wanted)
            && (source.element() instanceof ArrayType || source.element() == BuiltinType.STRING);
  }

  private BoundExpression refuseCovariance(Span span, BoundExpression value, Type to) {
    binder.diagnostics.unsupported(
        span,
        "array covariance from '" + value.type() + "' to '" + to + "'",
        "copy it with '.ToArray<" + ArrayTypes.element(to) + ">()'");
    return Binder.failed(span, value);
  }

  private static BoundExpression primitive(Span span, BoundExpression value, Kind kind, Type to) {
    return value.isError() ? value : new BoundConversion(span, to, kind, value, false);
  }

  private BoundExpression numeric(Span span, BoundExpression value, Type to) {
    if (value.type() == to || value.isError()) {
      return value;
    }
    if (Numbers.isJavaNarrow(to)) {
      return new BoundConversion(
          span, to, Kind.NUMERIC, numeric(span, value, BuiltinType.INT), true);
    }
    if (value instanceof BoundConstant constant && constant.value() != null) {
      Object converted =
          ConstantFolding.convert(
              constant.value(), value.type(), to, binder.checking == Binder.Checking.UNCHECKED);
      return converted instanceof ConstantFolding.Failure
          ? binder.error(TypeProblem.CONSTANT_OVERFLOW, span, to)
          : new BoundConstant(span, to, converted);
    }
    return new BoundConversion(
        span, to, Kind.NUMERIC, value, binder.isChecked() && !Numbers.widens(value.type(), to));
  }

  /** An enum converts through its underlying type. */
  private BoundExpression enumeration(Span span, BoundExpression value, Type to) {
    Type source = TypeFacts.enumUnderlying(value.type());
    Type target = TypeFacts.enumUnderlying(to);
    BoundExpression number =
        numeric(
            span,
            source == null ? value : relabel(span, value, source),
            target == null ? to : target);
    return target == null ? number : relabel(span, number, to);
  }

  private static BoundExpression relabel(Span span, BoundExpression value, Type to) {
    return value instanceof BoundConstant constant
        ? new BoundConstant(span, to, constant.value())
        : primitive(span, value, Kind.ENUM, to);
  }

  private BoundExpression nullable(Span span, BoundExpression value, Type to) {
    Type target = TypeFacts.nullableUnderlying(to);
    if (target == null) {
      return cast(span, Bound.unwrap(value), to);
    }
    Type source = TypeFacts.nullableUnderlying(value.type());
    if (source == null) {
      return primitive(span, cast(span, value, target), Kind.WRAP, to);
    }
    Variable present = Variable.temporary(source, span);
    return new BoundConditionalAccess(
        span, to, value, present, nullable(span, present.at(span), to));
  }

  private BoundExpression tuple(Span span, BoundExpression value, Type to) {
    Steps steps = new Steps();
    BoundExpression tuple = steps.keep(value);
    List<BoundExpression> elements = new ArrayList<>();
    for (Type element : Tuples.elements(to)) {
      elements.add(cast(span, Bound.tupleElement(binder, span, tuple, elements.size()), element));
    }
    return steps.before(new BoundTuple(span, to, elements));
  }

  private BoundExpression userDefined(
      Span span, BoundExpression value, MethodInstance declared, Type to) {
    MethodInstance operator =
        binder.isChecked() ? binder.resolver.operators.checkedTwin(declared) : declared;
    Type parameter = operator.parameterType(0);
    Type source = TypeFacts.nullableUnderlying(value.type());
    if (source != null && !TypeFacts.mayBeNull(parameter) && TypeFacts.mayBeNull(to)) {
      Variable present = Variable.temporary(source, span);
      return new BoundConditionalAccess(
          span,
          to,
          Binder.settle(value),
          present,
          userDefined(span, present.at(span), declared, to));
    }
    RefKind refKind = operator.method().parameters().get(0).refKind();
    List<BoundArgument> argument =
        List.of(new BoundArgument(span, 0, refKind, standard(span, value, parameter)));
    return standard(
        span, new BoundCall(span, operator.resultType(), null, operator, argument, false), to);
  }

  private BoundExpression standard(Span span, BoundExpression value, Type to) {
    Conversion conversion = conversions.standard(value, to);
    return conversion.exists()
        ? apply(span, value, conversion, to)
        : mismatch(value, to, TypeProblem.INVALID_CAST, "");
  }
}
