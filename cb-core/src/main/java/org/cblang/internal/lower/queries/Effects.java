package org.cblang.internal.lower.queries;

import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundWalker;
import org.cblang.internal.model.MethodInfo;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;

/** Tells whether code changes nothing. It may still fault. */
final class Effects extends BoundWalker {
  private boolean onlyReads = true;

  private Effects() {}

  static boolean onlyReads(BoundFunction function) {
    Effects effects = new Effects();
    effects.visit(function);
    return effects.onlyReads;
  }

  @Override
  protected void visitExpression(BoundExpression node) {
    onlyReads &=
        switch (node.kind()) {
          case CONSTANT,
              VARIABLE,
              THIS,
              ELEMENT,
              LENGTH,
              UNARY,
              IS_NULL,
              CONDITIONAL,
              CONDITIONAL_ACCESS,
              COALESCE,
              CONVERSION ->
              true;
          case BINARY -> ((BoundBinary) node).method() == null;
          // The use of a static field may run an initializer.
          case FIELD -> !((BoundField) node).field().isStatic();
          case PROPERTY -> isPlainGetter((BoundProperty) node);
          default -> false;
        };
    super.visitExpression(node);
  }

  /** A host's getter is taken at its word. */
  private static boolean isPlainGetter(BoundProperty node) {
    MethodInfo getter = node.getter() == null ? null : node.getter().method();
    return getter != null
        && !getter.isStatic()
        && (getter.isHost()
            || getter.owner() == BuiltinType.STRING
            || (getter.synthesis() != null && !getter.is(Modifier.VIRTUAL) && !getter.overrides()));
  }
}
