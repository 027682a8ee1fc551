package org.cblang.internal.bind.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.Identifier;
import org.cblang.ast.ListPattern;
import org.cblang.ast.Pattern;
import org.cblang.ast.SlicePattern;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.access.Calls;
import org.cblang.internal.bind.access.ConstructorCalls;
import org.cblang.internal.bind.access.ConstructorCalls.Construction;
import org.cblang.internal.bind.access.Indexing;
import org.cblang.internal.bound.BoundComparisonPattern;
import org.cblang.internal.bound.BoundEvaluationPattern;
import org.cblang.internal.bound.BoundEvaluationPattern.Purpose;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.PatternProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Binds one list pattern, as tests of a length, of elements and of a slice. */
final class ListPatterns {
  private final PatternBinder patterns;
  private final Input input;
  private final Binder binder;
  private final Span span;

  ListPatterns(PatternBinder patterns, Span span) {
    this.patterns = patterns;
    this.input = patterns.input;
    this.binder = patterns.binder;
    this.span = span;
  }

  /**
   * Returns the name of the length of a type that can be indexed by position; null for any other
   * type.
   */
  static @Nullable String lengthName(Binder binder, Type type) {
    boolean isIndexed =
        type instanceof ArrayType
            || hasIndexer(binder, type, BuiltinType.INT)
            || hasIndexer(binder, type, binder.resolver.wellKnown(WellKnownType.INDEX));
    return isIndexed ? new Indexing(binder).lengthName(type) : null;
  }

  private static boolean hasIndexer(Binder binder, Type type, @Nullable Type index) {
    for (FoundMember found :
        binder.resolver.lookup.find(type, PropertyInfo.INDEXER, binder.owner(), type, false)) {
      List<ParameterInfo> parameters = ((PropertyInfo) found.member()).parameters();
      if (!parameters.isEmpty()
          && (parameters.size() == 1 || parameters.get(1).isOptional())
          && Substitution.asMemberOf(found.owner(), parameters.get(0).type()).equals(index)) {
        return true;
      }
    }
    return false;
  }

  Subject bind(ListPattern pattern, Subject subject, List<BoundPattern> out) {
    Subject list = patterns.present(subject, span, out);
    String lengthName = list.isUnknown() ? null : lengthName(binder, list.type());
    if (lengthName == null && !list.isUnknown()) {
      list = input.fail(binder.error(PatternProblem.NOT_A_LIST, span, list.type()), out);
    }
    List<Pattern> elements = pattern.elements();
    int slice = 0;
    while (slice < elements.size() && !(elements.get(slice) instanceof SlicePattern)) {
      slice++;
    }
    Variable length =
        lengthName == null
            ? list.original()
            : new RecursivePatterns(patterns)
                .member(list, new Identifier(span, lengthName), out)
                .original();
    boolean isExact = slice == elements.size();
    out.add(
        new BoundComparisonPattern(
            span,
            length,
            isExact ? Operator.EQUAL : Operator.GREATER_OR_EQUAL,
            Bound.integer(span, elements.size() - (isExact ? 0 : 1))));
    for (int i = 0; i < elements.size(); i++) {
      List<BoundPattern> steps = new ArrayList<>();
      Pattern part = i == slice ? ((SlicePattern) elements.get(i)).pattern() : elements.get(i);
      if (part != null) {
        Subject value =
            i == slice
                ? slice(list, i, elements.size() - 1 - i, length, steps)
                : i < slice
                    ? element(list, i, null, steps)
                    : element(list, elements.size() - i, length, steps);
        patterns.bindPart(part, value, steps, out);
      }
    }
    return patterns.declare(pattern.designation(), list, out);
  }

  /** Adds the step that reads an element: counted from the start, or back from a length. */
  Subject element(Subject list, int distance, @Nullable Variable length, List<BoundPattern> out) {
    BoundExpression index;
    if (length == null) {
      index = number(distance);
    } else if (hasIndexer(binder, list.type(), binder.resolver.wellKnown(WellKnownType.INDEX))) {
      index = new Indexing(binder).fromEnd(span, number(distance));
    } else {
      index = minus(length, distance);
    }
    return input.read(
        list,
        Purpose.MEMBER,
        new BoundEvaluationPattern.Element(list.type(), distance, length),
        indexed(list, index, out),
        out);
  }

  private Subject slice(
      Subject list, int before, int after, Variable length, List<BoundPattern> out) {
    Type type = list.type();
    Type range = Objects.requireNonNull(binder.resolver.wellKnown(WellKnownType.RANGE));
    BoundExpression slice;
    if (type instanceof ArrayType || hasIndexer(binder, type, range)) {
      List<Argument> ends =
          Argument.listOf(number(before), new Indexing(binder).fromEnd(span, number(after)));
      Construction made =
          Objects.requireNonNull(new ConstructorCalls(binder).choose(span, range, ends, false));
      slice = indexed(list, new BoundNew(span, range, made.constructor(), made.arguments()), out);
    } else {
      Qualifier whole = Qualifier.of(input.narrow(list, span, out).at(span));
      slice =
          new Calls(binder)
              .callMember(
                  span,
                  whole,
                  type == BuiltinType.STRING ? "Substring" : "Slice",
                  Argument.listOf(number(before), minus(length, before + after)));
    }
    if (slice.type() == BuiltinType.VOID) {
      slice = binder.error(TypeProblem.NO_VALUE, span);
    }
    return input.read(list, Purpose.MEMBER, List.of(type, before, after), slice, out);
  }

  private BoundExpression indexed(Subject list, BoundExpression index, List<BoundPattern> out) {
    Qualifier whole = Qualifier.of(input.narrow(list, span, out).at(span));
    return new Values(binder)
        .read(span, new Indexing(binder).element(span, whole, Argument.listOf(index)));
  }

  private BoundExpression minus(Variable length, int count) {
    return Bound.minus(span, length.at(span), number(count));
  }

  private BoundExpression number(int value) {
    return Bound.integer(span, value);
  }
}
