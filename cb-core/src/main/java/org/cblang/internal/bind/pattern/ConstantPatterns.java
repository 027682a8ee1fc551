package org.cblang.internal.bind.pattern;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.RelationalPattern;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.host.HostTypeTests;
import org.cblang.internal.bind.host.Optionals;
import org.cblang.internal.bound.BoundComparisonPattern;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundLogicalPattern;
import org.cblang.internal.bound.BoundNullPattern;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.PatternProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.HostValues;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/** Binds the patterns that compare with a constant (standard, 11.2.3). */
final class ConstantPatterns {
  private final Input input;
  private final Binder binder;

  ConstantPatterns(Input input, Binder binder) {
    this.input = input;
    this.binder = binder;
  }

  /** Returns a value as a constant that a subject of a type could equal, or an error. */
  BoundExpression convert(BoundExpression value, Type subject) {
    Type target = TypeFacts.withoutNullable(subject);
    if (value.type() == BuiltinType.NULL
        && subject != BuiltinType.ERROR
        && TypeFacts.mayBeNull(subject)) {
      return value;
    }
    String hint =
        TypeFacts.is(value.type(), WellKnownType.RANGE)
            ? "match a range with '>= low and <= high'"
            : value.type() == BuiltinType.BOOL && !(value instanceof BoundConstant)
                ? "a pattern leaves out its subject, as in '> 100'; a whole condition goes after '_ when'"
                : null;
    if (hint != null && binder.has(Feature.PATTERNS) && subject != BuiltinType.ERROR) {
      return Binder.failed(
          value.span(), binder.errorWithHint(TypeProblem.NOT_CONSTANT, value.span(), hint), value);
    }
    boolean keepsType =
        target instanceof TypeVariable
            || (value.type() != BuiltinType.NULL && input.types.isAlways(value.type(), target));
    BoundExpression converted = keepsType ? value : new Converter(binder).coerce(value, target);
    return PatternTypes.isHostConstant(converted)
        ? converted
        : new Values(binder).requireConstant(converted);
  }

  /**
   * Returns the twin or the number in a host's value that a constant is compared with; else the
   * subject.
   */
  private Subject comparable(Subject subject, BoundExpression constant, List<BoundPattern> out) {
    if (!HostValues.isHostType(subject.type())
        || !subject.type().equals(subject.original().type())) {
      return subject;
    }
    BoundExpression seen =
        HostTypeTests.comparableWith(
            binder, subject.original().at(constant.span()), constant.type());
    if (seen instanceof BoundVariable) {
      return subject;
    }
    Subject twin =
        input.view(
            input.test(subject, subject.type(), constant.span(), out), seen, seen.type(), out);
    return DynamicType.is(subject.type())
        ? twin
        : twin.knownAs(TypeFacts.withoutNullable(twin.type()));
  }

  Subject equal(BoundExpression value, Subject subject, List<BoundPattern> out) {
    Subject seen = comparable(subject, value, out);
    Subject known = equalTo(value, seen, out);
    return seen.equals(subject) ? known : subject.knownAs(subject.type());
  }

  private Subject equalTo(BoundExpression value, Subject subject, List<BoundPattern> out) {
    BoundExpression constant = convert(value, subject.type());
    if (constant instanceof BoundConstant known && known.value() == null) {
      if (HostValues.isHostType(subject.type())) {
        Optionals.checkNullTest(binder, constant.span(), subject.type());
      }
      out.add(new BoundNullPattern(constant.span(), subject.original()));
      return subject;
    }
    return compare(constant.span(), subject, Operator.EQUAL, constant, out);
  }

  Subject relational(RelationalPattern pattern, Subject subject, List<BoundPattern> out) {
    BoundExpression value = binder.value(pattern.value());
    Subject seen = comparable(subject, value, out);
    Subject known = relational(pattern, value, seen, out);
    return seen.equals(subject) ? known : subject.knownAs(subject.type());
  }

  private Subject relational(
      RelationalPattern pattern, BoundExpression value, Subject subject, List<BoundPattern> out) {
    Span span = pattern.span();
    Operator operator =
        switch (pattern.operator()) {
          case LESS -> Operator.LESS;
          case LESS_OR_EQUAL -> Operator.LESS_OR_EQUAL;
          case GREATER -> Operator.GREATER;
          default -> Operator.GREATER_OR_EQUAL;
        };
    BoundExpression constant = convert(value, subject.type());
    if (constant instanceof BoundField member) {
      return inOrder(span, subject, operator, member, out);
    }
    if (constant instanceof BoundConstant known) {
      boolean isNaN = known.value() instanceof Number number && Double.isNaN(number.doubleValue());
      if (isNaN
          || !(Numbers.isNumeric(known.type()) || TypeFacts.is(known.type(), TypeKind.ENUM))) {
        constant =
            binder.error(
                PatternProblem.NOT_ORDERED,
                span,
                isNaN
                    ? "NaN"
                    : known.value() == null ? "null" : "a value of type '" + known.type() + "'");
      }
    }
    return compare(span, subject, operator, constant, out);
  }

  /** A host's enum is ordered by declaration, so the pattern lists the constants on one side. */
  private Subject inOrder(
      Span span, Subject subject, Operator operator, BoundField bound, List<BoundPattern> out) {
    List<BoundPattern> alternatives = new ArrayList<>();
    boolean wantsLess = operator == Operator.LESS || operator == Operator.LESS_OR_EQUAL;
    boolean isLess = true;
    for (BoundExpression constant : input.types.namedValues(bound.type())) {
      binder.resolver.meter.charge(1, span);
      boolean isBound = ((BoundField) constant).field().name().equals(bound.field().name());
      isLess &= !isBound;
      if (isBound
          ? operator == Operator.LESS_OR_EQUAL || operator == Operator.GREATER_OR_EQUAL
          : isLess == wantsLess) {
        List<BoundPattern> steps = new ArrayList<>(1);
        compare(span, subject, Operator.EQUAL, constant, steps);
        alternatives.add(PatternBinder.allOf(span, steps));
      }
    }
    out.add(new BoundLogicalPattern(span, false, alternatives));
    return subject.knownAs(bound.type());
  }

  private Subject compare(
      Span span,
      Subject subject,
      Operator operator,
      BoundExpression constant,
      List<BoundPattern> out) {
    if (constant.isError()) {
      return input.fail(constant, out);
    }
    // The comparison of two strings, or of two of a host's constants, copes with null.
    Subject known =
        subject.type().equals(constant.type())
            ? subject.knownAs(subject.type())
            : input.test(subject, constant.type(), span, out);
    Variable compared = input.narrow(known, span, out);
    out.add(new BoundComparisonPattern(span, compared, operator, constant));
    return known;
  }
}
