package org.cblang.internal.pipeline;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import org.cblang.internal.host.Exposure;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.types.MemberNames;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;

/** Checks what a host asks a snippet to be, since the checker takes that on trust. */
public final class SnippetFrames {
  private SnippetFrames() {}

  /** Returns the frame of a snippet that implements a functional interface. */
  public static SnippetFrame of(Environment environment, Type type, List<String> names) {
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
      if (!MemberNames.isIdentifier(name)) {
        throw refusal(type, "the parameter name '" + name + "' is not an identifier");
      }
    }
    return new SnippetFrame(implemented, names);
  }

  private static MethodInfo abstractMethod(
      Environment environment, ClassType implemented, Type type) {
    MethodInfo found = null;
    boolean several = false;
    for (MethodInfo method : environment.interfaceMethods((ClassInfo) implemented.symbol())) {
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
