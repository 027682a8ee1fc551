package org.cblang.internal.runtime.types;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;

/**
 * What all the instantiations of one class share. Each fact is found when first asked for; two
 * threads may both find it, with the same result.
 */
abstract class TypeDefinition {
  /** Kept in the classes themselves, so it keeps no program alive. */
  private static final ClassValue<TypeDefinition> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected TypeDefinition computeValue(Class<?> javaClass) {
          return ClassNames.isScripts(javaClass)
              ? new ScriptDefinition(javaClass)
              : new JavaDefinition(javaClass);
        }
      };

  final Class<?> javaClass;
  private volatile @Nullable TypeHead head;
  private volatile @Nullable EnumTable enumTable;
  private @Nullable RuntimeType plainType;
  private int objectBytes;

  TypeDefinition(Class<?> javaClass) {
    this.javaClass = javaClass;
  }

  static TypeDefinition of(Class<?> javaClass) {
    // Another loader's class would keep this one alive through the table.
    return ClassNames.isScripts(javaClass)
            || javaClass.getClassLoader() == RuntimeType.class.getClassLoader()
        ? OF_CLASS.get(javaClass)
        : new JavaDefinition(javaClass);
  }

  /** Returns the type without arguments. One is shared, since it keeps what it has found. */
  final RuntimeType plainType() {
    RuntimeType known = plainType;
    if (known == null) {
      plainType = known = RuntimeType.of(javaClass);
    }
    return known;
  }

  final TypeHead head() {
    TypeHead known = head;
    if (known == null) {
      head = known = new TypeHead(declaration());
    }
    return known;
  }

  final EnumTable enumTable() {
    EnumTable known = enumTable;
    if (known == null) {
      enumTable = known = new EnumTable(javaClass, head());
    }
    return known;
  }

  /** Returns about how much memory an object of this class takes. */
  final int objectBytes() {
    int bytes = objectBytes;
    if (bytes == 0) {
      for (Class<?> level = javaClass; level != null; level = level.getSuperclass()) {
        bytes += Long.BYTES * (1 + level.getDeclaredFields().length);
      }
      objectBytes = bytes;
    }
    return bytes;
  }

  abstract String declaration();

  abstract boolean isStruct();

  abstract Object structDefault(RuntimeType type);

  abstract @Nullable Object create(Budget budget, RuntimeType type);

  /** Returns the direct supertypes, of which those that are not generic may be left out. */
  abstract List<RuntimeType> supertypes(RuntimeType type);

  /** Returns the Java class that variables of this type have. */
  Class<?> erasure() {
    Class<?> base = javaClass.getSuperclass();
    boolean namesDelegate =
        base != null
            && base.getSuperclass() == CbDelegate.class
            && Modifier.isAbstract(javaClass.getModifiers());
    return base != null && namesDelegate ? base : javaClass;
  }

  boolean isAdapted() {
    return false;
  }

  /** Tells whether a value has this type although its Java class does not. */
  boolean adapts(Object value, RuntimeType type) {
    return false;
  }

  static Object call(Method staticMethod, Object... arguments) {
    try {
      return staticMethod.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  /** Returns what a call by reflection would have thrown as a plain call. */
  static RuntimeException failure(ReflectiveOperationException e) {
    Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
  }
}
