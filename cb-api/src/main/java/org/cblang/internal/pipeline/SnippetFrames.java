package org.cblang.internal.pipeline;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import org.cblang.internal.host.Environment;
import org.cblang.internal.host.Exposure;
import org.cblang.internal.host.HostContext;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;

/** Checks what a host asks a snippet to be, since the checker takes that on trust. */
public final class SnippetFrames {
  private SnippetFrames() {}

  /** Returns the frame of a snippet that implements a functional interface. */
  public static HostContext.Snippet of(Environment environment, Type type, List<String> names) {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    if (!(raw instanceof Class<?> javaClass)
        || !javaClass.isInterface()
        || !(environment.typeOf(type) instanceof ClassType implemented)) {
      throw refusal(type, "it is not an interface");
    }
    if (javaClass.isSealed()) {
      throw refusal(type, "it is sealed");
    }
    if (Exposure.visibleType(javaClass) != javaClass) {
      throw refusal(type, "it is not public, or its module does not export it");
    }
    int count = abstractMethod(environment, implemented, type).parameterTypes().size();
    if (count != names.size()) {
      throw refusal(type, "its method has " + count + " parameter(s), but the names are " + names);
    }
    if (new HashSet<>(names).size() != count) {
      throw refusal(type, "the parameter names " + names + " are not distinct");
    }
    for (String name : names) {
      if (!Identifiers.isIdentifier(name)) {
        throw refusal(type, "the parameter name '" + name + "' is not an identifier");
      }
    }
    return new HostContext.Snippet(implemented, names);
  }

  private static MethodSymbol abstractMethod(
      Environment environment, ClassType implemented, Type type) {
    MethodSymbol found = null;
    boolean several = false;
    for (MethodSymbol method : environment.interfaceMethods(implemented.symbol())) {
      if (method.modifiers().contains(Modifier.ABSTRACT)) {
        several = found != null;
        found = method;
      }
    }
    if (found == null || several) {
      throw refusal(type, "it does not have exactly one abstract method");
    }
    return found;
  }

  private static IllegalArgumentException refusal(Type type, String reason) {
    return new IllegalArgumentException(
        "a snippet cannot implement " + type.getTypeName() + ": " + reason);
  }
}
