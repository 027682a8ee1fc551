package org.cblang.internal.bind.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.ast.Expression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundEvaluationPattern;
import org.cblang.internal.bound.BoundEvaluationPattern.Purpose;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundInput;
import org.cblang.internal.bound.BoundNotPattern;
import org.cblang.internal.bound.BoundNullPattern;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.BoundSequence;
import org.cblang.internal.bound.BoundTuple;
import org.cblang.internal.bound.BoundTypePattern;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.PatternProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/** The value of one {@code is} or {@code switch}, and the temporaries that its patterns share. */
final class Input {
  final Binder binder;
  final PatternTypes types;
  final BoundExpression value;
  final Variable variable;

  /** Whether a pattern has an error, so that nothing can be said of what they cover. */
  boolean hasErrors;

  private final List<Variable> temporaries = new ArrayList<>(1);
  private final Map<List<Object>, List<Variable>> parts = new HashMap<>();

  /**
   * The elements of a tuple that is written in place, which need not be made unless it is used
   * whole.
   */
  private final List<Variable> elements = new ArrayList<>(0);

  private boolean isUsedWhole;

  Input(Binder binder, BoundExpression value) {
    this.binder = binder;
    this.types = new PatternTypes(binder);
    this.value = value;
    variable = temporary(value.type(), value.span());
    hasErrors = value.isError();
    if (value instanceof BoundTuple tuple) {
      for (BoundExpression element : tuple.elements()) {
        elements.add(temporary(element.type(), element.span()));
      }
    }
  }

  /** Binds what patterns are to be matched against. */
  static Input bind(Binder binder, Expression expression) {
    BoundExpression value = binder.value(expression);
    if (value.type() == BuiltinType.NULL) {
      value = binder.error(TypeProblem.INVALID_SWITCH, value.span(), value.type());
    }
    return new Input(binder, keepingNull(binder, value));
  }

  /** Makes a nullable value of what was taken from a host's box, since patterns can match null. */
  static BoundExpression keepingNull(Binder binder, BoundExpression value) {
    return HostValues.isBoxed(value) ? new HostConverter(binder).asNullable(value) : value;
  }

  /**
   * Returns the subject that shows another as {@code seen}, which was made of that one's temporary.
   */
  Subject view(Subject subject, BoundExpression seen, Object part, List<BoundPattern> out) {
    return seen instanceof BoundVariable
            || (seen instanceof BoundConversion same && same.operand() instanceof BoundVariable)
        ? subject
        : read(subject, Purpose.MEMBER, part, seen, out);
  }

  /** Returns its node, once all patterns have been bound. */
  BoundInput finish() {
    Span span = value.span();
    if (!(value instanceof BoundTuple tuple)) {
      return new BoundInput(span, value, variable, temporaries);
    }
    List<BoundExpression> steps = new ArrayList<>();
    List<BoundExpression> kept = new ArrayList<>();
    for (Variable element : elements) {
      steps.add(Bound.assign(element, tuple.elements().get(kept.size())));
      kept.add(element.at(span));
    }
    BoundExpression whole =
        isUsedWhole ? new BoundTuple(span, tuple.type(), kept) : Bound.integer(span, 0);
    return new BoundInput(
        span,
        new BoundSequence(span, List.of(), steps, whole),
        isUsedWhole ? variable : temporary(BuiltinType.INT, span),
        temporaries);
  }

  Variable temporary(Type type, Span span) {
    Variable temporary = Variable.temporary(type, span);
    temporaries.add(temporary);
    return temporary;
  }

  /** Returns the temporaries, of these types, that all patterns use for one part of a subject. */
  List<Variable> shared(Subject subject, Object part, List<Type> partTypes, Span span) {
    List<Object> key = List.of(subject.original(), part, partTypes);
    List<Variable> variables = parts.get(key);
    if (variables == null) {
      variables = new ArrayList<>(partTypes.size());
      for (Type type : partTypes) {
        variables.add(temporary(type, span));
      }
      parts.put(key, variables);
    }
    return variables;
  }

  /** Adds the test that a subject is not null and has a type, if that is still open. */
  Subject test(Subject subject, Type type, Span span, List<BoundPattern> out) {
    if (subject.isUnknown() || type == BuiltinType.ERROR) {
      hasErrors = true;
      return Subject.of(temporary(type, span)).knownAs(type);
    }
    if (!types.isAlways(subject.type(), type)) {
      if (!types.mayBe(subject.type(), type)) {
        fail(binder.error(PatternProblem.IMPOSSIBLE_TYPE, span, subject.type(), type), out);
      }
      isUsedWhole |= subject.original().equals(variable);
      out.add(new BoundTypePattern(span, subject.original(), type));
    } else if (!subject.isPresent()) {
      out.add(new BoundNotPattern(span, new BoundNullPattern(span, subject.original())));
    }
    return subject.knownAs(type);
  }

  /**
   * Returns a temporary that holds a subject as its narrowed type, adding the step that fills it.
   */
  Variable narrow(Subject subject, Span span, List<BoundPattern> out) {
    Variable original = subject.original();
    Type from = original.type();
    Type to = subject.type();
    isUsedWhole |= original.equals(variable);
    if (from == to
        || (from.equals(to) && !(to instanceof ClassType named && !named.arguments().isEmpty()))) {
      return original;
    }
    boolean areReferences =
        TypeFacts.isReferenceType(from)
            && !(from instanceof TypeVariable)
            && !(to instanceof TypeVariable);
    Conversion.Kind kind;
    if (TypeFacts.withoutNullable(from).equals(to)) {
      kind = TypeFacts.isNullable(from) ? Conversion.Kind.UNWRAP : Conversion.Kind.IDENTITY;
    } else if (types.isAlways(from, to)) {
      kind = areReferences ? Conversion.Kind.UPCAST : Conversion.Kind.BOXING;
    } else {
      kind =
          areReferences && TypeFacts.isReferenceType(to)
              ? Conversion.Kind.DOWNCAST
              : Conversion.Kind.UNBOXING;
    }
    Variable narrowed = shared(subject, Purpose.NARROWING, List.of(to), span).get(0);
    out.add(
        new BoundEvaluationPattern(
            span,
            Purpose.NARROWING,
            narrowed,
            original,
            to,
            Bound.assign(narrowed, new BoundConversion(span, to, kind, original.at(span), false))));
    return narrowed;
  }

  /**
   * Adds the step that reads a part of a subject, which {@code part} tells from its other parts.
   */
  Subject read(
      Subject subject, Purpose purpose, Object part, BoundExpression read, List<BoundPattern> out) {
    if (read.isError()) {
      return fail(read, out);
    }
    BoundExpression kept = keepingNull(binder, read);
    Variable result = shared(subject, part, List.of(kept.type()), read.span()).get(0);
    out.add(
        new BoundEvaluationPattern(
            read.span(), purpose, result, subject.original(), part, Bound.assign(result, kept)));
    return new Subject(result, kept.type(), !TypeFacts.mayBeNull(kept.type()));
  }

  Subject tupleElement(Subject tuple, int index, Span span, List<BoundPattern> out) {
    if (tuple.original().equals(variable) && !elements.isEmpty()) {
      return Subject.of(elements.get(index));
    }
    return read(
        tuple,
        Purpose.MEMBER,
        index,
        Bound.tupleElement(binder, span, narrow(tuple, span, out).at(span), index),
        out);
  }

  /** Keeps an error in the pattern, and returns a subject about which nothing more is reported. */
  Subject fail(BoundExpression error, List<BoundPattern> out) {
    Subject unknown = Subject.unknown(error.span());
    hasErrors = true;
    out.add(
        new BoundEvaluationPattern(
            error.span(), Purpose.ERROR, unknown.original(), variable, Purpose.ERROR, error));
    return unknown;
  }
}
