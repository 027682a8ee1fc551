package org.cblang.internal.bind.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.ConstantPattern;
import org.cblang.ast.DefaultExpression;
import org.cblang.ast.Designation;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.ListPattern;
import org.cblang.ast.LogicalPattern;
import org.cblang.ast.NameExpression;
import org.cblang.ast.NotPattern;
import org.cblang.ast.Pattern;
import org.cblang.ast.RecursivePattern;
import org.cblang.ast.RelationalPattern;
import org.cblang.ast.SlicePattern;
import org.cblang.ast.Subpattern;
import org.cblang.ast.TypeName;
import org.cblang.ast.TypePattern;
import org.cblang.ast.VarPattern;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.NameAdvice;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bind.host.HostTypeTests;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundEvaluationPattern;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundLogicalPattern;
import org.cblang.internal.bound.BoundNotPattern;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.BoundTypeName;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.problem.ExpressionWarning;
import org.cblang.internal.problem.PatternProblem;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Reduces patterns to tests and steps. Each method adds to a list of what must all match. */
final class PatternBinder {
  final Input input;

  /** Declares the patterns' variables. */
  final Binder binder;

  /** Whether a match means that every part matched, so that variables get their values. */
  private final boolean mayDeclare;

  PatternBinder(Input input, Binder binder) {
    this(input, binder, true);
  }

  private PatternBinder(Input input, Binder binder, boolean mayDeclare) {
    this.input = input;
    this.binder = binder;
    this.mayDeclare = mayDeclare;
  }

  /** Binds a pattern for the whole input. */
  BoundPattern bind(Pattern pattern) {
    List<BoundPattern> out = new ArrayList<>(1);
    bind(pattern, Subject.of(input.variable), out);
    return allOf(pattern.span(), out);
  }

  static BoundPattern allOf(Span span, List<BoundPattern> parts) {
    return parts.size() == 1 ? parts.get(0) : new BoundLogicalPattern(span, true, parts);
  }

  /** Returns the subject as it is known to be after a match. */
  Subject bind(Pattern pattern, Subject subject, List<BoundPattern> out) {
    Span span = pattern.span();
    binder.resolver.meter.charge(1, span);
    return switch (pattern.kind()) {
      case DISCARD -> subject;
      case CONSTANT -> constantOrType(((ConstantPattern) pattern).value(), subject, out);
      case RELATIONAL ->
          new ConstantPatterns(input, binder).relational((RelationalPattern) pattern, subject, out);
      case VAR -> variables(((VarPattern) pattern).designation(), subject, out);
      case TYPE -> {
        TypeName type = ((TypePattern) pattern).type();
        yield declare(
            ((TypePattern) pattern).designation(),
            test(subject, binder.type(type), type.span(), out),
            out);
      }
      case RECURSIVE -> new RecursivePatterns(this).bind((RecursivePattern) pattern, subject, out);
      case LIST -> new ListPatterns(this, span).bind((ListPattern) pattern, subject, out);
      case SLICE -> {
        Subject unknown = input.fail(binder.error(PatternProblem.MISPLACED_SLICE, span), out);
        Pattern inner = ((SlicePattern) pattern).pattern();
        yield inner == null ? unknown : bind(inner, unknown, out);
      }
      case NOT -> {
        List<BoundPattern> negated = new ArrayList<>(1);
        new PatternBinder(input, binder, false)
            .bind(((NotPattern) pattern).pattern(), subject, negated);
        out.add(new BoundNotPattern(span, allOf(span, negated)));
        yield subject;
      }
      case LOGICAL ->
          ((LogicalPattern) pattern).isAnd()
              ? all((LogicalPattern) pattern, subject, out)
              : any((LogicalPattern) pattern, subject, out);
    };
  }

  /**
   * Binds a pattern for a part, after the steps that read it. A part that nothing looks at is not
   * read.
   */
  void bindPart(Pattern pattern, Subject part, List<BoundPattern> steps, List<BoundPattern> out) {
    int stepCount = steps.size();
    bind(pattern, part, steps);
    if (steps.size() > stepCount || part.isUnknown()) {
      out.addAll(steps);
    }
  }

  private Subject constantOrType(Expression expression, Subject subject, List<BoundPattern> out) {
    if (expression instanceof DefaultExpression literal
        && literal.span().text().equals("default")) {
      return input.fail(
          binder.errorWithHint(
              ExpressionProblem.NEEDS_TARGET_TYPE,
              literal.span(),
              "the pattern that matches anything is '_'",
              "default"),
          out);
    }
    boolean isBareWord =
        expression instanceof NameExpression word
            && new NameAdvice(binder).explainsBareWord(subject.type(), word);
    BoundExpression named =
        isBareWord
            ? BoundError.of(expression.span())
            : new Members(binder).named(expression, Use.READ);
    if (named instanceof BoundTypeName type) {
      return test(subject, type.type(), expression.span(), out);
    }
    BoundExpression value = Binder.settle(new Values(binder).read(expression.span(), named));
    return new ConstantPatterns(input, binder).equal(value, subject, out);
  }

  /** Tests for a type that the source names. */
  Subject test(Subject subject, Type type, Span span, List<BoundPattern> out) {
    Type underlying = TypeFacts.withoutNullable(type);
    if (TypeFacts.isNullable(type)) {
      input.fail(binder.error(PatternProblem.NULLABLE_TYPE, span, type, underlying), out);
    }
    BoundExpression seen = HostTypeTests.seenAs(binder, subject.original().at(span), underlying);
    return input.test(input.view(subject, seen, underlying, out), underlying, span, out);
  }

  /** Rules out null. */
  Subject present(Subject subject, Span span, List<BoundPattern> out) {
    return input.test(subject, TypeFacts.withoutNullable(subject.type()), span, out);
  }

  /** {@code var (a, b)} is {@code (var a, var b)}. */
  private Subject variables(Designation designation, Subject subject, List<BoundPattern> out) {
    if (designation.name() != null) {
      return declare(designation, subject, out);
    }
    List<Subpattern> parts = new ArrayList<>();
    for (Designation element : designation.elements()) {
      parts.add(new Subpattern(element.span(), List.of(), new VarPattern(element.span(), element)));
    }
    return bind(
        new RecursivePattern(designation.span(), null, parts, List.of(), null), subject, out);
  }

  Subject declare(@Nullable Designation designation, Subject subject, List<BoundPattern> out) {
    Identifier name = designation == null ? null : designation.name();
    if (name == null || name.text().equals("_")) {
      return subject;
    }
    Span span = name.span();
    if (!mayDeclare) {
      input.fail(binder.error(PatternProblem.UNCERTAIN_VARIABLE, span, name.text()), out);
    }
    Variable declared = binder.declare(name, mayDeclare ? subject.type() : BuiltinType.ERROR);
    Variable source = input.narrow(subject, span, out);
    out.add(
        new BoundEvaluationPattern(
            span,
            BoundEvaluationPattern.Purpose.DECLARATION,
            declared,
            source,
            declared,
            new BoundAssignment(span, declared.at(span), source.at(span))));
    return subject;
  }

  private Subject all(LogicalPattern pattern, Subject subject, List<BoundPattern> out) {
    Subject known = subject;
    for (Pattern part : pattern.patterns()) {
      known = bind(part, known, out);
    }
    return known;
  }

  private boolean isType(ConstantPattern pattern) {
    return new Members(binder.inNameScope().with(binder.diagnostics.trial()))
            .named(pattern.value(), Use.READ)
        instanceof BoundTypeName;
  }

  /** The subject is narrowed to one alternative's type, if that takes in all the others'. */
  private Subject any(LogicalPattern pattern, Subject subject, List<BoundPattern> out) {
    if (pattern.patterns().get(0) instanceof NotPattern not
        && not.pattern() instanceof ConstantPattern first
        && pattern.patterns().get(1) instanceof ConstantPattern second
        && !first.span().text().equals(second.span().text())
        && !isType(first)
        && !isType(second)) {
      String meant = "not (" + first.span().to(pattern.span()).text() + ")";
      binder.diagnostics.reportWithFix(
          ExpressionWarning.NOT_BEFORE_OR,
          pattern.span(),
          "write '" + meant + "'",
          Fix.replace(pattern.span(), meant),
          first.span().text());
    }
    PatternBinder inner = new PatternBinder(input, binder, false);
    List<BoundPattern> alternatives = new ArrayList<>();
    List<Subject> outcomes = new ArrayList<>();
    Subject widest = null;
    for (Pattern part : pattern.patterns()) {
      List<BoundPattern> steps = new ArrayList<>(1);
      Subject known = inner.bind(part, subject, steps);
      alternatives.add(allOf(part.span(), steps));
      outcomes.add(known);
      widest = widest == null || input.types.isAlways(widest.type(), known.type()) ? known : widest;
    }
    out.add(new BoundLogicalPattern(pattern.span(), false, alternatives));
    for (Subject known : outcomes) {
      if (widest == null
          || !known.isPresent()
          || !input.types.isAlways(known.type(), widest.type())) {
        return subject;
      }
    }
    return Objects.requireNonNull(widest);
  }
}
