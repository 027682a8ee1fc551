package org.cblang.internal.bind.pattern;

import org.cblang.ast.ClassTypeName;
import org.cblang.ast.ConstantPattern;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.IsExpression;
import org.cblang.ast.IsPatternExpression;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.NotPattern;
import org.cblang.ast.Pattern;
import org.cblang.ast.TypeName;
import org.cblang.ast.TypePattern;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.NameAdvice;
import org.cblang.internal.bind.access.Names;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bind.operator.TypeOperators;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundIsPattern;
import org.cblang.internal.bound.BoundNotPattern;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.BoundTypeName;
import org.cblang.internal.flow.coverage.Coverage;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.jspecify.annotations.Nullable;

/** Binds {@code is} (standard, 12.12.12). */
public final class IsOperator {
  private final Binder binder;

  public IsOperator(Binder binder) {
    this.binder = binder;
  }

  /** A name after {@code is} means a type if it can, and otherwise a constant. */
  public BoundExpression bind(IsExpression test) {
    boolean hasPatterns = binder.has(Feature.PATTERNS);
    Expression constant = hasPatterns ? asConstant(test.type()) : null;
    if (constant != null) {
      return bind(
          new IsPatternExpression(
              test.span(), test.operand(), new ConstantPattern(constant.span(), constant)));
    }
    BoundExpression operand = binder.value(test.operand());
    if (hasPatterns
        && test.type() instanceof ClassTypeName name
        && name.parts().size() == 1
        && name.arguments().isEmpty()
        && new NameAdvice(binder)
            .explainsBareWord(
                operand.type(),
                new NameExpression(
                    name.span(),
                    name.parts().get(0).text(),
                    name.argumentsOf(0),
                    name.isGlobal()))) {
      return BoundError.of(test.span(), operand);
    }
    return new TypeOperators(binder)
        .is(
            test.span(),
            hasPatterns ? Input.keepingNull(binder, operand) : operand,
            binder.type(test.type()));
  }

  private @Nullable Expression asConstant(TypeName type) {
    if (!(type instanceof ClassTypeName name)
        || !name.arguments().isEmpty()
        || binder.with(binder.diagnostics.trial()).type(type) != BuiltinType.ERROR) {
      return null;
    }
    Identifier first = name.parts().get(0);
    Expression path =
        new NameExpression(first.span(), first.text(), name.argumentsOf(0), name.isGlobal());
    if (new Names(binder.with(binder.diagnostics.trial())).find((NameExpression) path, Use.READ)
        == null) {
      return null;
    }
    for (int i = 1; i < name.parts().size(); i++) {
      Identifier part = name.parts().get(i);
      path = new MemberExpression(first.span().to(part.span()), path, part, name.argumentsOf(i));
    }
    return new Members(binder.with(binder.diagnostics.trial())).named(path, Use.READ)
            instanceof BoundTypeName
        ? null
        : path;
  }

  public BoundExpression bind(IsPatternExpression test) {
    Input input = Input.bind(binder, test.operand());
    BoundPattern pattern = negations(test.pattern(), input);
    BoundIsPattern.Outcome outcome =
        input.hasErrors || isSingleTest(test.pattern(), pattern, input)
            ? BoundIsPattern.Outcome.EITHER
            : outcome(test.pattern().span(), pattern, input);
    BoundExpression result = new BoundIsPattern(test.span(), input.finish(), pattern, outcome);
    return input.hasErrors ? BoundError.of(test.span(), result) : result;
  }

  /** Under an outermost {@code not}, variables are assigned when the result is false. */
  private BoundPattern negations(Pattern pattern, Input input) {
    return pattern instanceof NotPattern not
        ? new BoundNotPattern(not.span(), negations(not.pattern(), input))
        : new PatternBinder(input, binder).bind(pattern);
  }

  /**
   * Tells whether a pattern plainly may go either way, which spares the commonest ones a search.
   */
  private static boolean isSingleTest(Pattern syntax, BoundPattern pattern, Input input) {
    if (syntax instanceof NotPattern not) {
      return isSingleTest(not.pattern(), ((BoundNotPattern) pattern).negated(), input);
    }
    return (syntax instanceof ConstantPattern || syntax instanceof TypePattern)
        && !(input.value instanceof BoundConstant)
        && TypeFacts.mayBeNull(input.value.type());
  }

  private BoundIsPattern.Outcome outcome(Span span, BoundPattern pattern, Input input) {
    Coverage coverage = Cases.open(input);
    if (!coverage.admits(pattern)) {
      binder.diagnostics.report(FlowProblem.PATTERN_NEVER_MATCHES, span, input.variable.type());
      return BoundIsPattern.Outcome.EITHER;
    }
    if (input.value instanceof BoundConstant constant) {
      coverage = Cases.only(input, constant);
      if (!coverage.admits(pattern)) {
        return BoundIsPattern.Outcome.NEVER;
      }
    }
    coverage.take(pattern);
    return coverage.isExhaustive(span)
        ? BoundIsPattern.Outcome.ALWAYS
        : BoundIsPattern.Outcome.EITHER;
  }
}
