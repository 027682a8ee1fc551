package org.cblang.internal.bind.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.Expression;
import org.cblang.ast.InterpolatedExpression;
import org.cblang.ast.InterpolationPart;
import org.cblang.internal.bind.Alternatives;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.creation.ArrayCreations;
import org.cblang.internal.bind.warning.ConstantFormats;
import org.cblang.internal.bound.BoundConcat;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundText;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.HostValues;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Collects the parts of one string concatenation or interpolation. */
public final class Concatenation {
  private final Binder binder;
  private final List<BoundText> parts = new ArrayList<>();

  public Concatenation(Binder binder) {
    this.binder = binder;
  }

  Concatenation add(Span span, BoundExpression operand) {
    // Of the two overloads of '+', the one that takes a string is better than the one for object.
    boolean isText =
        ProgramClass.of(operand.type()) != null
            && binder.resolver.conversions.isImplicit(operand, BuiltinType.STRING);
    BoundExpression value =
        isText ? new Converter(binder).coerce(operand, BuiltinType.STRING) : operand;
    parts.add(new BoundText(span, checked(span, value), 0, null));
    return this;
  }

  private BoundExpression checked(Span span, BoundExpression operand) {
    Type type = operand.type();
    if (type == BuiltinType.BOOL && binder.has(Rule.NO_BOOLEAN_VALUES)) {
      return new Converter(binder)
          .mismatch(operand, BuiltinType.STRING, TypeProblem.CANNOT_CONVERT, "");
    }
    if (type.isReference()
        && type != BuiltinType.STRING
        && type != BuiltinType.NULL
        && binder.has(Rule.CONCATENATION_OF_PRIMITIVES)) {
      binder.diagnostics.excluded(
          Rule.CONCATENATION_OF_PRIMITIVES, span, "concatenation of a string and '" + type + "'");
      return BoundError.of(span, operand);
    }
    if (HostValues.isBoxed(operand) && binder.resolver.twins.exist()) {
      return new HostConverter(binder).asNullable(operand);
    }
    return type == BuiltinType.NULL ? Bound.defaultOf(span, BuiltinType.STRING) : operand;
  }

  BoundExpression finish(Span span) {
    return finish(span, false);
  }

  public BoundExpression interpolate(InterpolatedExpression string) {
    for (InterpolationPart part : string.parts()) {
      BoundExpression value = checked(part.span(), hole(part.value()));
      new ConstantFormats(binder).check(part.span(), value.type(), part.format());
      BoundExpression alignment =
          part.alignment() == null
              ? null
              : new Values(binder)
                  .requireConstant(
                      new ArrayCreations(binder).initializer(part.alignment(), BuiltinType.INT));
      parts.add(
          new BoundText(
              part.span(),
              value,
              alignment instanceof BoundConstant constant
                      && constant.value() instanceof Integer width
                  ? width
                  : 0,
              part.format()));
    }
    return finish(string.span(), true);
  }

  /** A hole takes any object, so the results of a choice in it need no common type. */
  private BoundExpression hole(Expression expression) {
    BoundExpression value = binder.operand(expression);
    return binder.written(
        expression.span(),
        Alternatives.lacksType(value)
            ? new Converter(binder).coerce(value, BuiltinType.OBJECT)
            : Binder.settle(value));
  }

  private BoundExpression finish(Span span, boolean isInterpolated) {
    long length = 0;
    boolean isConstant = !isInterpolated || binder.has(Feature.GENERAL_TEXT);
    boolean hasError = false;
    for (BoundText part : parts) {
      hasError |= part.value().isError();
      isConstant &=
          part.value() instanceof BoundConstant
              && part.value().type() == BuiltinType.STRING
              && part.alignment() == 0
              && part.format() == null;
      length += isConstant ? textOf(part).length() : 0;
    }
    if (!isConstant) {
      BoundExpression joined = new BoundConcat(span, parts, isInterpolated);
      return hasError ? BoundError.of(span, joined) : joined;
    }
    binder.resolver.meter.chargeConstant(length, span);
    StringBuilder text = new StringBuilder();
    for (BoundText part : parts) {
      text.append(textOf(part));
    }
    return new BoundConstant(span, BuiltinType.STRING, text.toString());
  }

  private static String textOf(BoundText constant) {
    return (String) Objects.requireNonNullElse(((BoundConstant) constant.value()).value(), "");
  }
}
