package org.cblang.internal.bind.access;

import org.cblang.ast.DeclarationExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.NameExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Local;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.TargetTypedExpression;
import org.cblang.internal.bound.BoundDiscard;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.bound.Variable;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A variable that an expression declares with {@code var}, or a discard: it takes the type of what
 * it is given.
 */
public final class UntypedVariable extends TargetTypedExpression
    implements TargetTyped.Declaration {
  private final @Nullable Local local;
  private final @Nullable Steps steps;

  private UntypedVariable(Binder binder, Span span, @Nullable Local local, @Nullable Steps steps) {
    super(binder, span, "var");
    this.local = local;
    this.steps = steps;
  }

  /** Binds {@code int x}, {@code var x} or {@code _}; null for any other expression. */
  public static @Nullable BoundExpression variableOrDiscard(Binder binder, Expression expression) {
    if (expression instanceof DeclarationExpression declaration
        && declaration.designation().name() != null) {
      return of(binder, declaration.designation().name(), binder.typeOrVar(declaration.type()));
    }
    return isDiscard(binder, expression)
        ? new UntypedVariable(binder, expression.span(), null, null).node()
        : null;
  }

  /** A {@code _} is a discard unless something has that name. */
  public static boolean isDiscard(Binder binder, Expression expression) {
    return expression instanceof NameExpression name
        && name.name().equals("_")
        && binder.has(Feature.TUPLES)
        && new Names(binder.with(binder.diagnostics.trial())).find(name, Use.ASSIGN) == null;
  }

  /** Declares a variable, or a discard, of a type that is null for {@code var}. */
  public static BoundExpression of(Binder binder, Identifier name, @Nullable Type type) {
    UntypedVariable declared =
        new UntypedVariable(
            binder,
            name.span(),
            name.text().equals("_") ? null : binder.declareInExpression(name),
            null);
    return type == null ? declared.node() : declared.convertTo(type);
  }

  /** Makes a temporary of {@code steps} that takes its type from an {@code out} parameter. */
  public static BoundExpression temporary(Binder binder, Span span, Steps steps) {
    return new UntypedVariable(binder, span, null, steps).node();
  }

  @Override
  public boolean convertsTo(Type target) {
    return true;
  }

  @Override
  public BoundExpression convertTo(Type target) {
    if (steps != null) {
      return steps.temporary(target, span).at(span);
    }
    return local == null
        ? new BoundDiscard(span, target)
        : local.define(target, Variable.Origin.EXPRESSION).at(span);
  }

  @Override
  public BoundExpression abandon() {
    return convertTo(BuiltinType.ERROR);
  }
}
