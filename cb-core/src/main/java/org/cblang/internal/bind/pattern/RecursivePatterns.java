package org.cblang.internal.bind.pattern;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.Identifier;
import org.cblang.ast.RecursivePattern;
import org.cblang.ast.Subpattern;
import org.cblang.ast.TypeName;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bind.operator.Deconstructions;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundComparisonPattern;
import org.cblang.internal.bound.BoundEvaluationPattern;
import org.cblang.internal.bound.BoundEvaluationPattern.Purpose;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.PatternProblem;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;

/** Binds positional and property patterns. */
final class RecursivePatterns {
  private final PatternBinder patterns;
  private final Input input;
  private final Binder binder;

  RecursivePatterns(PatternBinder patterns) {
    this.patterns = patterns;
    this.input = patterns.input;
    this.binder = patterns.binder;
  }

  Subject bind(RecursivePattern pattern, Subject subject, List<BoundPattern> out) {
    TypeName type = pattern.type();
    Subject known =
        type == null
            ? patterns.present(subject, pattern.span(), out)
            : patterns.test(subject, binder.type(type), type.span(), out);
    if (pattern.positional() != null) {
      positional(pattern, pattern.positional(), known, out);
    }
    BindingListener listener = binder.compilation.listener();
    if (listener != null) {
      listener.propertyPattern(binder, known.type(), pattern.properties());
    }
    for (Subpattern property : pattern.properties()) {
      property(property, known, out);
    }
    return patterns.declare(pattern.designation(), known, out);
  }

  /** {@code A.B: p} is <code>A: { B: p }</code>. */
  private void property(Subpattern pattern, Subject subject, List<BoundPattern> out) {
    List<Identifier> path = pattern.path();
    Subject owner =
        path.isEmpty()
            ? input.fail(
                binder.error(ExpressionProblem.NEEDS_NAME, pattern.span(), "pattern in braces"),
                out)
            : subject;
    for (int i = 0; i < path.size() - 1; i++) {
      binder.resolver.meter.charge(1, pattern.span());
      owner = patterns.present(member(owner, path.get(i), out), path.get(i).span(), out);
    }
    List<BoundPattern> steps = new ArrayList<>();
    patterns.bindPart(
        pattern.pattern(),
        path.isEmpty() ? owner : member(owner, path.get(path.size() - 1), steps),
        steps,
        out);
  }

  /** Adds the step that reads a field or a property. */
  Subject member(Subject owner, Identifier name, List<BoundPattern> out) {
    Span span = name.span();
    int element = Tuples.isTuple(owner.type()) ? Tuples.indexOf(owner.type(), name.text()) : -1;
    if (element >= 0) {
      return input.tupleElement(owner, element, span, out);
    }
    BoundExpression object = input.narrow(owner, span, out).at(span);
    BoundExpression named =
        new Members(binder).member(span, Qualifier.of(object), name, List.of(), Use.READ);
    if (named instanceof BoundUnconverted) {
      return input.fail(binder.error(NameProblem.NOT_A_VALUE, span, name.text(), "a method"), out);
    }
    Object part =
        named instanceof BoundProperty property && property.getter() != null
            ? nearest(owner, property.getter())
            : named instanceof BoundField field ? field.field() : name.text();
    boolean isLength =
        named.type() == BuiltinType.INT
            && (name.text().equals("Length") || name.text().equals("Count"))
            && name.text().equals(ListPatterns.lengthName(binder, owner.type()));
    BoundExpression value = new Values(binder).read(span, named);
    return input.read(
        owner,
        isLength ? Purpose.LENGTH : Purpose.MEMBER,
        part,
        span.text().equals(name.text()) ? binder.written(span, value) : value,
        out);
  }

  /** As in Roslyn, an override is not known to give what the method that it overrides would. */
  private Object nearest(Subject subject, MethodInstance method) {
    boolean isVirtual =
        method.method().is(Modifier.VIRTUAL) || method.method().is(Modifier.ABSTRACT);
    return List.of(
        method.owner(),
        isVirtual && ProgramClass.of(subject.type()) != null
            ? binder.resolver.lookup.implementationIn(subject.type(), method).method()
            : method.method());
  }

  private void positional(
      RecursivePattern pattern, List<Subpattern> parts, Subject subject, List<BoundPattern> out) {
    Span span = pattern.span();
    Type type = subject.type();
    if (Tuples.isTuple(type) && Tuples.elements(type).size() == parts.size()) {
      for (int i = 0; i < parts.size(); i++) {
        List<Identifier> name = parts.get(i).path();
        checkName(
            parts.get(i), i, type, name.isEmpty() || Tuples.indexOf(type, name.get(0).text()) == i);
        List<BoundPattern> steps = new ArrayList<>();
        patterns.bindPart(
            parts.get(i).pattern(),
            input.tupleElement(subject, i, parts.get(i).span(), steps),
            steps,
            out);
      }
      return;
    }
    if (!subject.isUnknown()
        && !Tuples.isTuple(type)
        && (deconstruct(span, parts, subject, out)
            || components(parts, subject, out)
            || (pattern.type() == null && anyTuple(span, parts, subject, out)))) {
      return;
    }
    Subject unknown =
        subject.isUnknown()
            ? subject
            : input.fail(
                binder.error(ExpressionProblem.CANNOT_DECONSTRUCT, span, type, parts.size()), out);
    for (Subpattern part : parts) {
      patterns.bind(part.pattern(), unknown, out);
    }
  }

  private boolean deconstruct(
      Span span, List<Subpattern> parts, Subject subject, List<BoundPattern> out) {
    List<BoundPattern> steps = new ArrayList<>();
    BoundCall call =
        Deconstructions.deconstructCall(
            binder, span, input.narrow(subject, span, steps).at(span), parts.size(), new Steps());
    if (call == null) {
      return false;
    }
    int first = call.arguments().size() - parts.size();
    List<Type> types = new ArrayList<>();
    for (BoundArgument argument : call.arguments()) {
      if (argument.refKind() == RefKind.OUT) {
        first = Math.min(first, argument.parameter());
        types.add(argument.value().type());
      }
    }
    Object method = nearest(subject, call.method());
    List<Variable> results = input.shared(subject, method, types, span);
    List<BoundArgument> arguments = new ArrayList<>(call.arguments());
    List<BoundPattern> tests = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Subpattern part = parts.get(i);
      arguments.set(
          first + i, new BoundArgument(span, first + i, RefKind.OUT, results.get(i).at(span)));
      checkName(
          part,
          i,
          subject.type(),
          part.path().isEmpty()
              || part.path()
                  .get(0)
                  .text()
                  .equals(call.method().method().parameters().get(first + i).name()));
      patterns.bind(part.pattern(), Subject.of(results.get(i)), tests);
    }
    if (!tests.isEmpty()) {
      out.addAll(steps);
      out.add(
          new BoundEvaluationPattern(
              span,
              Purpose.MEMBER,
              results.get(0),
              subject.original(),
              method,
              new BoundCall(span, call.type(), call.receiver(), call.method(), arguments, false)));
      out.addAll(tests);
    }
    return true;
  }

  /** A host's record comes apart into its components. */
  private boolean components(List<Subpattern> parts, Subject subject, List<BoundPattern> out) {
    List<String> names = HostValues.components(subject.type());
    if (names == null || names.size() != parts.size()) {
      return false;
    }
    for (int i = 0; i < parts.size(); i++) {
      Subpattern part = parts.get(i);
      String name = names.get(i);
      checkName(
          part,
          i,
          subject.type(),
          part.path().isEmpty() || part.path().get(0).text().equalsIgnoreCase(name));
      List<BoundPattern> steps = new ArrayList<>();
      patterns.bindPart(
          part.pattern(), member(subject, new Identifier(part.span(), name), steps), steps, out);
    }
    return true;
  }

  /**
   * An {@code object} may hold a tuple of any types, which shows its elements as an {@code ITuple}.
   */
  private boolean anyTuple(
      Span span, List<Subpattern> parts, Subject subject, List<BoundPattern> out) {
    Type tuple = binder.environment().findType("System.Runtime.CompilerServices", "ITuple", 0);
    if (tuple == null
        || !(subject.type() == BuiltinType.OBJECT || input.types.isAlways(subject.type(), tuple))) {
      return false;
    }
    Subject known = input.test(subject, tuple, span, out);
    Subject length = member(known, new Identifier(span, "Length"), out);
    out.add(
        new BoundComparisonPattern(
            span, length.original(), Operator.EQUAL, Bound.integer(span, parts.size())));
    for (int i = 0; i < parts.size(); i++) {
      checkName(parts.get(i), i, subject.type(), parts.get(i).path().isEmpty());
      List<BoundPattern> steps = new ArrayList<>();
      patterns.bindPart(
          parts.get(i).pattern(),
          new ListPatterns(patterns, span).element(known, i, null, steps),
          steps,
          out);
    }
    return true;
  }

  private void checkName(Subpattern part, int index, Type type, boolean fits) {
    if (!fits || part.path().size() > 1) {
      Span name = part.path().get(0).span().to(part.path().get(part.path().size() - 1).span());
      binder.diagnostics.report(
          PatternProblem.WRONG_POSITION_NAME, name, index + 1, type, name.text());
    }
  }
}
