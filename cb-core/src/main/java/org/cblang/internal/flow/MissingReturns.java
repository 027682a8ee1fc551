package org.cblang.internal.flow;

import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundDeclaration;
import org.cblang.internal.bound.BoundForeach;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundIf;
import org.cblang.internal.bound.BoundLocalFunction;
import org.cblang.internal.bound.BoundLoop;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundSwitch;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.SnippetProblem;
import org.jspecify.annotations.Nullable;

/**
 * Explains a function that can reach its end without a result, by the statement that it ends in.
 */
final class MissingReturns {
  private MissingReturns() {}

  static Finding find(BoundFunction function, boolean isModern) {
    MethodInfo method = function.method();
    if (method.kind() == MethodInfo.Kind.LAMBDA) {
      return new Finding(FlowProblem.LAMBDA_MISSING_RETURN, function.span(), "", null);
    }
    BoundStatement last = lastOf(function.body());
    String hint = isModern ? hint(last) : null;
    return SnippetFrame.isSnippet(method)
        ? new Finding(
            SnippetProblem.MISSING_RETURN,
            last == null ? function.span() : last.span(),
            method.name(),
            hint)
        : new Finding(FlowProblem.MISSING_RETURN, function.span(), method.name(), hint);
  }

  private static @Nullable BoundStatement lastOf(BoundStatement statement) {
    if (!(statement instanceof BoundBlock block)) {
      return statement;
    }
    return block.statements().isEmpty()
        ? null
        : lastOf(block.statements().get(block.statements().size() - 1));
  }

  private static String hint(@Nullable BoundStatement last) {
    if (last instanceof BoundLocalFunction declared) {
      String name = declared.function().method().name();
      return "declaring '" + name + "' does not run it; add 'return " + name + "(...);'";
    }
    if (last instanceof BoundIf choice) {
      return choice.otherwise() == null
          ? "add a 'return' after the 'if', for when no condition holds"
          : "each branch of the 'if' needs a 'return'";
    }
    if (last instanceof BoundDeclaration declared) {
      return "add 'return " + declared.variable().name() + ";', if that is the result";
    }
    if (last instanceof BoundSwitch) {
      return "add a 'return' after the 'switch', or one under 'default:'";
    }
    return last instanceof BoundLoop || last instanceof BoundForeach
        ? "add a 'return' after the loop, for when it runs to its end"
        : "end it with 'return' and a value";
  }
}
