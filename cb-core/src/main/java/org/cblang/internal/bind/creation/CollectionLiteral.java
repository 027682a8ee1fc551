package org.cblang.internal.bind.creation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.CallExpression;
import org.cblang.ast.CollectionExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.ExpressionStatement;
import org.cblang.ast.ForeachStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.LambdaExpression;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.OmittedTypeName;
import org.cblang.ast.Parameter;
import org.cblang.ast.ReturnStatement;
import org.cblang.ast.SpreadExpression;
import org.cblang.ast.Statement;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.TargetTypedExpression;
import org.cblang.internal.bind.access.Calls;
import org.cblang.internal.bind.access.Indexing;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.Sequences;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** A collection expression, {@code [a, ..rest]}. */
public final class CollectionLiteral extends TargetTypedExpression
    implements TargetTyped.Aggregate {
  /** The elements, where a spread is a stand-in for each of its own. */
  private final List<BoundExpression> elements = new ArrayList<>();

  /** The collection of each spread, by its position. */
  private final Map<Integer, BoundExpression> spreads = new HashMap<>();

  private CollectionLiteral(Binder binder, Span span) {
    super(binder, span, "collection expression");
  }

  public static BoundExpression bind(Binder binder, CollectionExpression expression) {
    CollectionLiteral literal = new CollectionLiteral(binder, expression.span());
    for (Expression element : expression.elements()) {
      literal.elements.add(
          element instanceof SpreadExpression spread
              ? literal.spread(spread)
              : binder.operand(element));
    }
    return literal.node();
  }

  private BoundExpression spread(SpreadExpression spread) {
    BoundExpression collection = Sequences.source(binder, spread.collection());
    Type element =
        collection.isError() ? BuiltinType.ERROR : Sequences.iterationType(binder, collection);
    if (element == null) {
      element = binder.error(TypeProblem.NOT_ITERABLE, collection.span(), collection.type()).type();
    }
    spreads.put(elements.size(), collection);
    return Variable.temporary(element, spread.span()).at(spread.span());
  }

  @Override
  public boolean isTuple() {
    return false;
  }

  @Override
  public List<BoundExpression> elements() {
    return elements;
  }

  /**
   * Returns the type of the elements of a collection that can be built; null for any other type.
   */
  private @Nullable Type elementOf(Type type) {
    if (type instanceof ArrayType
        || isReadOnlyInterface(type)
        || isMutableInterface(type)
        || isReadOnlyClass(type)) {
      return binder.resolver.subtyping.sequenceElement(type);
    }
    boolean canBeMade =
        type instanceof TypeVariable
            || (type instanceof ClassType
                && ArrayTypes.rank(type) == 0
                && !TypeFacts.is(type, TypeKind.INTERFACE));
    return canBeMade
            && canStartEmpty(type)
            && (elements.isEmpty()
                || new Calls(binder).hasMethod(Variable.temporary(type, span).at(span), "Add"))
        ? Sequences.elementType(binder, type)
        : null;
  }

  /** Tells whether a type has a constructor that needs no arguments. */
  private boolean canStartEmpty(Type type) {
    return !new Creations(binder.with(binder.diagnostics.trial()))
        .create(span, type, List.of(), List.of())
        .isError();
  }

  private static boolean isReadOnlyInterface(Type type) {
    return TypeFacts.is(type, WellKnownType.GENERIC_ENUMERABLE)
        || TypeFacts.is(type, WellKnownType.READ_ONLY_COLLECTION)
        || TypeFacts.is(type, WellKnownType.READ_ONLY_LIST);
  }

  /** .NET 10 gives it a builder. */
  private static boolean isReadOnlyClass(Type type) {
    return HostTwins.is(type, "System.Collections.ObjectModel.ReadOnlyCollection");
  }

  private static boolean isMutableInterface(Type type) {
    return TypeFacts.is(type, WellKnownType.GENERIC_COLLECTION)
        || TypeFacts.is(type, WellKnownType.GENERIC_LIST);
  }

  @Override
  public boolean convertsTo(Type target) {
    Type element = elementOf(TypeFacts.withoutNullable(target));
    binder.resolver.meter.charge(elements.size(), span);
    for (int i = 0; element != null && i < elements.size(); i++) {
      if (!binder.resolver.conversions.isImplicit(elements.get(i), element)) {
        return false;
      }
    }
    return element != null;
  }

  @Override
  public BoundExpression convertTo(Type target) {
    Type type = TypeFacts.withoutNullable(target);
    Type element = elementOf(type);
    if (element == null) {
      return refuse(target);
    }
    BoundExpression made;
    if (type instanceof ArrayType || isReadOnlyInterface(type)) {
      made =
          spreads.isEmpty()
              ? new ArrayCreations(binder)
                  .build(span, ArrayType.of(element), List.of(elements.size()), elements)
              : new Calls(binder)
                  .callMember(
                      span, Qualifier.of(fill(listOf(element), element)), "ToArray", List.of());
      made = type instanceof ArrayType || elements.isEmpty() ? made : readOnly(made, element);
    } else if (isReadOnlyClass(type)) {
      made =
          new Calls(binder)
              .callMember(
                  span, Qualifier.of(fill(listOf(element), element)), "AsReadOnly", List.of());
    } else {
      made = fill(isMutableInterface(type) ? listOf(element) : type, element);
    }
    return new Converter(binder).coerce(made, target);
  }

  /** No cast may turn what a read-only interface was given into something that can be changed. */
  private BoundExpression readOnly(BoundExpression array, Type element) {
    Type wrapper = binder.resolver.wellKnown(WellKnownType.READ_ONLY_WRAPPER, element);
    return wrapper == null || array.isError()
        ? array
        : new Creations(binder).create(span, wrapper, Argument.listOf(array), List.of());
  }

  private Type listOf(Type element) {
    return Objects.requireNonNull(binder.resolver.wellKnown(WellKnownType.LIST, element));
  }

  private BoundExpression fill(Type type, Type element) {
    BoundExpression created = new Creations(binder).create(span, type, List.of(), List.of());
    if (created.isError()) {
      return BoundError.of(span, created, abandon());
    }
    Steps steps = new Steps();
    BoundExpression collection = steps.keep(created);
    for (int i = 0; i < elements.size(); i++) {
      BoundExpression value = elements.get(i);
      BoundExpression spread = spreads.get(i);
      if (spread == null) {
        steps.add(
            add(
                collection,
                "Add",
                element == BuiltinType.OBJECT
                    ? value
                    : new Converter(binder).coerce(value, element)));
      } else if (value.isError() || !binder.resolver.conversions.isImplicit(value, element)) {
        steps.add(
            Binder.failed(value.span(), new Converter(binder).coerce(value, element), spread));
      } else if (TypeFacts.is(type, WellKnownType.LIST)
          && element.equals(binder.resolver.subtyping.sequenceElement(spread.type()))
          && !(spread.type() instanceof ClassType && ArrayTypes.rank(spread.type()) > 1)) {
        BoundExpression source = steps.keep(spread);
        String length = new Indexing(binder).lengthName(source.type());
        if (length != null) {
          // C# asks for the length first, and so a null fails there.
          steps.add(new Members(binder).read(source.span(), source, length));
        }
        steps.add(add(collection, "AddRange", source));
      } else {
        steps.add(
            new BoundAssignment(
                value.span(), collection, addEach(value.span(), collection, spread)));
      }
    }
    return steps.before(collection);
  }

  private BoundExpression add(BoundExpression collection, String method, BoundExpression value) {
    return new Calls(binder)
        .callMember(value.span(), Qualifier.of(collection), method, Argument.listOf(value));
  }

  /**
   * An expression cannot hold a loop, so this calls {@code (to, from) => { foreach (var item in
   * from) to.Add(item); return to; }}.
   */
  private BoundExpression addEach(Span at, BoundExpression collection, BoundExpression source) {
    Expression to = new NameExpression(at, "<to>");
    Expression add =
        new CallExpression(
            at,
            new MemberExpression(at, to, new Identifier(at, "Add")),
            List.of(new NameExpression(at, "<item>")));
    Statement loop =
        new ForeachStatement(
            at,
            new OmittedTypeName(at),
            new Identifier(at, "<item>"),
            new NameExpression(at, "<from>"),
            new ExpressionStatement(at, add));
    List<Parameter> parameters =
        List.of(
            new Parameter(at, new OmittedTypeName(at), new Identifier(at, "<to>")),
            new Parameter(at, new OmittedTypeName(at), new Identifier(at, "<from>")));
    Expression lambda =
        new LambdaExpression(
            at,
            Set.of(),
            null,
            parameters,
            new BlockStatement(at, List.of(loop, new ReturnStatement(at, to))),
            List.of());
    Type type =
        Objects.requireNonNull(
            binder.resolver.functionTypes.delegateFor(
                List.of(collection.type(), source.type()), collection.type()));
    return new Calls(binder)
        .invoke(
            at,
            at,
            new Converter(binder).coerce(binder.operand(lambda), type),
            Argument.listOf(collection, source),
            true);
  }

  @Override
  protected String advice() {
    String before = span.source().text().substring(Math.max(0, span.start() - 3), span.start());
    if (before.contains("==") || before.contains("!=")) {
      return elements.isEmpty()
          ? "'items.Any()' tells whether there are items"
          : "compare the items with 'SequenceEqual', or look for one with 'Contains'";
    }
    Type element = binder.resolver.bestCommonType(elements);
    return "give it a type, as in '"
        + (element == null || element == BuiltinType.ERROR ? "int" : element)
        + "[] items = [...]', or write 'new[] { ... }'";
  }

  @Override
  public BoundExpression abandon() {
    List<BoundExpression> parts = new ArrayList<>(elements);
    for (Map.Entry<Integer, BoundExpression> spread : spreads.entrySet()) {
      parts.set(spread.getKey(), spread.getValue());
    }
    return Binder.failed(span, parts);
  }
}
