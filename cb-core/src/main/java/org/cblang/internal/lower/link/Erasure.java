package org.cblang.internal.lower.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.types.Primitives;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/** Maps C#'s types to the IR's. */
public final class Erasure {
  /**
   * Type arguments serve only the signatures that Java sees, and their number can grow
   * exponentially.
   */
  private static final int MAX_ARGUMENT_DEPTH = 4;

  private final Environment environment;
  private final Support support;
  private final ProgramClasses classes;
  private final Map<ClassInfo, @Nullable MethodSymbol> views = new HashMap<>();

  Erasure(Environment environment, Support support, ProgramClasses classes) {
    this.environment = environment;
    this.support = support;
    this.classes = classes;
  }

  /** Returns the type of a variable. */
  public Type of(Type type) {
    return of(type, 0);
  }

  /** Returns the type of a parameter. */
  public Type of(Type type, RefKind refKind) {
    return refKind == RefKind.NONE ? of(type) : support.type(SupportClass.REF);
  }

  /** Returns the type of a boxed value. */
  public Type boxOf(Type type) {
    return boxOf(type, 0);
  }

  /** Returns the class whose objects have a named type, or that names it if they have another. */
  public Type definingClass(ClassInfo info) {
    return info instanceof ProgramClass declared
        ? classes.of(declared).type()
        : support.type(environment.runtime().definingClass(info.definition()));
  }

  /** Returns the method that lends a value an adapted type; null if the type is not adapted. */
  public @Nullable MethodSymbol viewOf(Type type) {
    ClassInfo info = ClassInfo.of(type);
    if (info == null || !info.isInterface() || info instanceof ProgramClass) {
      return null;
    }
    if (!views.containsKey(info)) {
      views.put(info, environment.runtime().view(info));
    }
    return views.get(info);
  }

  /** Tells whether an array of this element may or may not be one of primitives. */
  public static boolean isOpenElement(Type element) {
    return TypeFacts.withoutNullable(element) instanceof TypeParameterInfo parameter
        && !parameter.isJava();
  }

  /** Returns the method of a delegate type that the program declares. */
  public static MethodInfo invokeOf(ProgramClass delegate) {
    return (MethodInfo) delegate.members(MethodInfo.INVOKE).get(0);
  }

  private Type of(Type type, int depth) {
    if (type instanceof BuiltinType builtin) {
      return builtin(builtin);
    }
    if (type instanceof ArrayType array) {
      return isOpenElement(array.element())
          ? BuiltinType.OBJECT
          : new ArrayType(element(array.element(), depth), array.size());
    }
    if (type instanceof ClassType named) {
      return named(named, depth);
    }
    return type instanceof TypeVariable variable
        ? of(variable.erasure(), MAX_ARGUMENT_DEPTH)
        : of(Substitution.upperBound(type), depth);
  }

  private Type builtin(BuiltinType type) {
    if (type == BuiltinType.DECIMAL) {
      return support.type(SupportClass.DECIMAL);
    }
    return switch (type) {
      case INT8, UINT8, INT16, UINT16, UINT32 -> BuiltinType.INT;
      case UINT64 -> BuiltinType.LONG;
      default -> type;
    };
  }

  private Type element(Type element, int depth) {
    if (element == BuiltinType.UINT8 || element == BuiltinType.INT16) {
      return element == BuiltinType.UINT8 ? BuiltinType.BYTE : BuiltinType.SHORT;
    }
    Type plain = of(element, depth);
    return plain == element || plain.isReference() ? plain : boxOf(element, depth);
  }

  private Type boxOf(Type type, int depth) {
    SupportClass unsigned = SupportClass.unsignedBox(type);
    if (unsigned != null) {
      return support.type(unsigned);
    }
    Type plain = javaPrimitive(type, of(type, depth));
    return plain.isReference() ? plain : support.type(Primitives.boxClass(plain));
  }

  /** Returns the primitive in the box of a type, which is {@code erased} but for two small ones. */
  public static Type javaPrimitive(Type type, Type erased) {
    return type == BuiltinType.INT8
        ? BuiltinType.BYTE
        : type == BuiltinType.INT16 ? BuiltinType.SHORT : erased;
  }

  private Type named(ClassType type, int depth) {
    ClassInfo info = (ClassInfo) type.symbol();
    if (info instanceof ProgramClass declared) {
      return declared.kind() == TypeKind.DELEGATE
          ? support.type(SupportClass.delegate(invokeOf(declared).parameters().size()))
          : classes.of(declared).type();
    }
    Type underlying = TypeFacts.nullableUnderlying(type);
    if (underlying != null) {
      return boxOf(underlying, depth);
    }
    if (ArrayTypes.rank(type) > 1) {
      return support.type(SupportClass.RECTANGULAR_ARRAY);
    }
    if (info.javaClass() == null || info.javaClass() == Object.class) {
      return BuiltinType.OBJECT;
    }
    if (type.arguments().isEmpty()) {
      return type;
    }
    return new ClassType(
        info.definition(),
        depth == MAX_ARGUMENT_DEPTH ? List.of() : arguments(type.arguments(), depth + 1));
  }

  private List<Type> arguments(List<Type> arguments, int depth) {
    List<Type> erased = new ArrayList<>(arguments.size());
    for (Type argument : arguments) {
      if (argument instanceof WildcardType wildcard) {
        erased.add(new WildcardType(of(wildcard.bound(), depth), wildcard.upper()));
      } else {
        Type plain = of(argument, depth);
        erased.add(plain == argument ? plain : boxOf(argument, depth));
      }
    }
    return erased;
  }
}
