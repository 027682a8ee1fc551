package org.cblang.internal.host;

import java.util.Collection;
import java.util.List;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Everything outside the program that it may name: a dialect's library, and what the host exposed.
 * Implementations are thread-safe, and give one symbol for one Java class or member, also across
 * environments that are layered over each other.
 *
 * <p>Java types appear as follows. Primitives, {@code String} and {@code Object} are built-in
 * types. A box such as {@code Integer} is its primitive as a type argument, and a class type
 * anywhere else (the checker boxes and unboxes). Every other class, exposed or not, is a class
 * type.
 *
 * <p>Library classes that scripts may extend (the exceptions) are those that are neither {@code
 * SEALED} nor {@code STATIC}; every other Java class is one or the other, though interfaces are
 * neither. Methods that scripts may override are {@code VIRTUAL} or {@code ABSTRACT}, as are all
 * instance methods of interfaces. Static final fields that hold a primitive or a string which
 * should fold as a constant are {@code CONST}; other final fields are {@code READONLY}.
 */
public interface Environment {
  /** Tells whether a namespace, such as {@code System.Text}, exists. */
  boolean hasNamespace(String namespace);

  /**
   * Finds a type. The host's types, and library types that need no {@code using}, are in the
   * namespace "". {@code System.Int32} is {@code int}. A generic type comes back erased.
   *
   * @param arity the number of type arguments written
   */
  @Nullable Type findType(String namespace, String name, int arity);

  /** Finds an exposed type that is nested in a host's type. */
  @Nullable Type findNestedType(Type outer, String name);

  /** Returns the names of a namespace's types, for suggestions. */
  Collection<String> typeNames(String namespace);

  /** Returns every namespace but "": what a snippet imports, and where suggestions look. */
  Collection<String> namespaces();

  /**
   * Returns the usable members of a built-in type, an array type or a Java class that have a name:
   * any number of methods, or a field or property, or both (a record's {@code total()} is {@code
   * Total} and {@code Total()}). The name may be {@link MethodSymbol#CONSTRUCTOR} or {@link
   * PropertySymbol#INDEXER}, of which there may be several.
   *
   * <p>Inherited members are included, save that the checker itself falls back on those of {@code
   * object} (which are {@code VIRTUAL}), and knows an array's length and elements. A member's
   * {@code owner()} is a supertype of {@code owner}, or that type itself, and its signature is in
   * terms of the type parameters of that {@code owner()}. The erasure of {@code T[]} may be {@code
   * object}. No two of the methods have the same parameter types.
   */
  List<MemberSymbol> members(Type owner, String name);

  /** Returns the names for which {@link #members} finds something, for suggestions. */
  Collection<String> memberNames(Type owner);

  /**
   * Returns the instance methods of a Java interface that a script may implement, inherited ones
   * included, each once and under its Java name. Those it must implement are {@code ABSTRACT}.
   */
  List<MethodSymbol> interfaceMethods(ClassSymbol javaInterface);

  /** Returns the library's static methods that are called by a bare name, such as {@code print}. */
  List<MethodSymbol> functions(String name);

  /** Returns the host's named object, function or variable. */
  @Nullable GlobalSymbol global(String name);

  /** Returns the method that calling a global by its name runs, or null if it is no function. */
  @Nullable MethodSymbol callable(GlobalSymbol global);

  /** Returns the names of all functions and globals, for suggestions. */
  Collection<String> globalNames();

  /** Tells why a member that Java or .NET has cannot be used; null if there is no such member. */
  @Nullable Absence absence(Type owner, String name);

  /** Tells why a type or namespace that .NET or the host has cannot be named; null if unknown. */
  @Nullable Absence absence(String name);

  /** Returns the value of a {@code CONST} field. */
  Object constantValue(FieldSymbol field);

  /** Returns how scripts see a Java type. Naming it here exposes nothing. */
  Type typeOf(java.lang.reflect.Type javaType);

  /** Tells whether .NET has a library class as a struct or an enum. */
  boolean isValueType(Type type);

  /** Returns the root of what can be thrown and caught, whether or not scripts can name it. */
  ClassType exceptionType();

  /** Returns a method that the checker calls on its own account, whatever scripts can see. */
  MethodSymbol helper(Helper helper);

  /**
   * Tells what {@code foreach} yields for a value of a class type; null if it is not iterable. The
   * checker then passes the value to {@link Helper#ITERATOR}, or a map to {@link Helper#ENTRIES}.
   */
  @Nullable Type elementType(ClassType collection);

  /** The methods behind language constructs. Their signatures are erased. */
  enum Helper {
    /** {@code string (bool)}. */
    BOOL_TEXT,
    /** {@code string (float)}. */
    FLOAT_TEXT,
    /** {@code string (double)}. */
    DOUBLE_TEXT,
    /** {@code string (object)}: what concatenation makes of any value, null included. */
    OBJECT_TEXT,
    /** {@code string (string text, int alignment)}: pads a hole of an interpolated string. */
    ALIGN,
    /** {@code Iterator (Map)}: starts a {@code foreach} over a map. */
    ENTRIES,
    /**
     * {@code Iterable.iterator()}. This and the next two are Java's own instance methods, so that
     * the JIT learns each loop's types apart from the others'.
     */
    ITERATOR,
    /** {@code Iterator.hasNext()}. */
    HAS_NEXT,
    /** {@code Iterator.next()}. */
    NEXT,
    /** {@code string (object)}: the name of a Java enum's constant; null for null. */
    ENUM_NAME
  }

  /**
   * Why something that exists elsewhere cannot be used here.
   *
   * @param notExposed true if the host has it but did not expose it; false if the library lacks it
   * @param hint what the host must add, or the nearest thing there is, or which dialect has it
   */
  record Absence(boolean notExposed, @Nullable String hint) {}
}
