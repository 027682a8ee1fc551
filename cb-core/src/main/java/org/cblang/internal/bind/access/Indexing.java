package org.cblang.internal.bind.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.BaseExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.IndexExpression;
import org.cblang.ast.RangeExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostCollections;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.access.ConstructorCalls.Construction;
import org.cblang.internal.bind.host.DynamicAccess;
import org.cblang.internal.bind.warning.ArgumentWarnings;
import org.cblang.internal.bound.BoundConditionalAccess;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundElement;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.Candidate;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.Invocation;
import org.cblang.internal.resolve.Resolution;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Binds element access (standard, 12.8.11), with indexes from the end and ranges. */
public final class Indexing {
  private final Binder binder;

  public Indexing(Binder binder) {
    this.binder = binder;
  }

  BoundExpression bind(IndexExpression expression, Use use) {
    Expression left = expression.target();
    Members members = new Members(binder);
    Qualifier qualifier =
        left instanceof BaseExpression && binder.has(Feature.GENERAL_MEMBERS)
            ? members.base(left.span())
            : Qualifier.of(members.receiver(left, use));
    List<Argument> indexes = new Arguments(binder).bind(expression.indexes());
    if (qualifier != null && indexes.get(0).value() instanceof BoundConstant constant) {
      new ArgumentWarnings(binder).checkIndex(qualifier.type(), constant);
    }
    return qualifier == null
        ? Binder.failed(expression.span(), Arguments.values(indexes))
        : element(expression.span(), qualifier, indexes);
  }

  /** Binds an element of a value that has been bound, without reading it. */
  public BoundExpression element(Span span, Qualifier qualifier, List<Argument> indexes) {
    BoundExpression target = Objects.requireNonNull(qualifier.object());
    if (target.isError() || Arguments.anyError(indexes)) {
      return Calls.failed(span, target, indexes);
    }
    if (DynamicType.is(target.type()) && indexes.size() == 1) {
      return new DynamicAccess(binder).element(span, target, indexes.get(0).value());
    }
    if (ArrayTypes.rank(target.type()) > 0) {
      BoundExpression relative =
          target.type() instanceof ArrayType ? relative(span, qualifier, indexes) : null;
      return relative != null ? relative : ofArray(span, target, indexes);
    }
    List<FoundMember> indexers =
        binder.resolver.lookup.find(
            qualifier.type(), PropertyInfo.INDEXER, binder.owner(), qualifier.through(), false);
    List<MethodInstance> signatures = new ArrayList<>(indexers.size());
    for (FoundMember indexer : indexers) {
      signatures.add(signature(indexer));
    }
    Resolution resolution =
        binder.resolver.overloads.resolve(span, signatures, new Invocation(indexes));
    BoundExpression relative =
        resolution.best() == null ? relative(span, qualifier, indexes) : null;
    if (relative != null) {
      return relative;
    }
    Candidate winner =
        resolution.best() == null && reportsSimply(span, target, resolution, indexes)
            ? null
            : new RefusedCall(
                    binder, span, target.type() + "[]", target, resolution, indexes, false)
                .winner();
    if (winner == null) {
      return Calls.failed(span, target, indexes);
    }
    int chosen = 0;
    while (signatures.get(chosen).method() != winner.method().method()
        || !signatures.get(chosen).owner().equals(winner.method().owner())) {
      chosen++;
    }
    return new Members(binder)
        .property(
            span,
            qualifier,
            indexers.get(chosen),
            new Arguments(binder).convert(span, winner, indexes));
  }

  /** Returns a method with the indexer's parameters, for overload resolution. */
  private static MethodInstance signature(FoundMember found) {
    PropertyInfo indexer = (PropertyInfo) found.member();
    MethodInfo method = indexer.getter();
    if (method == null) {
      method =
          MethodInfo.builder(indexer.owner(), indexer.name(), MethodInfo.Kind.ACCESSOR)
              .signature(indexer.parameters(), indexer.type())
              .build();
    }
    return new MethodInstance(method, found.owner());
  }

  private boolean reportsSimply(
      Span span, BoundExpression target, Resolution resolution, List<Argument> indexes) {
    if (resolution.candidates().isEmpty()) {
      binder.diagnostics.reportWithHint(
          TypeProblem.NOT_INDEXABLE,
          span,
          new CallAdvice(binder).forIndex(target.type(), indexes),
          target.type());
      return true;
    }
    Candidate only = resolution.candidates().get(0);
    if (resolution.candidates().size() > 1
        || only.verdict() != Candidate.Verdict.WRONG_ARGUMENT
        || indexes.get(only.culprit()).value() instanceof BoundUnconverted) {
      return false;
    }
    if (indexes.get(0).value().type() == BuiltinType.STRING
        && only.targets().get(0) == BuiltinType.INT
        && binder.has(Feature.LAMBDAS)
        && indexes.get(0).value() instanceof BoundConstant key
        && !String.valueOf(key.value()).matches("\\d+")) {
      binder.diagnostics.reportWithHint(
          TypeProblem.CANNOT_CONVERT,
          key.span(),
          "it is indexed by position; search it with 'First(item => ...)'",
          BuiltinType.STRING,
          BuiltinType.INT);
      return true;
    }
    new Converter(binder)
        .mismatch(
            indexes.get(only.culprit()).value(),
            only.targets().get(only.culprit()),
            TypeProblem.CANNOT_CONVERT,
            "");
    return true;
  }

  private BoundExpression ofArray(Span span, BoundExpression array, List<Argument> indexes) {
    int rank = ArrayTypes.rank(array.type());
    if (indexes.size() != rank) {
      binder.diagnostics.report(
          ExpressionProblem.INDEX_COUNT, span, rank + (rank == 1 ? " index" : " indexes"));
      return Calls.failed(span, array, indexes);
    }
    List<BoundExpression> positions = new ArrayList<>(rank);
    for (Argument index : indexes) {
      if (index.name() != null || index.refKind() != RefKind.NONE) {
        binder.diagnostics.report(
            ExpressionProblem.MISPLACED, index.value().span(), "a name, 'ref' or 'out'");
      }
      BoundExpression position = new Values(binder).asIndex(index.value());
      positions.add(
          binder.has(Rule.SIZED_ARRAYS)
              ? Bound.minus(span, position, Bound.integer(span, 1))
              : position);
    }
    return new BoundElement(
        span, ArrayTypes.element(array.type()), HostCollections.uncopied(array), positions);
  }

  /**
   * Binds an {@code Index} or a {@code Range} through a length and an int indexer or a slice; null
   * if that does not apply.
   */
  private @Nullable BoundExpression relative(
      Span span, Qualifier qualifier, List<Argument> indexes) {
    BoundExpression target = Objects.requireNonNull(qualifier.object());
    BoundExpression index = indexes.get(0).value();
    boolean isRange = TypeFacts.is(index.type(), WellKnownType.RANGE);
    String length =
        indexes.size() == 1 && (isRange || TypeFacts.is(index.type(), WellKnownType.INDEX))
            ? lengthName(target.type())
            : null;
    if (length == null || (isRange && !isSliceable(target.type()))) {
      return null;
    }
    if (isRange) {
      return slice(span, target, length, Binder.settle(index));
    }
    // The result may be assigned, so the receiver is kept on the way rather than in a sequence.
    boolean isStable =
        target instanceof BoundThis
            || (TypeFacts.isValueType(target.type())
                && (target instanceof BoundVariable || target instanceof BoundField));
    Variable kept = isStable ? null : binder.scope.temporary(target.type(), span);
    BoundExpression count =
        new Members(binder).read(span, kept == null ? target : kept.at(span), length);
    Steps steps = new Steps();
    BoundExpression offset = offset(span, Binder.settle(index), count, steps);
    return element(
        span,
        kept == null ? qualifier : Qualifier.of(Bound.assign(kept, target)),
        Argument.listOf(steps.before(offset)));
  }

  /** Returns the name of the property that makes a type countable; null if it has none. */
  public @Nullable String lengthName(Type type) {
    if (type instanceof ArrayType) {
      return "Length";
    }
    for (String name : List.of("Length", "Count")) {
      List<FoundMember> found =
          binder.resolver.lookup.find(type, name, binder.owner(), type, false);
      if (!found.isEmpty()
          && found.get(0).member() instanceof PropertyInfo property
          && !property.isStatic()
          && found.get(0).type() == BuiltinType.INT) {
        return name;
      }
    }
    return null;
  }

  private boolean isSliceable(Type type) {
    return type instanceof ArrayType
        || type == BuiltinType.STRING
        || !binder.resolver.lookup.find(type, "Slice", binder.owner(), type, true).isEmpty();
  }

  private BoundExpression offset(
      Span span, BoundExpression index, BoundExpression count, Steps steps) {
    if (index instanceof BoundNew made
        && made.arguments().size() == 2
        && BoundConstant.is(made.arguments().get(1).value(), true)) {
      BoundExpression distance = steps.keep(made.arguments().get(0).value());
      return Bound.minus(span, count, distance);
    }
    return new Calls(binder)
        .callMember(span, Qualifier.of(index), "GetOffset", Argument.listOf(count));
  }

  private BoundExpression slice(
      Span span, BoundExpression target, String length, BoundExpression range) {
    if (target.type() instanceof ArrayType) {
      Type helpers =
          Objects.requireNonNull(
              binder
                  .environment()
                  .findType("System.Runtime.CompilerServices", "RuntimeHelpers", 0));
      return new Calls(binder)
          .callMember(span, Qualifier.of(helpers), "GetSubArray", Argument.listOf(target, range));
    }
    Steps steps = new Steps();
    Members members = new Members(binder);
    BoundExpression whole = steps.keep(target);
    BoundExpression bounds = steps.keep(range);
    BoundExpression count = steps.keep(members.read(span, whole, length));
    BoundExpression start =
        steps.keep(offset(span, members.read(span, bounds, "Start"), count, steps));
    BoundExpression size =
        Bound.minus(span, offset(span, members.read(span, bounds, "End"), count, steps), start);
    return steps.before(
        new Calls(binder)
            .callMember(
                span,
                Qualifier.of(whole),
                target.type() == BuiltinType.STRING ? "Substring" : "Slice",
                Argument.listOf(start, size)));
  }

  /** Binds {@code ^operand}. */
  public BoundExpression fromEnd(Span span, BoundExpression operand) {
    return lifted(
        span,
        WellKnownType.INDEX,
        List.of(operand, Bound.truth(span, true)),
        List.of(BuiltinType.INT, BuiltinType.BOOL));
  }

  public BoundExpression range(RangeExpression range) {
    Span span = range.span();
    Type index = Objects.requireNonNull(binder.resolver.wellKnown(WellKnownType.INDEX));
    BoundExpression from =
        range.from() == null ? Bound.integer(span, 0) : binder.operand(range.from());
    BoundExpression to =
        range.to() == null ? fromEnd(span, Bound.integer(span, 0)) : binder.operand(range.to());
    return lifted(span, WellKnownType.RANGE, List.of(from, to), List.of(index, index));
  }

  /** Makes an index or a range, which is null if a nullable operand is. */
  private BoundExpression lifted(
      Span span, WellKnownType made, List<BoundExpression> operands, List<Type> types) {
    Type type = Objects.requireNonNull(binder.resolver.wellKnown(made));
    for (int i = 0; i < operands.size(); i++) {
      Type underlying = TypeFacts.nullableUnderlying(operands.get(i).type());
      if (underlying != null) {
        Variable present = Variable.temporary(underlying, span);
        List<BoundExpression> rest = new ArrayList<>(operands);
        rest.set(i, present.at(span));
        Type result = binder.resolver.nullable(type);
        return new BoundConditionalAccess(
            span,
            result,
            Binder.settle(operands.get(i)),
            present,
            new Converter(binder).coerce(lifted(span, made, rest, types), result));
      }
    }
    List<Argument> arguments =
        Argument.listOf(
            new Converter(binder).coerce(operands.get(0), types.get(0)),
            new Converter(binder).coerce(operands.get(1), types.get(1)));
    Construction construction = new ConstructorCalls(binder).choose(span, type, arguments, false);
    return construction == null
        ? Binder.failed(span, Arguments.values(arguments))
        : new BoundNew(span, type, construction.constructor(), construction.arguments());
  }
}
