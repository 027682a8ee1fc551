package org.cblang.internal.model;

import java.util.List;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The Java classes that compiled code stands on, as the IR sees them. A class is named from {@code
 * org.cblang.internal} on, as {@code runtime.RuntimeType}, or in full if it is the JDK's.
 * Signatures are erased, and leave out a leading budget, which the backend supplies. Each member
 * has one symbol.
 */
public interface RuntimeLibrary {
  /** Returns the IR's type for exactly a Java class, which may be primitive or an array. */
  Type type(Class<?> javaClass);

  Type type(String className);

  /** Returns the only method, or {@link MethodSymbol#CONSTRUCTOR}, of a name and arity. */
  MethodSymbol method(String className, String name, int parameterCount);

  MethodSymbol method(String className, String name, List<Type> parameterTypes);

  /** Describes any Java method or constructor, such as {@code Iterator.next}. */
  MethodSymbol method(java.lang.reflect.Executable member);

  FieldSymbol field(String className, String name);

  /**
   * Returns the Java class by which a run-time type names a library's or host's type. For an
   * adapted type or a delegate, it is not the erasure.
   */
  Class<?> definingClass(ClassInfo type);

  /** Returns the method that gives any value of an adapted type its Java interface; else null. */
  @Nullable MethodSymbol view(ClassInfo type);
}
