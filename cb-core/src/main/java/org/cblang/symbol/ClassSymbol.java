package org.cblang.symbol;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A class or interface of the program, the library or the host. Only the compiler implements this
 * interface, and later releases may add methods to it. Immutable, thread-safe and compared by
 * identity.
 */
public interface ClassSymbol {
  /** Returns the name that scripts write. */
  String name();

  /** Returns the name as .NET prints it: {@code Outer+Inner}, {@code System.Text.StringBuilder}. */
  String fullName();

  /** Returns the modifiers. A static class is no value's type; a sealed one has no subclasses. */
  Set<Modifier> modifiers();

  /** Tells whether this is an interface. */
  boolean isInterface();

  /** Returns the type parameters. */
  List<TypeVariable> typeParameters();

  /** Returns the parent, in terms of this class's type parameters; null if it is {@code object}. */
  @Nullable ClassType superclass();

  /** Returns the direct interfaces, in terms of this class's type parameters. */
  List<ClassType> interfaces();

  /** Returns the Java class behind a library or host class; null for a class of the program. */
  @Nullable Class<?> javaClass();

  /** Returns how C# writes this class with type arguments, such as {@code List<int>}. */
  default String spell(List<Type> arguments) {
    String list = arguments.toString();
    return arguments.isEmpty() ? name() : name() + "<" + list.substring(1, list.length() - 1) + ">";
  }
}
