package org.cblang.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.model.Linkage;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The library's classes that compiled code calls for a host's values, though no script can name
 * them.
 */
public enum HostSupport {
  INTRINSICS("runtime.intrinsics.Intrinsics"),
  TEXT("library.core.Text"),
  TWINS("library.host.Twins"),
  COMPARISONS("library.host.Comparisons"),
  OBJECTS("library.host.HostObjects"),
  ENUMS("library.host.EnumConstants"),
  MODEL_ARRAYS("library.host.ModelArrays"),
  JAVA_FORMS("library.host.JavaForms"),
  ITEMS("library.host.HostItems"),
  DYNAMIC_DATA("library.host.DynamicData"),
  DYNAMIC_CONVERSIONS("library.host.DynamicConversions"),
  DYNAMIC_OPERATORS("library.host.DynamicOperators");

  private final String className;

  HostSupport(String className) {
    this.className = className;
  }

  /**
   * Calls a static method, whose erased signature takes the arguments' types and gives {@code
   * result}.
   */
  public BoundExpression call(
      Binder binder, Span span, String name, Type result, BoundExpression... arguments) {
    List<ParameterInfo> parameters = new ArrayList<>(arguments.length);
    for (BoundExpression argument : arguments) {
      if (argument.isError()) {
        return Binder.failed(span, arguments);
      }
      parameters.add(
          new ParameterInfo(
              "", argument.type() == BuiltinType.NULL ? BuiltinType.OBJECT : argument.type()));
    }
    MethodSymbol symbol = binder.environment().runtime().method(className, name, arguments.length);
    MethodInfo method =
        MethodInfo.builder(BuiltinType.OBJECT, qualified(name), MethodInfo.Kind.METHOD)
            .modifiers(Set.of(Modifier.PUBLIC, Modifier.STATIC))
            .signature(parameters, result)
            .linkage(new Linkage(symbol, /* isHost= */ false, false, false))
            .build();
    return Bound.call(span, null, new MethodInstance(method, BuiltinType.OBJECT), arguments);
  }

  /** Returns the first argument if a node is a call of the named method; else null. */
  public @Nullable BoundExpression argumentOf(@Nullable BoundExpression node, String name) {
    return node instanceof BoundCall call && call.method().method().name().equals(qualified(name))
        ? call.arguments().get(0).value()
        : null;
  }

  private String qualified(String name) {
    return className + "." + name;
  }

  public static BoundExpression typeOf(Binder binder, Span span, Type type) {
    return new BoundTypeOf(
        span, Objects.requireNonNull(binder.resolver.wellKnown(WellKnownType.TYPE)), type);
  }

  /** Makes a null fault, with the script's own words for the value. */
  public static BoundExpression present(Binder binder, BoundExpression value) {
    BoundExpression name =
        new BoundConstant(value.span(), BuiltinType.STRING, HostValues.nameOf(value));
    return INTRINSICS.call(binder, value.span(), "requireHostValue", value.type(), value, name);
  }
}
