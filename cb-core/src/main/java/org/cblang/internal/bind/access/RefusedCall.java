package org.cblang.internal.bind.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.bind.Alternatives;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.hint.CallHints;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.Candidate;
import org.cblang.internal.resolve.Candidate.Verdict;
import org.cblang.internal.resolve.Constraints;
import org.cblang.internal.resolve.FunctionTypes;
import org.cblang.internal.resolve.Resolution;
import org.cblang.internal.types.MemberNames;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Explains why overload resolution found no method to call. */
final class RefusedCall {

  private final Binder binder;
  private final Diagnostics diagnostics;
  private final Span span;
  private final String name;
  private final Resolution resolution;
  private final List<Argument> arguments;
  private final boolean isExtension;
  private final @Nullable BoundExpression receiver;

  RefusedCall(
      Binder binder,
      Span span,
      String name,
      @Nullable BoundExpression receiver,
      Resolution resolution,
      List<Argument> arguments,
      boolean isExtension) {
    this.receiver = receiver;
    this.binder = binder;
    this.diagnostics = binder.diagnostics;
    this.span = span;
    this.name = name;
    this.resolution = resolution;
    this.arguments = arguments;
    this.isExtension = isExtension;
  }

  /** Returns the method to call; null after reporting why there is none. */
  @Nullable Candidate winner() {
    Candidate best = resolution.best();
    if (best == null) {
      reportNone();
      return null;
    }
    if (binder.has(Rule.AMBIGUOUS_NULL)
        && passesNullToLibrary(best.method().method())
        && takingThisMany().size() > 1) {
      diagnostics.reportWithHint(
          TypeProblem.AMBIGUOUS_CALL,
          span,
          "cast the null, as in '(string) null'",
          firstApplicable().method(),
          "its other overloads in C#");
      return null;
    }
    Candidate other = resolution.ambiguousWith();
    if (other != null
        && !best.targets().contains(BuiltinType.ERROR)
        && !other.targets().contains(BuiltinType.ERROR)) {
      diagnostics.report(
          TypeProblem.AMBIGUOUS_CALL, span, best.method(), "'" + other.method() + "'");
    }
    return resolution.winner();
  }

  private Candidate firstApplicable() {
    int index = 0;
    while (!resolution.candidates().get(index).isApplicable()) {
      index++;
    }
    return resolution.candidates().get(index);
  }

  private boolean passesNullToLibrary(MethodInfo method) {
    boolean hasNull = false;
    for (Argument argument : arguments) {
      hasNull |= argument.value().type() == BuiltinType.NULL;
    }
    ClassInfo owner = ClassInfo.of(method.owner());
    return hasNull && method.linkage() != null && owner != null && owner.is(Modifier.STATIC);
  }

  /** Returns the candidates that have a parameter for each argument, and need no more. */
  private List<Candidate> takingThisMany() {
    List<Candidate> counted = new ArrayList<>();
    for (Candidate candidate : resolution.candidates()) {
      if (candidate.verdict().compareTo(Verdict.NOT_INFERRED) >= 0) {
        counted.add(candidate);
      }
    }
    return counted;
  }

  private void reportNone() {
    if (resolution.candidates().isEmpty()) {
      diagnostics.report(
          NameProblem.UNKNOWN_MEMBER, span, arguments.isEmpty() ? name : arguments.get(0), name);
      return;
    }
    Candidate nearest = resolution.candidates().get(0);
    ProgramClass owner = ProgramClass.of(nearest.method().owner());
    if ((owner != null && owner.has(ProgramClass.Trait.DAMAGED)) || reportsOwnErrors()) {
      return;
    }
    for (Candidate candidate : resolution.candidates()) {
      nearest =
          candidate.verdict().compareTo(nearest.verdict()) > 0
                  || (isLambdaMismatch(candidate)
                      && (!isLambdaMismatch(nearest)
                          || fittingResults(candidate) > fittingResults(nearest)))
              ? candidate
              : nearest;
    }
    String otherCall = hints().otherCall();
    if (otherCall != null) {
      if (takingThisMany().isEmpty() && nearest.verdict() != Verdict.UNKNOWN_NAME) {
        diagnostics.reportWithHint(TypeProblem.ARGUMENT_COUNT, span, otherCall, name, count());
      } else {
        diagnostics.reportWithHint(
            TypeProblem.NO_MATCHING_OVERLOAD, span, otherCall, name, types());
      }
      return;
    }
    MethodInfo method = nearest.method().method();
    switch (nearest.verdict()) {
      case TYPE_ARGUMENT_COUNT ->
          diagnostics.reportWithHint(
              CallProblem.TYPE_ARGUMENT_COUNT,
              span,
              hints().overloads(),
              name,
              "that many type arguments");
      case ARGUMENT_COUNT -> reportCount(method);
      case UNKNOWN_NAME -> reportName(method, arguments.get(nearest.culprit()));
      case MISPLACED_NAME ->
          diagnostics.report(
              CallProblem.MISPLACED_ARGUMENT,
              arguments.get(nearest.culprit()).value().span(),
              name);
      case MISSING_ARGUMENT ->
          diagnostics.report(
              CallProblem.MISSING_ARGUMENT,
              span,
              name,
              method.parameters().get(nearest.culprit()).name());
      case NOT_INFERRED ->
          diagnostics.reportWithHint(CallProblem.NOT_INFERRED, span, forInference(), name, types());
      case BROKEN_CONSTRAINT -> {
        Constraints.Violation violation =
            Objects.requireNonNull(binder.resolver.constraints.firstViolation(nearest.method()));
        diagnostics.report(
            CallProblem.BROKEN_CONSTRAINT,
            span,
            violation.argument(),
            violation.parameter(),
            name,
            violation.needs());
      }
      case WRONG_ARGUMENT, APPLICABLE -> reportArgument(nearest);
    }
  }

  /** A lambda whose body is wrong whatever its parameters are is the cause, and the call is not. */
  private boolean reportsOwnErrors() {
    for (Argument argument : arguments) {
      if (argument.value() instanceof BoundUnconverted waiting
          && waiting.expression() instanceof LambdaArgument faulty
          && faulty.hasErrors()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether all that is wrong lies inside a lambda that has the right number of parameters.
   */
  private boolean isLambdaMismatch(Candidate candidate) {
    return candidate.verdict() == Verdict.WRONG_ARGUMENT
        && arguments.get(candidate.culprit()).value() instanceof BoundUnconverted waiting
        && waiting.expression() instanceof LambdaArgument lambda
        && lambda.hasParametersOf(candidate.targets().get(candidate.culprit()));
  }

  /**
   * Counts the branches of a lambda's result that a candidate could take, a {@code decimal} for a
   * little more.
   */
  private int fittingResults(Candidate candidate) {
    FunctionTypes.Shape shape =
        Objects.requireNonNull(
            binder.resolver.functionTypes.shapeOf(candidate.targets().get(candidate.culprit())));
    TargetTyped lambda =
        ((BoundUnconverted) arguments.get(candidate.culprit()).value()).expression();
    int count = 0;
    for (BoundExpression result :
        ((TargetTyped.Function) lambda).results(shape.parameterTypes(), shape.parameters())) {
      count += 2 * Alternatives.countFitting(result, shape.result());
    }
    return count > 0 && shape.result() == BuiltinType.DECIMAL ? count + 1 : count;
  }

  private void reportCount(MethodInfo method) {
    List<Argument> written = written();
    if (method.isHost()
        && resolution.candidates().size() == 1
        && method.parameters().isEmpty()
        && new CallAdvice(binder)
            .explainsIndex(span, MemberNames.capitalize(name), method.type(), written)) {
      return;
    }
    if (name.equals("ToString")
        && Numbers.isNumeric(method.owner())
        && written.size() == 1
        && written.get(0).value().type() == BuiltinType.STRING) {
      diagnostics.unsupported(
          span, "format specifiers", "use string.Format, as in string.Format(\"{0:F2}\", x)");
      return;
    }
    boolean setsInBraces = method.isConstructor() && written.isEmpty() && span.text().endsWith("}");
    diagnostics.reportWithHint(
        TypeProblem.ARGUMENT_COUNT,
        span,
        (setsInBraces ? "pass the values in parentheses, not in braces; " : "")
            + hints().overloads(),
        name,
        count());
  }

  private void reportName(MethodInfo method, Argument argument) {
    List<String> names = new ArrayList<>();
    for (ParameterInfo parameter : method.parameters()) {
      names.add(parameter.name());
    }
    String written = Objects.requireNonNull(argument.name());
    String meant = Spelling.nearest(written, names);
    Span label = argument.label();
    diagnostics.reportWithFix(
        CallProblem.UNKNOWN_PARAMETER,
        argument.value().span(),
        meant == null ? hints().overloads() : Spelling.hint(meant),
        meant == null || label == null ? null : Fix.replace(label, meant),
        name,
        written);
  }

  private void reportArgument(Candidate nearest) {
    if (isExtension && nearest.culprit() == 0) {
      String hint = arguments.size() == 1 ? hints().forSelector() : null;
      diagnostics.reportWithHint(
          CallProblem.WRONG_RECEIVER,
          span,
          hint != null ? hint : "it is for '" + nearest.targets().get(0) + "'",
          name,
          arguments.get(0).value().type());
      return;
    }
    Argument argument = arguments.get(nearest.culprit());
    BoundExpression value = argument.value();
    Type target = nearest.targets().get(nearest.culprit());
    RefKind wanted =
        nearest
            .method()
            .method()
            .parameters()
            .get(nearest.parameterOf().get(nearest.culprit()))
            .refKind();
    boolean fitsNowhere = value.type() == BuiltinType.BOOL && binder.has(Rule.NO_BOOLEAN_VALUES);
    boolean isAlone = takingThisMany().size() == 1;
    if (value instanceof BoundUnconverted waiting
        && waiting.expression() instanceof MethodGroup group
        && binder.resolver.functionTypes.invokeMethod(target) == null) {
      group.notAValue();
    } else if (argument.refKind() != wanted
        && !(wanted == RefKind.IN && argument.refKind() == RefKind.NONE)
        && (isAlone || value.type().equals(target))) {
      String how =
          wanted == RefKind.NONE
              ? "without '" + keyword(argument.refKind()) + "'"
              : "with '" + keyword(wanted) + "'";
      diagnostics.report(CallProblem.ARGUMENT_MODE, value.span(), name, how);
    } else if (value instanceof BoundUnconverted waiting
        && waiting.expression() instanceof LambdaArgument lambda
        && (isAlone || isLambdaMismatch(nearest))) {
      if (isAlone || !reportsNoNumber(waiting, target)) {
        lambda.blame(target);
      }
    } else if (reportsParameterCount()) {
      return;
    } else if ((isAlone || fitsNowhere) && !IntrinsicClass.isTypeless(value.type())) {
      BoundExpression standIn =
          value instanceof BoundUnconverted
              ? Variable.temporary(value.type(), value.span()).at(value.span())
              : value;
      new Converter(binder).mismatch(standIn, target, TypeProblem.ARGUMENT_TYPE, name);
    } else {
      diagnostics.reportWithHint(
          TypeProblem.NO_MATCHING_OVERLOAD, span, hints().forMismatch(), name, types());
    }
  }

  /**
   * Where overloads take a lambda for each kind of number, none of them is the one that was meant.
   */
  private boolean reportsNoNumber(BoundUnconverted lambda, Type target) {
    FunctionTypes.Shape shape =
        Objects.requireNonNull(binder.resolver.functionTypes.shapeOf(target));
    Type given =
        ((TargetTyped.Function) lambda.expression())
            .inferResult(shape.parameterTypes(), shape.parameters());
    if (!isExtension
        || !Numbers.isNumeric(shape.result())
        || given == null
        || given == BuiltinType.VOID
        || Numbers.isNumeric(TypeFacts.withoutNullable(given))) {
      return false;
    }
    diagnostics.reportWithHint(
        CallProblem.LAMBDA_GIVES_NO_NUMBER,
        lambda.span(),
        given == BuiltinType.BOOL
            ? "to count the items that meet a condition, write 'Count'"
            : hints().forSelector(),
        name,
        given);
    return true;
  }

  /** Blames a lambda that has the parameters of no overload's delegate. */
  private boolean reportsParameterCount() {
    for (Candidate candidate : takingThisMany()) {
      if (candidate.verdict() == Verdict.WRONG_ARGUMENT
          && arguments.get(candidate.culprit()).value() instanceof BoundUnconverted waiting
          && waiting.expression() instanceof LambdaArgument lambda
          && binder.resolver.functionTypes.invokeMethod(
                  candidate.targets().get(candidate.culprit()))
              != null) {
        lambda.blame(candidate.targets().get(candidate.culprit()));
        return true;
      }
    }
    return false;
  }

  private String forInference() {
    for (Argument argument : written()) {
      if (argument.value() instanceof BoundUnconverted waiting
          && waiting.expression() instanceof LambdaArgument lambda
          && lambda.lacksResultType()) {
        return "the lambda's results have no type in common; cast one, as in '(int?)null'";
      }
    }
    return hints().overloads();
  }

  private static String keyword(RefKind refKind) {
    return refKind.name().toLowerCase(Locale.ROOT);
  }

  private List<Argument> written() {
    return arguments.subList(isExtension ? 1 : 0, arguments.size());
  }

  private String count() {
    return written().size() + (written().size() == 1 ? " argument" : " arguments");
  }

  private String types() {
    List<Object> types = new ArrayList<>();
    for (Argument argument : written()) {
      types.add(
          argument.refKind() == RefKind.NONE
              ? diagnostics.names(argument.value().type()).get(0)
              : argument);
    }
    return Diagnostics.join(types);
  }

  private CallHints hints() {
    return new CallHints(
        binder.resolver, name, resolution.candidates(), receiver, written(), isExtension);
  }
}
