package org.cblang.internal.bind.access;

import org.cblang.ast.BaseExpression;
import org.cblang.ast.CallExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.ThisExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.language.Feature;
import org.cblang.symbol.BuiltinType;

/** Binds {@code nameof} (standard, 12.8.22). */
final class NameOf {
  private NameOf() {}

  /** It is an ordinary call if something has that name. */
  static boolean isNameOf(Binder binder, CallExpression call) {
    return call.callee() instanceof NameExpression name
        && name.name().equals("nameof")
        && call.arguments().size() == 1
        && binder.has(Feature.GENERAL_EXPRESSIONS)
        && new Names(binder.with(binder.diagnostics.trial())).find(name, Use.CALL) == null;
  }

  static BoundExpression bind(Binder binder, CallExpression call) {
    Expression named = call.arguments().get(0);
    String name =
        named instanceof NameExpression simple
            ? simple.name()
            : named instanceof MemberExpression member && isName(member.target())
                ? member.name().text()
                : null;
    if (name == null) {
      return binder.error(ExpressionProblem.NEEDS_NAME, named.span(), "argument of 'nameof'");
    }
    boolean isVariable =
        named instanceof NameExpression
            && (binder.scope.find(name) != null || binder.typeScope.namesParameter(name));
    BoundExpression bound =
        isVariable
            ? null
            : new Members(binder.with(Binder.Self.NAMED_ONLY))
                .named(withoutThis(binder, named), Use.READ);
    return bound != null && bound.isError()
        ? bound
        : new BoundConstant(call.span(), BuiltinType.STRING, name);
  }

  private static boolean isName(Expression expression) {
    return switch (expression.kind()) {
      case NAME, TYPE, THIS, BASE -> true;
      case MEMBER -> isName(((MemberExpression) expression).target());
      default -> false;
    };
  }

  /** Inside {@code nameof} there is no object, so {@code this.X} is looked up as {@code X}. */
  private static Expression withoutThis(Binder binder, Expression named) {
    if (!(named instanceof MemberExpression member)) {
      return named;
    }
    boolean onThis =
        member.target() instanceof ThisExpression || member.target() instanceof BaseExpression;
    return onThis && binder.self == Binder.Self.PRESENT
        ? new NameExpression(named.span(), member.name().text())
        : member.withTarget(withoutThis(binder, member.target()));
  }
}
