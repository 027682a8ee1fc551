package org.cblang.internal.host;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.WildcardType;

/** Translates Java's types into the checker's, with one symbol for each class. Thread-safe. */
final class JavaTypes {
  private final Library library;

  // A ClassValue lets a host's class be unloaded. On a class that outlives the compiler, it would
  // pin the compiler's loader instead, so those classes are kept in a map.
  private final Map<Class<?>, JavaClass> permanent = new ConcurrentHashMap<>();
  private final ClassValue<JavaClass> unloadable =
      new ClassValue<>() {
        @Override
        protected JavaClass computeValue(Class<?> javaClass) {
          return new HostClass(library, javaClass);
        }
      };

  JavaTypes(Library library) {
    this.library = library;
  }

  JavaClass symbol(Class<?> javaClass) {
    JavaClass known = permanent.get(javaClass);
    if (known != null) {
      return known;
    }
    JavaClass named = library.names().symbol(javaClass);
    if (named != null) {
      return named;
    }
    if (!outlivesCompiler(javaClass)) {
      return unloadable.get(javaClass);
    }
    JavaClass made = new HostClass(library, javaClass);
    return Objects.requireNonNullElse(permanent.putIfAbsent(javaClass, made), made);
  }

  @SuppressWarnings("ReferenceEquality") // Loaders have only identity.
  static boolean outlivesCompiler(Class<?> javaClass) {
    ClassLoader loader = javaClass.getClassLoader();
    for (ClassLoader ours = JavaTypes.class.getClassLoader();
        ours != null;
        ours = ours.getParent()) {
      if (ours == loader) {
        return true;
      }
    }
    return loader == null;
  }

  Type erasedTypeOf(Class<?> javaClass) {
    return library.runtime().type(javaClass);
  }

  Type typeOf(java.lang.reflect.Type type) {
    return typeOf(type, Map.of());
  }

  /** Translates a type in which a method's type variables stand for the given types. */
  Type typeOf(java.lang.reflect.Type type, Map<java.lang.reflect.Type, Type> variables) {
    if (type instanceof Class<?> plain) {
      if (plain.isArray()) {
        return ArrayType.of(typeOf(plain.getComponentType()));
      }
      BuiltinType builtin = BuiltinType.of(plain).orElse(null);
      if (builtin != null) {
        return builtin;
      }
      if (plain == DynamicType.class) {
        return DynamicType.TYPE;
      }
      return library.loader().is(plain, LibraryLoader.DECIMAL)
          ? BuiltinType.DECIMAL
          : ClassType.of(symbol(plain));
    }
    if (type instanceof ParameterizedType generic) {
      List<Type> arguments = new ArrayList<>();
      for (java.lang.reflect.Type argument : generic.getActualTypeArguments()) {
        Type translated = argumentOf(argument, variables);
        arguments.add(
            translated instanceof WildcardType wildcard
                    && wildcard.upper()
                    && wildcard.bound() == BuiltinType.OBJECT
                ? withinBound(rawClass(generic).getTypeParameters()[arguments.size()])
                : translated);
      }
      return new ClassType(symbol(rawClass(generic)), arguments);
    }
    if (type instanceof GenericArrayType array) {
      return ArrayType.of(typeOf(array.getGenericComponentType(), variables));
    }
    if (type instanceof java.lang.reflect.WildcardType wildcard) {
      boolean upper = wildcard.getLowerBounds().length == 0;
      java.lang.reflect.Type bound =
          (upper ? wildcard.getUpperBounds() : wildcard.getLowerBounds())[0];
      return new WildcardType(argumentOf(bound, variables), upper);
    }
    Type bound = variables.get(type);
    if (bound == null
        && type instanceof java.lang.reflect.TypeVariable<?> variable
        && variable.getGenericDeclaration() instanceof Class<?> owner) {
      return symbol(owner)
          .typeParameters()
          .get(Arrays.asList(owner.getTypeParameters()).indexOf(variable));
    }
    return bound != null ? bound : typeOf(rawClass(type));
  }

  /** Returns what {@code ?} means in the place of a variable, whose bound it keeps. */
  private Type withinBound(java.lang.reflect.TypeVariable<?> variable) {
    return new WildcardType(argumentOf(rawClass(variable), Map.of()), true);
  }

  /** Translates a type argument, where a box stands for its primitive. */
  Type argumentOf(java.lang.reflect.Type argument, Map<java.lang.reflect.Type, Type> variables) {
    Type type = typeOf(argument, variables);
    Class<?> javaClass =
        argument instanceof Class<?> plain && plain.isArray() ? plain : Types.javaClass(type);
    if (javaClass != null
        && !library.loader().owns(javaClass)
        && Exposure.obstacle(javaClass) != null) {
      // Reading an element casts it, which the JVM refuses for a class that is not public.
      return typeOf(Exposure.visibleType(javaClass));
    }
    BuiltinType primitive = Primitives.unboxed(type);
    return primitive != null ? primitive : type;
  }

  /** Translates a type in the library's Java signatures, whose narrow numbers are .NET's. */
  Type libraryTypeOf(java.lang.reflect.Type type, Map<java.lang.reflect.Type, Type> variables) {
    return asDotNet(typeOf(type, variables));
  }

  private static Type asDotNet(Type type) {
    if (type instanceof ArrayType array) {
      return ArrayType.of(asDotNet(array.element()));
    }
    if (type instanceof ClassType generic && !generic.arguments().isEmpty()) {
      List<Type> arguments = new ArrayList<>();
      for (Type argument : generic.arguments()) {
        arguments.add(asDotNet(argument));
      }
      return new ClassType(generic.symbol(), arguments);
    }
    if (type instanceof WildcardType wildcard) {
      return asDotNet(wildcard.bound());
    }
    return type == BuiltinType.BYTE
        ? BuiltinType.UINT8
        : type == BuiltinType.SHORT ? BuiltinType.INT16 : type;
  }

  /** Returns what the type variables of a supertype's class stand for. */
  Map<java.lang.reflect.Type, Type> bind(
      java.lang.reflect.Type supertype, Map<java.lang.reflect.Type, Type> variables) {
    Map<java.lang.reflect.Type, Type> bound = new HashMap<>();
    if (supertype instanceof ParameterizedType generic) {
      java.lang.reflect.Type[] arguments = generic.getActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        bound.put(rawClass(generic).getTypeParameters()[i], argumentOf(arguments[i], variables));
      }
    }
    return bound;
  }

  TypeVariable newVariable(java.lang.reflect.TypeVariable<?> variable) {
    return new TypeParameterInfo(
        variable.getName(), typeOf(rawClass(variable)), library.environment());
  }

  static Class<?> rawClass(java.lang.reflect.Type type) {
    if (type instanceof ParameterizedType generic) {
      return rawClass(generic.getRawType());
    }
    if (type instanceof GenericArrayType array) {
      return rawClass(array.getGenericComponentType()).arrayType();
    }
    if (type instanceof java.lang.reflect.TypeVariable<?> variable) {
      return rawClass(variable.getBounds()[0]);
    }
    if (type instanceof java.lang.reflect.WildcardType wildcard) {
      return rawClass(wildcard.getUpperBounds()[0]);
    }
    return (Class<?>) type;
  }
}
