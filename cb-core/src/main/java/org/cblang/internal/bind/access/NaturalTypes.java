package org.cblang.internal.bind.access;

import java.util.List;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The natural types of lambdas and method groups. */
public final class NaturalTypes {
  private NaturalTypes() {}

  /** Returns a {@code Func} or {@code Action}, or else a delegate type made for the signature. */
  public static @Nullable Type naturalType(
      Binder binder, Span span, List<Type> types, List<ParameterInfo> parameters, Type result) {
    boolean plain = true;
    for (ParameterInfo parameter : parameters) {
      plain &=
          parameter.refKind() == RefKind.NONE && !parameter.isOptional() && !parameter.isParams();
    }
    Type known = plain ? binder.resolver.functionTypes.delegateFor(types, result) : null;
    return known != null
        ? known
        : binder.compilation.declarations().anonymousDelegate(span, types, parameters, result);
  }

  /**
   * Tells whether a function converts through its natural type, as to {@code object} or {@code
   * Delegate}.
   */
  public static boolean takesNaturalType(
      Binder binder, TargetTyped.Function function, Type target) {
    boolean isGeneral =
        target == BuiltinType.OBJECT
            || TypeFacts.is(target, WellKnownType.DELEGATE)
            || TypeFacts.is(target, WellKnownType.MULTICAST_DELEGATE);
    return isGeneral && binder.has(Feature.LAMBDAS) && function.naturalType() != null;
  }
}
