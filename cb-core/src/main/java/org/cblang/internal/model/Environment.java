package org.cblang.internal.model;

import java.util.Collection;
import java.util.List;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Everything outside the program that it may name: a dialect's library, and what the host exposed.
 * Implementations are thread-safe, and give one symbol for one Java class or member, also across
 * environments that are layered over each other.
 *
 * <p>A host's types appear as follows. Primitives, {@code String} and {@code Object} are built-in
 * types. A box such as {@code Integer} is its primitive as a type argument, and a class type
 * anywhere else. Every other class, exposed or not, is a class type.
 *
 * <p>Library classes that scripts may extend are those that are neither {@code SEALED} nor {@code
 * STATIC}; every other Java class is one or the other, though interfaces are neither. Methods that
 * scripts may override are {@code VIRTUAL} or {@code ABSTRACT}, as are all instance methods of
 * interfaces.
 */
public interface Environment {
  /** Tells whether a namespace, such as {@code System.Text}, exists. */
  boolean hasNamespace(String namespace);

  /** Returns every namespace but "": what a snippet imports, and where suggestions look. */
  Collection<String> namespaces();

  /**
   * Finds a type. The host's types, and library types that need no {@code using}, are in the
   * namespace "". {@code System.Int32} is {@code int}. A generic type comes back without arguments.
   *
   * @param arity the number of type arguments written
   */
  @Nullable Type findType(String namespace, String name, int arity);

  /** Finds a usable type that is nested in a library's or host's type. */
  @Nullable Type findNestedType(Type outer, String name);

  /** Returns the names of a namespace's types, for suggestions. */
  Collection<String> typeNames(String namespace);

  /**
   * Returns a type of the language, whether or not scripts can name it; null if the library lacks
   * it.
   */
  @Nullable ClassInfo wellKnown(WellKnownType type);

  /**
   * Returns the direct supertypes, other than {@code object}, of a built-in type or an array of any
   * rank: {@code ValueType} or {@code Array}, and interfaces. A dialect may give them none.
   */
  List<ClassType> supertypes(Type builtinOrArray);

  /**
   * Returns the usable members of a built-in type or a Java class that have a name: any number of
   * methods, or a field or property, or both (a record's {@code total()} is {@code Total} and
   * {@code Total()}). The name may be {@link MethodInfo#CONSTRUCTOR}, {@link PropertyInfo#INDEXER}
   * or an operator's.
   *
   * <p>Inherited members are included, nearest first, except those of {@code object}. A member's
   * owner is {@code owner} or a supertype of it, and its signature is in terms of that one's type
   * parameters. No two of the methods have the same parameters.
   */
  List<MemberInfo> members(Type owner, String name);

  /** Returns the names for which {@link #members} finds something, for suggestions. */
  Collection<String> memberNames(Type owner);

  /** Returns the extension methods of a name that the classes of a namespace declare. */
  List<MethodInfo> extensionMethods(String namespace, String name);

  /** Returns the names for which {@link #extensionMethods} finds something, for suggestions. */
  Collection<String> extensionNames(String namespace);

  /**
   * Returns the instance methods and accessors of a Java interface that a script may implement.
   * Those it must implement are {@code ABSTRACT}. A host's interface has inherited ones too, each
   * once and under its Java name; the library's has just its own, under .NET's names.
   */
  List<MethodInfo> interfaceMethods(ClassInfo javaInterface);

  /**
   * Returns the other abstract methods that an implementation of a host's method must serve. An
   * interface may inherit one method from two parents, with erasures that the JVM tells apart.
   */
  List<MethodSymbol> otherDeclarations(MethodInfo interfaceMethod);

  /** Returns the static methods that are called by a bare name, such as {@code print}. */
  List<MethodInfo> functions(String name);

  /** Returns the host's named object, function or variable. */
  @Nullable GlobalSymbol global(String name);

  /** Returns the method that calling a global by its name runs, or null if it is no function. */
  @Nullable MethodInfo callable(GlobalSymbol global);

  /** Returns the names of all functions and globals, for suggestions. */
  Collection<String> globalNames();

  /** Tells why a member that Java or .NET has cannot be used; null if there is no such member. */
  @Nullable Absence absence(Type owner, String name);

  /** Tells why a type or namespace that .NET or the host has cannot be named; null if unknown. */
  @Nullable Absence absence(String name);

  /** Tells whether the host has exposed anything at all. */
  boolean hasExposures();

  /** Tells whether scripts see a host's class only as part of a read-only model. */
  boolean isReadOnly(Type hostType);

  /**
   * Returns the type, or its nearest supertype if it is a host's that compiled code may not name.
   */
  Type accessibleType(Type type);

  /** Returns what compiled code stands on, whatever scripts can see. */
  RuntimeLibrary runtime();

  /** Returns how scripts see a Java type. Naming it here exposes nothing. */
  Type typeOf(java.lang.reflect.Type javaType);

  /**
   * Tells what a host's {@code Iterable} or {@code Map} yields in a {@code foreach}; null for any
   * other type.
   */
  @Nullable Type elementType(ClassType collection);
}
