package org.cblang.internal.runtime.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Decides type tests: reference conversions between run-time types, with variance. */
@SuppressWarnings("ReferenceEquality") // Each built-in type is one object.
final class Subtyping {
  private Subtyping() {}

  static boolean isInstance(RuntimeType type, Object given) {
    Object value = given instanceof View view ? view.viewed() : given;
    if (type.rank() > 0) {
      return type.erasure().isInstance(value) && converts(RuntimeType.ofValue(value), type);
    }
    if (value instanceof CbDelegate delegate && !type.is(CbDelegate.class)) {
      return converts(delegate.runtimeType(), type) || type.definition().adapts(value, type);
    }
    if (type.javaClass().isInstance(value)) {
      return type.argumentCount() == 0 || hasArguments(RuntimeType.ofValue(value), type);
    }
    return type.javaClass().isInterface()
        && type.definition().isAdapted()
        && (type.definition().adapts(value, type) || declares(RuntimeType.ofValue(value), type));
  }

  static boolean converts(RuntimeType source, RuntimeType target) {
    if (source.equals(target) || source == RuntimeType.UNKNOWN || target == RuntimeType.UNKNOWN) {
      return true;
    }
    if (target == RuntimeType.OBJECT) {
      return true;
    }
    if (source.isNullable() || target.isNullable()) {
      return false;
    }
    if (target.rank() > 0) {
      return source.rank() == target.rank() && elementConverts(source.element(), target.element());
    }
    if (source.rank() == 0 && target.javaClass().isAssignableFrom(source.javaClass())) {
      return target.argumentCount() == 0 || hasArguments(source, target);
    }
    if (declares(source, target)) {
      return true;
    }
    Object sample = target.javaClass().isInterface() ? sample(source) : null;
    return sample != null && target.definition().adapts(sample, target);
  }

  /** Adapted types test values, so a type is represented by one of its own. */
  private static @Nullable Object sample(RuntimeType type) {
    if (type.rank() == 1) {
      return RuntimeArrays.create(Budget.NONE, type.element(), 0);
    }
    if (type.rank() > 1) {
      return RectangularArray.create(Budget.NONE, type.element(), new int[type.rank()]);
    }
    return type == RuntimeType.STRING ? "" : type.defaultValue();
  }

  /** An array of a struct's objects does not tell whether they may be null. */
  private static boolean elementConverts(RuntimeType source, RuntimeType target) {
    return varies(source, target) || (target.isNullable() && matches(source, target.element()));
  }

  /** Takes a source whose Java class is known to fit. */
  private static boolean hasArguments(RuntimeType source, RuntimeType target) {
    if (source.is(target.javaClass())) {
      return argumentsConvert(source, target);
    }
    return declares(source, target) || source.supertype(target.javaClass()) == null;
  }

  private static boolean declares(RuntimeType source, RuntimeType target) {
    for (RuntimeType supertype : source.genericSupertypes()) {
      if (supertype.is(target.javaClass()) && argumentsConvert(supertype, target)) {
        return true;
      }
    }
    return false;
  }

  private static boolean argumentsConvert(RuntimeType source, RuntimeType target) {
    for (int i = 0; i < target.argumentCount(); i++) {
      RuntimeType from = source.argument(i);
      RuntimeType to = target.argument(i);
      if (!matches(from, to)) {
        // Variance can lead in a circle, which then ends at a limit.
        Budget.current().steps(1);
        String variances = target.definition().head().variances;
        char variance = i < variances.length() ? variances.charAt(i) : '=';
        if (!(variance == '+' && varies(from, to)) && !(variance == '-' && varies(to, from))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean varies(RuntimeType from, RuntimeType to) {
    return matches(from, to) || (!from.isValueType() && converts(from, to));
  }

  /** Tells whether two types are the same, as far as the JVM remembers. */
  private static boolean matches(RuntimeType one, RuntimeType other) {
    if (one == RuntimeType.UNKNOWN || other == RuntimeType.UNKNOWN || one.equals(other)) {
      return true;
    }
    if (one.is(RectangularArray.class) || other.is(RectangularArray.class)) {
      return one.rank() > 1 || other.rank() > 1;
    }
    if (one.rank() != other.rank() || one.isNullable() != other.isNullable()) {
      return false;
    }
    if (one.rank() > 0 || one.isNullable()) {
      return matches(one.element(), other.element());
    }
    if (one.javaClass() != other.javaClass()) {
      return isErasureOf(one, other) || isErasureOf(other, one);
    }
    for (int i = 0; i < Math.min(one.argumentCount(), other.argumentCount()); i++) {
      Budget.current().steps(1);
      if (!matches(one.argument(i), other.argument(i))) {
        return false;
      }
    }
    return true;
  }

  /** An array of delegates or of an adapted type knows only its elements' erasure. */
  private static boolean isErasureOf(RuntimeType erased, RuntimeType type) {
    return erased != RuntimeType.OBJECT
        && (erased.javaClass().isInterface()
            || CbDelegate.class.isAssignableFrom(erased.javaClass()))
        && erased.javaClass() == type.erasure();
  }

  /** Returns every generic class and interface above a named type, each instantiation once. */
  static List<RuntimeType> genericSupertypes(RuntimeType type) {
    Budget budget = Budget.current();
    List<RuntimeType> generic = new ArrayList<>();
    Set<RuntimeType> seen = new HashSet<>();
    ArrayDeque<RuntimeType> pending = new ArrayDeque<>();
    for (RuntimeType next = type; next != null; next = pending.poll()) {
      for (RuntimeType supertype : directSupertypes(next)) {
        budget.steps(1);
        if (seen.add(supertype)) {
          pending.add(supertype);
          if (supertype.argumentCount() > 0) {
            generic.add(supertype);
          }
        }
      }
    }
    return generic;
  }

  private static List<RuntimeType> directSupertypes(RuntimeType type) {
    List<RuntimeType> direct = new ArrayList<>(type.definition().supertypes(type));
    Set<Class<?>> plain = new LinkedHashSet<>(List.of(type.javaClass().getInterfaces()));
    plain.add(Objects.requireNonNullElse(type.javaClass().getSuperclass(), Object.class));
    plain.remove(Object.class);
    for (RuntimeType generic : direct) {
      plain.remove(generic.javaClass());
    }
    for (Class<?> supertype : plain) {
      direct.add(RuntimeType.of(supertype));
    }
    return direct;
  }
}
