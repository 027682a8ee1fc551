package org.cblang.internal.bind.warning;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.ExpressionWarning;
import org.jspecify.annotations.Nullable;

/**
 * Has the library read a constant regular expression. One that .NET would throw on draws a warning,
 * and one that needs what the library lacks an error.
 */
public final class ConstantRegexes {
  private static final String REGEX = "System.Text.RegularExpressions.Regex";
  private static final String CHECKS = "library.regex.PatternChecks";

  private ConstantRegexes() {}

  public static void check(Binder binder, MethodInfo method, List<BoundArgument> arguments) {
    ClassInfo owner = method.linkage() == null ? null : ClassInfo.of(method.owner());
    if (owner == null || !owner.fullName().equals(REGEX)) {
      return;
    }
    BoundArgument pattern = named("pattern", method, arguments);
    BoundArgument options = named("options", method, arguments);
    Object bits = options == null ? (Object) 0 : valueOf(options);
    if (pattern == null || !(bits instanceof Number known)) {
      return;
    }
    // The options may be refused whatever the pattern is.
    String text = valueOf(pattern) instanceof String constant ? constant : "";
    binder.resolver.meter.charge(text.length(), pattern.span());
    List<?> answer = ask(binder, text, known.intValue());
    if (!answer.isEmpty()) {
      binder.diagnostics.report(
          answer.get(0).equals("refused")
              ? CallProblem.UNSUPPORTED_PATTERN
              : ExpressionWarning.INVALID_PATTERN,
          pattern.span(),
          answer.get(1));
    }
  }

  private static @Nullable BoundArgument named(
      String name, MethodInfo method, List<BoundArgument> arguments) {
    for (BoundArgument argument : arguments) {
      if (method.parameters().get(argument.parameter()).name().equals(name)) {
        return argument;
      }
    }
    return null;
  }

  private static @Nullable Object valueOf(BoundArgument argument) {
    return argument.value() instanceof BoundConstant constant ? constant.value() : null;
  }

  private static List<?> ask(Binder binder, String pattern, int options) {
    Method method = (Method) binder.environment().runtime().method(CHECKS, "check", 2).javaMember();
    try {
      return (List<?>) Objects.requireNonNull(method).invoke(null, pattern, options);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
