package org.cblang.internal.load;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a script's method or constructor by reflection, with the host's values both ways. */
public final class Call {
  private final LoadedProgram program;
  private final Executable target;
  private final @Nullable Object[] arguments;

  Call(LoadedProgram program, Executable target, @Nullable Object[] arguments) {
    this.program = program;
    this.target = target;
    this.arguments = arguments;
  }

  /**
   * Chooses among some classes' methods of a name. If none has just that spelling, {@code price} is
   * {@code Price} too.
   *
   * @return null if none takes the arguments
   */
  public static @Nullable Call ofMethod(
      LoadedProgram program,
      List<Class<?>> owners,
      boolean hasInstance,
      String name,
      @Nullable Object[] arguments) {
    String javaName = hasInstance ? javaNameOf(name) : name;
    List<Method> exact = new ArrayList<>();
    List<Method> all = new ArrayList<>();
    for (Class<?> owner : owners) {
      all.addAll(MethodMatcher.named(owner, hasInstance, name));
    }
    for (Method method : all) {
      if (MethodMatcher.hasName(method, name)) {
        exact.add(method);
      }
    }
    for (Method ofObject :
        hasInstance && isOfObject(javaName) ? Object.class.getMethods() : new Method[0]) {
      if (ofObject.getName().equals(javaName)) {
        exact.add(ofObject);
      }
    }
    Overloads overloads = new Overloads(program, arguments);
    Call call = overloads.choose(exact);
    return call != null ? call : overloads.choose(all);
  }

  /** Returns null if the class is abstract, or no constructor takes the arguments. */
  public static @Nullable Call ofConstructor(
      LoadedProgram program, Class<?> type, @Nullable Object[] arguments) {
    return java.lang.reflect.Modifier.isAbstract(type.getModifiers())
        ? null
        : new Overloads(program, arguments).choose(List.of(type.getConstructors()));
  }

  /** Returns the method of a class that can stand for one of an interface; null if none can. */
  public static @Nullable Method implementing(
      Method declared, Class<?> owner, boolean hasInstance) {
    return MethodMatcher.forInterface(
        MethodMatcher.named(owner, hasInstance, declared.getName()), declared);
  }

  /** Calls what {@link #implementing} found, and gives its result the interface's type. */
  public static @Nullable Object implement(
      LoadedProgram program,
      Method declared,
      Method target,
      @Nullable Object receiver,
      @Nullable Object[] arguments) {
    Object result = new Call(program, target, arguments).runRaw(receiver);
    Class<?> wanted = declared.getReturnType();
    if (wanted == void.class) {
      return null;
    }
    Object inJava = Results.inJava(result, program);
    return Arguments.convert(Arguments.accepts(inJava, wanted) ? inJava : result, wanted);
  }

  public @Nullable Object run(@Nullable Object receiver) {
    return Results.inJava(runRaw(receiver), program);
  }

  private @Nullable Object runRaw(@Nullable Object receiver) {
    Class<?>[] parameters = target.getParameterTypes();
    @Nullable Object[] converted = new Object[parameters.length];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = Arguments.convert(arguments[i], parameters[i]);
    }
    if (target instanceof Constructor<?> constructor) {
      return program.construct(constructor, converted);
    }
    Object result = LoadedProgram.call((Method) target, receiver, converted);
    if (result != null && program.detailsOf(target).hasUnsignedResult()) {
      return result instanceof Long bits
          ? new BigInteger(Long.toUnsignedString(bits))
          : (Object) Integer.toUnsignedLong((Integer) result);
    }
    return result;
  }

  /** The three methods that every object has go by Java's names in a class file. */
  private static String javaNameOf(String name) {
    return switch (name) {
      case "ToString" -> "toString";
      case "Equals" -> "equals";
      case "GetHashCode" -> "hashCode";
      default -> name;
    };
  }

  private static boolean isOfObject(String javaName) {
    return javaName.equals("toString") || javaName.equals("equals") || javaName.equals("hashCode");
  }
}
