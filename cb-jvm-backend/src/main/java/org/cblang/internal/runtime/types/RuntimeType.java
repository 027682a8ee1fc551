package org.cblang.internal.runtime.types;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.exception.CbNullReferenceException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.faults.TypeWords;
import org.cblang.internal.runtime.values.CbByte;
import org.cblang.internal.runtime.values.CbUInt16;
import org.cblang.internal.runtime.values.CbUInt32;
import org.cblang.internal.runtime.values.CbUInt64;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A type while a program runs, and also {@code System.Type}. It is immutable and compared by
 * structure. No static table interns these, because it would keep a program's loader alive.
 *
 * <p>A generic class without arguments is {@code typeof(List<>)}, and stands too where the JVM has
 * forgotten them, as for an array's elements. Tests take it for any instantiation.
 */
@Signature("sealed class System.Type")
@SuppressWarnings("ReferenceEquality") // Each built-in type is one object.
public final class RuntimeType {
  private static final RuntimeType[] NONE = {};

  /** Types of more parts than this come from recursion, so work on them is charged. */
  private static final int FREE_PARTS = 16;

  private static final int BYTES_PER_PART = 96;

  public static final RuntimeType OBJECT = builtin("Object", Object.class, null);
  public static final RuntimeType STRING = builtin("String", String.class, null);
  public static final RuntimeType VOID = builtin("Void", Void.class, null);
  public static final RuntimeType BOOL = builtin("Boolean", Boolean.class, false);
  public static final RuntimeType CHAR = builtin("Char", Character.class, '\0');
  public static final RuntimeType SBYTE = builtin("SByte", Byte.class, (byte) 0);
  public static final RuntimeType BYTE = builtin("Byte", CbByte.class, CbByte.of(0));
  public static final RuntimeType SHORT = builtin("Int16", Short.class, (short) 0);
  public static final RuntimeType USHORT = builtin("UInt16", CbUInt16.class, CbUInt16.of(0));
  public static final RuntimeType INT = builtin("Int32", Integer.class, 0);
  public static final RuntimeType UINT = builtin("UInt32", CbUInt32.class, CbUInt32.of(0));
  public static final RuntimeType LONG = builtin("Int64", Long.class, 0L);
  public static final RuntimeType ULONG = builtin("UInt64", CbUInt64.class, CbUInt64.of(0));
  public static final RuntimeType FLOAT = builtin("Single", Float.class, 0f);
  public static final RuntimeType DOUBLE = builtin("Double", Double.class, 0d);

  /** A type argument that the JVM has forgotten, as of a host's list. It matches every type. */
  public static final RuntimeType UNKNOWN = builtin("Object", Unknown.class, null);

  private static final RuntimeType[] BUILTINS = {
    INT, STRING, OBJECT, DOUBLE, LONG, BOOL, CHAR, FLOAT, BYTE, SBYTE, SHORT, USHORT, UINT, ULONG
  };

  private static final class Unknown {}

  /** The class that defines a named type; for the others that of {@link #element}. */
  private final Class<?> javaClass;

  private final RuntimeType[] arguments;

  /** What an array holds, or what a nullable type wraps. */
  private final @Nullable RuntimeType element;

  private final int rank;
  private final @Nullable String builtinName;
  private final int hash;

  /** How many names the type has when written out, which may be exponential in its depth. */
  private final int parts;

  // These are found when first asked for. Threads may race, and find the same.
  private @Nullable TypeDefinition definition;
  private @Nullable Object defaultValue;
  private @Nullable Class<?> erasure;
  private @Nullable RuntimeType lastSupertypeOfItself;
  private volatile @Nullable List<RuntimeType> supertypes;

  private RuntimeType(
      Class<?> javaClass,
      RuntimeType[] arguments,
      @Nullable RuntimeType element,
      int rank,
      @Nullable String builtinName) {
    this.javaClass = javaClass;
    this.arguments = arguments;
    this.element = element;
    this.rank = rank;
    this.builtinName = builtinName;
    int mixed = element == null ? javaClass.getName().hashCode() : element.hash * 31 + rank + 1;
    long count = element == null ? 1 : element.parts + 1L;
    for (RuntimeType argument : arguments) {
      mixed = Integer.rotateLeft(mixed * 31, 7) + argument.hash;
      count += argument.parts;
    }
    hash = mixed;
    parts = (int) Math.min(count, Integer.MAX_VALUE);
    if (parts > FREE_PARTS) {
      Budget.current().allocate(BYTES_PER_PART);
    }
  }

  private static RuntimeType builtin(String name, Class<?> box, @Nullable Object zero) {
    RuntimeType type = new RuntimeType(box, NONE, null, 0, "System." + name);
    type.defaultValue = zero;
    return type;
  }

  /** Returns the type that a Java class stands for. A box stands for what it holds. */
  public static RuntimeType of(Class<?> javaClass) {
    for (RuntimeType builtin : BUILTINS) {
      if (builtin.javaClass == javaClass) {
        return builtin;
      }
    }
    if (javaClass.isArray()) {
      return RuntimeArrays.elementType(javaClass).array();
    }
    return new RuntimeType(javaClass, NONE, null, 0, null);
  }

  /** Instantiates a generic class. Those of the classes around it come first in the arguments. */
  public static RuntimeType of(Class<?> generic, RuntimeType... arguments) {
    return arguments.length == 0 ? of(generic) : new RuntimeType(generic, arguments, null, 0, null);
  }

  /** Returns what {@code GetType} gives. */
  public static RuntimeType ofValue(Object value) {
    if (value instanceof Reified reified && !(value instanceof View)) {
      return reified.runtimeType();
    }
    RuntimeType element = value instanceof Object[] array ? ElementTypes.of(array) : null;
    if (element != null) {
      return element.array();
    }
    if (value instanceof ScriptObject) {
      return TypeDefinition.of(value.getClass()).plainType();
    }
    return value instanceof View view ? ofValue(view.viewed()) : of(value.getClass());
  }

  public RuntimeType array() {
    return arrayOfRank(1);
  }

  public RuntimeType arrayOfRank(int rank) {
    return new RuntimeType(javaClass, NONE, this, rank, null);
  }

  /** Returns {@code T?}, which is another type only for a value type. */
  public RuntimeType nullable() {
    return allowsNull() ? this : new RuntimeType(javaClass, NONE, this, 0, null);
  }

  /** Tells whether this is the named class or an instantiation of it. */
  public boolean is(Class<?> named) {
    return element == null && javaClass == named;
  }

  /** Returns the class that defines a named type, which for a primitive is its box. */
  public Class<?> javaClass() {
    return element == null ? javaClass : erasure();
  }

  public int argumentCount() {
    return arguments.length;
  }

  /** Returns a type argument, which is {@link #UNKNOWN} if the JVM has forgotten them. */
  public RuntimeType argument(int index) {
    return arguments.length == 0 ? UNKNOWN : arguments[index];
  }

  /** Returns the number of an array's dimensions, and 0 for any other type. */
  public int rank() {
    return rank;
  }

  /** Tells whether this is a type with a keyword, which belongs to no program. */
  public boolean isBuiltin() {
    return builtinName != null;
  }

  public boolean isNullable() {
    return element != null && rank == 0;
  }

  /** Returns an array's element type, the {@code T} of {@code T?}, or else this type. */
  public RuntimeType element() {
    return element == null ? this : element;
  }

  public boolean isEnum() {
    return element == null && javaClass.getSuperclass() == CbEnum.class;
  }

  public EnumTable enumTable() {
    return definition().enumTable();
  }

  public boolean isValueType() {
    return isNullable() || !allowsNull();
  }

  public boolean allowsNull() {
    if (element != null || builtinName != null) {
      return defaultValue == null;
    }
    return defaultValue == null && !isEnum() && !definition().isStruct();
  }

  /** Returns {@code default(T)}, boxed. */
  public @Nullable Object defaultValue() {
    Object known = defaultValue;
    if (known == null && !allowsNull()) {
      defaultValue = known = isEnum() ? enumTable().of(0) : definition().structDefault(this);
    }
    return known;
  }

  /** Returns {@code new T()}, boxed. */
  public @Nullable Object create(Budget budget) {
    budget.allocate(BYTES_PER_PART);
    if (this == OBJECT) {
      return new Object();
    }
    boolean mayDeclare = element == null && builtinName == null && !isEnum();
    Object made = mayDeclare ? definition().create(budget, this) : null;
    if (made == null && !isValueType()) {
      throw new CbInvalidOperationException(this + " has no constructor without parameters.");
    }
    return made != null ? made : defaultValue();
  }

  /** Returns the Java class of this type's values when boxed. */
  public Class<?> erasure() {
    Class<?> known = erasure;
    if (known == null) {
      erasure = known = findErasure();
    }
    return known;
  }

  private Class<?> findErasure() {
    if (element == null) {
      return this == UNKNOWN
          ? Object.class
          : builtinName != null ? javaClass : definition().erasure();
    }
    if (rank == 0) {
      return element.erasure();
    }
    return rank == 1 ? RuntimeArrays.componentClass(element).arrayType() : RectangularArray.class;
  }

  /** Does {@code value is T}. */
  public boolean isInstance(@Nullable Object value) {
    if (value == null) {
      return false;
    }
    if (builtinName != null) {
      return value.getClass() == javaClass || this == OBJECT || this == UNKNOWN || isViewed(value);
    }
    return isNullable() ? element().isInstance(value) : Subtyping.isInstance(this, value);
  }

  private boolean isViewed(Object value) {
    return !(value instanceof Number || value instanceof String)
        && value instanceof View view
        && view.viewed().getClass() == javaClass;
  }

  /** Does {@code (T) value}. The result may still need a view to be of {@link #erasure}. */
  public @Nullable Object cast(@Nullable Object value) {
    if (value == null) {
      if (!allowsNull()) {
        throw new CbNullReferenceException();
      }
      return null;
    }
    if (isInstance(value)) {
      return narrowed(value);
    }
    Object unboxed = isNullable() ? null : EnumTable.reinterpret(value, this);
    if (unboxed == null) {
      RuntimeType actual = ofValue(value);
      throw Details.add(
          new CbInvalidCastException(
              "Unable to cast object of type '" + actual + "' to type '" + this + "'."),
          TypeWords.failedCast(TypeText.of(actual), TypeText.of(this)));
    }
    return unboxed;
  }

  /** Does {@code value as T}. */
  public @Nullable Object castOrNull(@Nullable Object value) {
    return value != null && isInstance(value) ? narrowed(value) : null;
  }

  private @Nullable Object narrowed(Object instance) {
    if (instance instanceof ScriptStruct struct) {
      return struct.castTo(javaClass);
    }
    return instance.getClass() == javaClass ? instance : View.unwrap(instance);
  }

  /** Tells whether an identity or implicit reference conversion leads from a type to this one. */
  public boolean isAssignableFrom(RuntimeType source) {
    return Subtyping.converts(source, this);
  }

  /** Returns the first instantiation of a generic class or interface that this type is, if any. */
  public @Nullable RuntimeType supertype(Class<?> generic) {
    if (is(generic)) {
      return this;
    }
    for (RuntimeType supertype : genericSupertypes()) {
      if (supertype.is(generic)) {
        return supertype;
      }
    }
    return null;
  }

  /** Returns {@code I<T>}, for a generic interface {@code I}, if this type {@code T} is one. */
  public @Nullable RuntimeType supertypeOfItself(Class<?> generic) {
    RuntimeType last = lastSupertypeOfItself;
    if (last != null && last.javaClass == generic) {
      return last;
    }
    List<RuntimeType> all = genericSupertypes();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).is(generic) && all.get(i).argument(0).equals(this)) {
        lastSupertypeOfItself = all.get(i);
        return all.get(i);
      }
    }
    return null;
  }

  List<RuntimeType> genericSupertypes() {
    List<RuntimeType> known = supertypes;
    if (known == null) {
      supertypes = known = element == null ? Subtyping.genericSupertypes(this) : List.of();
    }
    return known;
  }

  TypeDefinition definition() {
    TypeDefinition known = definition;
    if (known == null) {
      definition = known = TypeDefinition.of(javaClass);
    }
    return known;
  }

  /** Returns the .NET name with its namespace but without arguments: {@code System.Lazy`1}. */
  public String definitionName() {
    if (element != null) {
      return rank == 0 ? "System.Nullable`1" : element.definitionName() + TypeText.brackets(this);
    }
    return builtinName != null ? builtinName : definition().head().name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    if (!(other instanceof RuntimeType that)
        || hash != that.hash
        || javaClass != that.javaClass
        || rank != that.rank) {
      return false;
    }
    if (isTooLargeForAHost()) {
      return JavaObjectMethods.areEqual(new JavaObjectMethods.SelfCharging(this), other);
    }
    if (parts > FREE_PARTS) {
      Budget.current().steps(1);
    }
    return Objects.equals(element, that.element) && Arrays.equals(arguments, that.arguments);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns .NET's text, such as {@code System.Collections.Generic.List`1[System.Int32]}. */
  @Override
  public String toString() {
    if (isTooLargeForAHost()) {
      return JavaObjectMethods.textOf(new JavaObjectMethods.SelfCharging(this));
    }
    StringBuilder text = new StringBuilder();
    TypeText.writeInFull(this, text, parts > FREE_PARTS ? Budget.current() : Budget.NONE);
    return text.toString();
  }

  /** A type can double with each call that a script makes, and then needs a budget to be walked. */
  private boolean isTooLargeForAHost() {
    return parts > FREE_PARTS && Budget.current() == Budget.NONE;
  }
}
