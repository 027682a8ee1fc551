package org.cblang.internal.bind.creation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ast.ArgumentExpression;
import org.cblang.ast.ConditionalAccessExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.TupleExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.TargetTypedExpression;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTuple;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A tuple expression (standard, 12.8.6), whose elements convert one by one. */
public final class TupleExpressions extends TargetTypedExpression implements TargetTyped.Aggregate {

  private final List<BoundExpression> elements;
  private final List<String> names;

  private TupleExpressions(
      Binder binder, Span span, List<BoundExpression> elements, List<String> names) {
    super(binder, span, "tuple");
    this.elements = elements;
    this.names = names;
  }

  public static BoundExpression bind(Binder binder, TupleExpression tuple) {
    List<BoundExpression> elements = new ArrayList<>();
    for (Expression element : tuple.elements()) {
      elements.add(binder.operand(valueOf(element)));
    }
    TupleExpressions literal =
        new TupleExpressions(binder, tuple.span(), elements, names(binder, tuple));
    return Binder.anyError(elements) ? literal.abandon() : literal.node(literal.naturalType());
  }

  public static Expression valueOf(Expression element) {
    return element instanceof ArgumentExpression named ? named.value() : element;
  }

  /** Returns each element's name, written or inferred, or "". */
  private static List<String> names(Binder binder, TupleExpression tuple) {
    List<String> names = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Expression element : tuple.elements()) {
      Identifier written = element instanceof ArgumentExpression named ? named.name() : null;
      names.add(written != null ? written.text() : inferredName(element));
      counts.put(
          names.get(names.size() - 1), counts.getOrDefault(names.get(names.size() - 1), 0) + 1);
    }
    Set<String> given = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      boolean isInvalid = !Tuples.canName(name, i);
      Expression element = tuple.elements().get(i);
      if (!(element instanceof ArgumentExpression)) {
        names.set(i, isInvalid || counts.getOrDefault(name, 0) > 1 ? "" : name);
      } else if (isInvalid || !given.add(name)) {
        binder.diagnostics.report(
            isInvalid ? ExpressionProblem.INVALID_ELEMENT_NAME : ExpressionProblem.REPEATED_NAME,
            element.span(),
            name);
      }
    }
    return names;
  }

  /**
   * Returns the name that an element or an anonymous type's member takes from its expression, or
   * "".
   */
  static String inferredName(Expression value) {
    return switch (value.kind()) {
      case NAME -> ((NameExpression) value).name();
      case MEMBER -> ((MemberExpression) value).name().text();
      case CONDITIONAL_ACCESS -> inferredName(((ConditionalAccessExpression) value).whenNotNull());
      default -> "";
    };
  }

  private @Nullable Type naturalType() {
    List<Type> types = new ArrayList<>();
    for (BoundExpression element : elements) {
      if (element.type() == BuiltinType.NULL || IntrinsicClass.isTypeless(element.type())) {
        return null;
      }
      types.add(
          binder
              .environment()
              .accessibleType(HostValues.typeOfCopy(binder.environment(), element)));
    }
    return Tuples.of(binder.environment(), types, names);
  }

  @Override
  public boolean isTuple() {
    return true;
  }

  @Override
  public List<BoundExpression> elements() {
    return elements;
  }

  private @Nullable List<Type> targets(Type target) {
    Type plain = TypeFacts.withoutNullable(target);
    List<Type> targets = Tuples.isTuple(plain) ? Tuples.elements(plain) : null;
    return targets != null && targets.size() == elements.size() ? targets : null;
  }

  @Override
  public boolean convertsTo(Type target) {
    List<Type> targets = targets(target);
    for (int i = 0; targets != null && i < targets.size(); i++) {
      if (!binder.resolver.conversions.isImplicit(elements.get(i), targets.get(i))) {
        return false;
      }
    }
    return targets != null;
  }

  @Override
  public BoundExpression convertTo(Type target) {
    return convert(target, false);
  }

  /** Converts each element implicitly, or by a cast. */
  public BoundExpression convert(Type target, boolean byCast) {
    List<Type> targets = targets(target);
    Converter converter = new Converter(binder);
    if (targets == null) {
      return byCast && naturalType() != null
          ? converter.cast(span, withoutTarget(), target)
          : refuse(target);
    }
    List<BoundExpression> converted = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      BoundExpression element = elements.get(i);
      converted.add(
          byCast
              ? converter.cast(element.span(), element, targets.get(i))
              : converter.coerce(element, targets.get(i)));
    }
    return converter.coerce(
        new BoundTuple(span, TypeFacts.withoutNullable(target), converted), target);
  }

  @Override
  public BoundExpression withoutTarget() {
    Type natural = naturalType();
    return natural != null ? convertTo(natural) : super.withoutTarget();
  }

  @Override
  public BoundExpression abandon() {
    return Binder.failed(span, elements);
  }
}
