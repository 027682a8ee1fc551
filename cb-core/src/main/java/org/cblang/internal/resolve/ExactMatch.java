package org.cblang.internal.resolve;

import java.util.List;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.jspecify.annotations.Nullable;

/**
 * Settles the commonest calls without judging each overload: none is better than one that takes
 * every argument as it is (standard, 12.6.4.5).
 */
public final class ExactMatch {

  private ExactMatch() {}

  /**
   * Returns null unless just one method matches so, and no nearer class has any that could hide it.
   */
  public static @Nullable Candidate find(List<MethodInstance> methods, List<Argument> arguments) {

    MethodInstance found = null;
    for (int i = 0; i < methods.size(); i++) {
      MethodInstance instance = methods.get(i);
      MethodInfo method = instance.method();
      // A host's methods go by Java's rules, and a generic type's may be alike once they are
      // substituted.
      if (method.isHost()
          || method.overrides()
          || (instance.owner() instanceof ClassType owner && !owner.arguments().isEmpty())) {
        return null;
      }
      if (method.parameters().size() == arguments.size() && takesAsTheyAre(method, arguments)) {
        if (found != null || (i > 0 && !method.owner().equals(methods.get(0).method().owner()))) {
          return null;
        }
        found = instance;
      }
    }
    return found == null
        ? null
        : new Candidate(
            found,
            false,
            Candidate.inOrder(arguments.size()),
            found.method().parameterTypes(),
            Candidate.Verdict.APPLICABLE,
            0);
  }

  private static boolean takesAsTheyAre(MethodInfo method, List<Argument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      ParameterInfo parameter = method.parameters().get(i);
      BoundExpression value = argument.value();
      if (!parameter.type().equals(value.type())
          || parameter.refKind() != RefKind.NONE
          || argument.refKind() != RefKind.NONE
          || argument.name() != null
          || value instanceof BoundUnconverted
          || value instanceof BoundConversion) {
        return false;
      }
    }
    return method.typeParameters().isEmpty();
  }
}
