package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isPrivate;
import static java.lang.reflect.Modifier.isStatic;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.host.declarations.ClassFile;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.RuntimeLibrary;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Describes the classes that compiled code stands on, by reflection. Thread-safe. */
final class JavaRuntime implements RuntimeLibrary {
  private final Library library;

  /** The classes that no type of a script is erased to. */
  private final Map<Class<?>, HostClass> unnamed = new ConcurrentHashMap<>();

  private final Map<Object, MethodSymbol> methods = new ConcurrentHashMap<>();
  private final Map<String, FieldSymbol> fields = new ConcurrentHashMap<>();

  JavaRuntime(Library library) {
    this.library = library;
  }

  @Override
  public Type type(Class<?> javaClass) {
    if (javaClass.isArray()) {
      return ArrayType.of(type(javaClass.getComponentType()));
    }
    if (!library.loader().owns(javaClass)) {
      return library.types().typeOf(javaClass);
    }
    LibraryClass named = library.names().registered(javaClass);
    if (named != null && named.javaClass() == javaClass) {
      return ClassType.of(named);
    }
    HostClass known = unnamed.get(javaClass);
    if (known == null) {
      HostClass made = new HostClass(library, javaClass);
      known = Objects.requireNonNullElse(unnamed.putIfAbsent(javaClass, made), made);
    }
    return ClassType.of(known);
  }

  @Override
  public Type type(String className) {
    return type(library.loader().load(className));
  }

  /** Returns the IR's type for the unboxed values of a type that has members. */
  Type erasure(Type owner) {
    if (owner instanceof ClassType named) {
      return type(Objects.requireNonNull(named.symbol().javaClass()));
    }
    return switch ((BuiltinType) owner) {
      case INT8, UINT8, INT16, UINT16, UINT32 -> BuiltinType.INT;
      case UINT64 -> BuiltinType.LONG;
      case DECIMAL -> type(LibraryLoader.DECIMAL);
      default -> owner;
    };
  }

  @Override
  public MethodSymbol method(String className, String name, int parameterCount) {
    return find(className, name, parameterCount, null);
  }

  @Override
  public MethodSymbol method(String className, String name, List<Type> parameterTypes) {
    return find(className, name, parameterTypes.size(), parameterTypes);
  }

  private MethodSymbol find(String className, String name, int count, @Nullable List<Type> wanted) {
    List<Object> key = List.of(className, name, wanted == null ? count : wanted);
    MethodSymbol found = methods.get(key);
    if (found != null) {
      return found;
    }
    boolean isConstructor = name.equals(MethodSymbol.CONSTRUCTOR);
    for (Class<?> holder = library.loader().load(className);
        holder != null && found == null;
        holder = isConstructor ? null : holder.getSuperclass()) {
      for (Executable candidate :
          isConstructor ? holder.getDeclaredConstructors() : holder.getDeclaredMethods()) {
        if ((isConstructor || candidate.getName().equals(name)) && fits(candidate, count, wanted)) {
          if (found != null) {
            throw new IllegalArgumentException(key + " is ambiguous");
          }
          found = method(candidate);
        }
      }
    }
    if (found == null) {
      throw new IllegalArgumentException("The run-time library has no " + key);
    }
    methods.put(key, found);
    return found;
  }

  private boolean fits(Executable candidate, int count, @Nullable List<Type> wanted) {
    Class<?>[] all = candidate.getParameterTypes();
    return !candidate.isSynthetic()
        && !isPrivate(candidate.getModifiers())
        && all.length - budgets(all) == count
        && (wanted == null || wanted.equals(parameterTypes(candidate)));
  }

  @Override
  public MethodSymbol method(Executable member) {
    MethodSymbol known = methods.get(member);
    if (known != null) {
      return known;
    }
    int flags = member.getModifiers();
    Set<Modifier> modifiers = Set.of(Modifier.PUBLIC);
    if (isStatic(flags)) {
      modifiers = Set.of(Modifier.PUBLIC, Modifier.STATIC);
    } else if (member instanceof Method && !isFinal(flags)) {
      modifiers = Set.of(Modifier.PUBLIC, isAbstract(flags) ? Modifier.ABSTRACT : Modifier.VIRTUAL);
    }
    MethodSymbol made =
        MethodSymbol.builder(
                type(member.getDeclaringClass()),
                member instanceof Method ? member.getName() : MethodSymbol.CONSTRUCTOR)
            .modifiers(modifiers)
            .signature(
                parameterTypes(member),
                member instanceof Method method ? type(method.getReturnType()) : BuiltinType.VOID)
            .javaMember(member)
            .build();
    // A host's method must not be kept, since its class may be unloaded.
    return JavaTypes.outlivesCompiler(member.getDeclaringClass())
        ? Objects.requireNonNullElse(methods.putIfAbsent(member, made), made)
        : made;
  }

  /** Returns the types of the arguments that the IR passes. */
  List<Type> parameterTypes(Executable member) {
    Class<?>[] all = member.getParameterTypes();
    List<Type> types = new ArrayList<>();
    for (int i = budgets(all); i < all.length; i++) {
      types.add(type(all[i]));
    }
    return types;
  }

  private int budgets(Class<?>[] parameters) {
    return parameters.length > 0 && library.loader().isBudget(parameters[0]) ? 1 : 0;
  }

  @Override
  public FieldSymbol field(String className, String name) {
    String key = className + "." + name;
    FieldSymbol known = fields.get(key);
    if (known != null) {
      return known;
    }
    try {
      Field field = library.loader().load(className).getField(name);
      Set<Modifier> modifiers = new HashSet<>(List.of(Modifier.PUBLIC));
      if (isStatic(field.getModifiers())) {
        modifiers.add(Modifier.STATIC);
      }
      if (isFinal(field.getModifiers())) {
        modifiers.add(Modifier.READONLY);
      }
      FieldSymbol made =
          new FieldSymbol(
              type(field.getDeclaringClass()), name, modifiers, type(field.getType()), field);
      return Objects.requireNonNullElse(fields.putIfAbsent(key, made), made);
    } catch (NoSuchFieldException e) {
      throw new IllegalArgumentException("The run-time library has no " + key, e);
    }
  }

  @Override
  public Class<?> definingClass(ClassInfo type) {
    return type.definition() instanceof LibraryClass named
        ? named.definingClass()
        : Objects.requireNonNull(type.javaClass());
  }

  @Override
  public @Nullable MethodSymbol view(ClassInfo type) {
    if (type instanceof LibraryClass named && named.definingClass().isInterface()) {
      for (ClassFile.Member member : library.loader().classFile(named.definingClass()).members()) {
        if (member.name().equals("of") && member.descriptor().startsWith("(Ljava/lang/Object;)")) {
          return method(library.loader().executable(named.definingClass(), member));
        }
      }
    }
    return null;
  }
}
