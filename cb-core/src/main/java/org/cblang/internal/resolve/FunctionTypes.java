package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeKind;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * The types that a lambda or a method group converts to: delegates, and a host's functional
 * interfaces.
 */
public final class FunctionTypes {
  /** The longest {@code Func} and {@code Action}. */
  private static final int MAX_PARAMETERS = 16;

  /** What such a type is called with, in the types that a script writes. */
  public record Shape(MethodInstance invoke, List<Type> parameterTypes, Type result) {
    public List<ParameterInfo> parameters() {
      return invoke.method().parameters();
    }
  }

  private final Environment environment;
  private final MemberLookup lookup;

  FunctionTypes(Environment environment, MemberLookup lookup) {
    this.environment = environment;
    this.lookup = lookup;
  }

  /** Returns null if no function converts to the type. */
  public @Nullable Shape shapeOf(Type type) {
    MethodInstance invoke = invokeMethod(type);
    if (invoke == null) {
      return null;
    }
    List<Type> parameters = new ArrayList<>();
    for (Type parameter : invoke.parameterTypes()) {
      parameters.add(
          HostValues.inSignature(
              environment, invoke.method(), parameters.size(), withoutWildcard(parameter)));
    }
    return new Shape(
        invoke,
        parameters,
        HostValues.inSignature(environment, invoke.method(), -1, invoke.resultType()));
  }

  /**
   * Returns the one method of a delegate or of a host's functional interface; null for any other
   * type.
   */
  public @Nullable MethodInstance invokeMethod(Type type) {
    ClassInfo info = ClassInfo.of(type);
    if (info != null && info.kind() == TypeKind.DELEGATE) {
      List<MemberInfo> invoke = lookup.declaredIn(type, MethodInfo.INVOKE);
      return invoke.isEmpty() ? null : new MethodInstance((MethodInfo) invoke.get(0), type);
    }
    Class<?> javaClass =
        info != null && info.isHost() && info.isInterface() ? info.javaClass() : null;
    if (info == null
        || javaClass == null
        || javaClass.isSealed()
        || !environment.accessibleType(type).equals(type)
        || Iterable.class.isAssignableFrom(javaClass)) {
      return null;
    }
    MethodInfo sole = null;
    for (MethodInfo method : environment.interfaceMethods(info)) {
      if (method.is(Modifier.ABSTRACT)) {
        if (sole != null || !method.typeParameters().isEmpty()) {
          return null;
        }
        sole = method;
      }
    }
    List<Type> arguments = new ArrayList<>();
    for (Type argument : ((ClassType) type).arguments()) {
      arguments.add(withoutWildcard(argument));
    }
    return sole == null
        ? null
        : new MethodInstance(sole, MemberLookup.ownerIn(new ClassType(info, arguments), sole));
  }

  /** Returns the {@code Func} or {@code Action} with a signature; null if the library has none. */
  public @Nullable ClassType delegateFor(List<Type> parameters, Type result) {
    List<Type> arguments = new ArrayList<>(parameters);
    if (result != BuiltinType.VOID) {
      arguments.add(result);
    }
    Type definition =
        parameters.size() > MAX_PARAMETERS
            ? null
            : environment.findType(
                "System", result == BuiltinType.VOID ? "Action" : "Func", arguments.size());
    return definition instanceof ClassType named ? new ClassType(named.symbol(), arguments) : null;
  }

  private static Type withoutWildcard(Type type) {
    return type instanceof WildcardType wildcard ? wildcard.bound() : type;
  }
}
