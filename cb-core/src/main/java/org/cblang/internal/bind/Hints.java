package org.cblang.internal.bind;

import java.util.List;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.Expression;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.language.Feature;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Advice for the slips that people make most. Each is null unless the dialect can follow it. */
public final class Hints {
  private final Binder binder;

  public Hints(Binder binder) {
    this.binder = binder;
  }

  @Nullable String forConversion(BoundExpression value, Type to) {
    Type from = value.type();
    if (from == BuiltinType.DOUBLE && value instanceof BoundConstant && to == BuiltinType.FLOAT) {
      return "a 'float' literal ends in 'f', as in 1.5f";
    }
    if (Numbers.isReal(from)
        && value instanceof BoundConstant
        && TypeFacts.withoutNullable(to) == BuiltinType.DECIMAL) {
      return "a 'decimal' literal ends in 'm', as in 1.5m";
    }
    if (TypeFacts.isNullable(from)
        && binder.resolver.conversions.isImplicit(TypeFacts.withoutNullable(from), to)) {
      return "it may be null; say what to use then with '??'";
    }
    if (from instanceof ArrayType array
        && to instanceof ClassType collection
        && collection.arguments().equals(List.of(array.element()))
        && binder.environment().findType("System.Collections.Generic", "List", 1) != null) {
      return "copy the array with 'new List<" + array.element() + ">(...)'";
    }
    Conversion conversion = binder.resolver.conversions.classify(from, to);
    boolean castable =
        conversion.exists()
            && (conversion.kind() != Conversion.Kind.DOWNCAST
                || binder.resolver.conversions.isImplicit(to, from));
    return castable && binder.has(Feature.CASTS)
        ? "cast it with '(" + to + ")' if that is what you mean"
        : null;
  }

  /** Points to the method that does an operator's work, as those of {@code BigDecimal} do. */
  public @Nullable String forOperator(BinaryOperator operator, Type left, Type right) {
    if ((left == BuiltinType.DECIMAL && Numbers.isReal(right))
        || (right == BuiltinType.DECIMAL && Numbers.isReal(left))) {
      return "end a literal with 'm' to make it a 'decimal', as in 1.5m, or cast with '(decimal)'";
    }
    String method =
        switch (operator) {
          case ADD -> "Add";
          case SUBTRACT -> "Subtract";
          case MULTIPLY -> "Multiply";
          case DIVIDE -> "Divide";
          case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> "CompareTo";
          default -> null;
        };
    return method != null
            && left.isReference()
            && ProgramClass.of(left) == null
            && !binder.resolver.lookup.declaredIn(left, method).isEmpty()
        ? "call its method '" + method + "'"
        : null;
  }

  public static @Nullable String forCondition(Expression condition, Type type) {
    if (TypeFacts.nullableUnderlying(type) == BuiltinType.BOOL) {
      return "it may be null; add '== true'";
    }
    return condition instanceof AssignmentExpression assignment && assignment.operator() == null
        ? "'=' assigns, and '==' compares"
        : null;
  }
}
