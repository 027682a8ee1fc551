package org.cblang.internal.runtime.types;

import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;

/**
 * What a program's Java classes do not tell about its types. A program that has something to tell
 * has one subclass, {@link #CLASS_NAME}, which is loaded when first asked. It is apart from the
 * classes that it describes, so that asking runs no static constructor.
 *
 * <p>Each method takes a class's {@link Class#getName() Java name}.
 */
public abstract class ProgramTypes {
  public static final String CLASS_NAME = ClassNames.PACKAGE + "$Types";

  protected ProgramTypes() {}

  /**
   * Returns the head of a type's declaration, such as {@code interface Shop.IBox<out T>}, {@code
   * struct Outer<T>+Inner} or {@code [Flags] enum Days : byte}; null if Java's class says it all.
   */
  public @Nullable String declaration(String javaName) {
    return null;
  }

  /** Returns those direct supertypes of a type that are generic; null if there are none. */
  public RuntimeType @Nullable [] supertypes(String javaName, RuntimeType type) {
    return null;
  }

  /** Returns a struct's default. */
  public @Nullable Object defaultValue(String javaName, RuntimeType type) {
    return null;
  }

  /** Runs the public constructor without parameters; null if the type declares none. */
  public @Nullable Object create(String javaName, RuntimeType type) {
    return null;
  }
}
