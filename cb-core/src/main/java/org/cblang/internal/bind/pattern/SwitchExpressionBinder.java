package org.cblang.internal.bind.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.SwitchArm;
import org.cblang.ast.SwitchExpression;
import org.cblang.internal.bind.Alternatives;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.access.ConstructorCalls;
import org.cblang.internal.bind.access.ConstructorCalls.Construction;
import org.cblang.internal.bind.operator.Thrown;
import org.cblang.internal.bound.BoundArm;
import org.cblang.internal.bound.BoundCase;
import org.cblang.internal.bound.BoundConcat;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundInput;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundSwitchExpression;
import org.cblang.internal.bound.BoundText;
import org.cblang.internal.bound.BoundThrowExpression;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.PatternProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Binds one switch expression, which may wait for a target type. */
public final class SwitchExpressionBinder implements Alternatives.Assembly {
  private final Binder binder;
  private final SwitchExpression syntax;
  private final Input input;
  private final BoundInput boundInput;
  private final List<BoundExpression> results = new ArrayList<>();
  private final List<BoundCase> labels;
  private final boolean isExhaustive;

  private SwitchExpressionBinder(Binder binder, SwitchExpression syntax) {
    this.binder = binder;
    this.syntax = syntax;
    input = Input.bind(binder, syntax.value());
    Cases cases = new Cases(input);
    for (SwitchArm arm : syntax.arms()) {
      Binder scope = binder.inNameScope();
      cases.add(arm.pattern().span(), scope, arm.pattern(), arm.guard());
      results.add(Thrown.orOperand(scope, arm.value()));
    }
    labels = cases.finish();
    isExhaustive = cases.isExhaustive();
    cases.warnIfIncomplete(syntax.value().span());
    boundInput = input.finish();
  }

  public static BoundExpression bind(Binder binder, SwitchExpression syntax) {
    SwitchExpressionBinder bound = new SwitchExpressionBinder(binder, syntax);
    return Alternatives.of(
        binder, syntax.span(), "switch expression", bound.results, bound.naturalType(), bound);
  }

  private @Nullable Type naturalType() {
    if (Binder.anyError(results)) {
      return BuiltinType.ERROR;
    }
    Type common = binder.resolver.bestCommonType(results);
    for (BoundExpression result : results) {
      if (common == null || !binder.resolver.conversions.isImplicit(result, common)) {
        return null;
      }
    }
    return common;
  }

  @Override
  public BoundExpression assemble(Type type, List<BoundExpression> values) {
    Span span = syntax.span();
    List<BoundArm> arms = new ArrayList<>(values.size());
    for (BoundCase label : labels) {
      arms.add(new BoundArm(label.span(), label, values.get(arms.size())));
    }
    binder.function().markIntricate();
    return new BoundSwitchExpression(
        span,
        type,
        boundInput,
        arms,
        isExhaustive ? null : new BoundThrowExpression(span, type, failure(span)));
  }

  /** Makes the exception for an unmatched value. It shows only values whose text runs no script. */
  private BoundExpression failure(Span span) {
    Type inputType = TypeFacts.withoutNullable(input.variable.type());
    List<Argument> arguments = List.of();
    if ((inputType instanceof BuiltinType
            && inputType != BuiltinType.OBJECT
            && inputType != BuiltinType.ERROR)
        || TypeFacts.is(inputType, TypeKind.ENUM)) {
      List<BoundText> parts =
          List.of(
              text(new BoundConstant(span, BuiltinType.STRING, "No arm of the switch matches '")),
              text(input.variable.at(span)),
              text(new BoundConstant(span, BuiltinType.STRING, "'.")));
      arguments = Argument.listOf(new BoundConcat(span, parts, false));
    }
    Type type =
        Objects.requireNonNull(
            binder
                .environment()
                .findType("System.Runtime.CompilerServices", "SwitchExpressionException", 0));
    Construction made =
        Objects.requireNonNull(new ConstructorCalls(binder).choose(span, type, arguments, false));
    return new Converter(binder)
        .coerce(
            new BoundNew(span, type, made.constructor(), made.arguments()),
            new Values(binder).exceptionType());
  }

  private static BoundText text(BoundExpression value) {
    return new BoundText(value.span(), value, 0, null);
  }

  @Override
  public void reportNoType() {
    binder.diagnostics.report(PatternProblem.ARMS_DIFFER, syntax.span());
  }
}
