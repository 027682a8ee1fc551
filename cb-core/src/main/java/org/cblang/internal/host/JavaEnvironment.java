package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isStatic;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.cblang.internal.types.Types;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A library and what a host exposed, both read by reflection as scripts come to use them. */
final class JavaEnvironment implements Environment {
  private final Library library;
  private final HostScope host;
  private final JavaTypes types;
  private final UsableMembers usable;

  JavaEnvironment(Library library, HostScope host) {
    this.library = library;
    this.host = host;
    this.types = library.types();
    this.usable = new UsableMembers(library, host);
  }

  Library library() {
    return library;
  }

  HostScope host() {
    return host;
  }

  @Override
  public boolean hasNamespace(String namespace) {
    return library.namespaces().contains(namespace);
  }

  @Override
  public @Nullable Type findType(String namespace, String name, int arity) {
    Type type = namespace.isEmpty() ? host.namedTypes.get(name) : null;
    if (type == null) {
      type = library.findType(namespace, name);
    }
    if (type == null && namespace.isEmpty()) {
      type = host.mentionedTypes.get(name);
    }
    int parameters = type instanceof ClassType named ? named.symbol().typeParameters().size() : 0;
    return parameters == arity ? type : null;
  }

  @Override
  public @Nullable Type findNestedType(Type outer, String name) {
    Class<?> nested = nestedClass(outer, name);
    return nested != null && host.isExposed(nested) ? types.typeOf(nested) : null;
  }

  private static @Nullable Class<?> nestedClass(Type outer, String name) {
    if (outer instanceof ClassType named && named.symbol() instanceof JavaClass symbol) {
      for (Class<?> nested : symbol.javaClass().getClasses()) {
        if (nested.getSimpleName().equals(name)) {
          return nested;
        }
      }
    }
    return null;
  }

  @Override
  public Collection<String> typeNames(String namespace) {
    Set<String> names = new TreeSet<>(library.typeNames(namespace));
    if (namespace.isEmpty()) {
      names.addAll(host.namedTypes.keySet());
    }
    return names;
  }

  @Override
  public Collection<String> namespaces() {
    List<String> names = new ArrayList<>(library.namespaces());
    names.remove("");
    return names;
  }

  @Override
  public List<MemberSymbol> members(Type owner, String name) {
    return usable.members(owner, name);
  }

  @Override
  public Collection<String> memberNames(Type owner) {
    return usable.names(owner);
  }

  @Override
  public List<MethodSymbol> interfaceMethods(ClassSymbol javaInterface) {
    JavaClass symbol = (JavaClass) javaInterface;
    // Sorted, because reflection's order varies and the same source must give the same bytes.
    Set<String> names = new TreeSet<>();
    for (Method method : symbol.javaClass().getMethods()) {
      names.add(method.getName());
    }
    List<MethodSymbol> methods = new ArrayList<>();
    for (String name : names) {
      for (MemberSymbol member : symbol.members().find(name)) {
        if (member instanceof MethodSymbol method
            && method.name().equals(name)
            && isImplementable(method)) {
          methods.add(method);
        }
      }
    }
    return methods;
  }

  /** An interface may repeat {@code equals} and its kin, which every class already has. */
  private static boolean isImplementable(MethodSymbol method) {
    Executable member = Objects.requireNonNull(method.javaMember());
    boolean isObjects =
        switch (member.getName()) {
          case "toString", "hashCode" -> member.getParameterCount() == 0;
          case "equals" -> method.erasedParameterTypes().equals(List.of(BuiltinType.OBJECT));
          default -> false;
        };
    return !isStatic(member.getModifiers()) && !(isObjects && isAbstract(member.getModifiers()));
  }

  @Override
  public List<MethodSymbol> functions(String name) {
    MemberTable stock = library.functions();
    if (stock == null && host.functionHolders.isEmpty()) {
      return List.of();
    }
    List<MethodSymbol> functions = new ArrayList<>();
    if (stock != null) {
      addFunctions(stock, name, functions);
    }
    for (JavaClass holder : host.functionHolders) {
      addFunctions(holder.members(), name, functions);
    }
    return functions;
  }

  private static void addFunctions(MemberTable table, String name, List<MethodSymbol> functions) {
    for (MemberSymbol member : table.find(name)) {
      if (member instanceof MethodSymbol method && method.isStatic()) {
        functions.add(method);
      }
    }
  }

  @Override
  public @Nullable GlobalSymbol global(String name) {
    return host.globals.get(name);
  }

  @Override
  public @Nullable MethodSymbol callable(GlobalSymbol global) {
    return host.callables.get(global);
  }

  @Override
  public Collection<String> globalNames() {
    Set<String> names = new TreeSet<>();
    MemberTable stock = library.functions();
    if (stock != null) {
      names.addAll(stock.names());
    }
    for (JavaClass holder : host.functionHolders) {
      names.addAll(holder.members().names());
    }
    names.removeIf(name -> functions(name).isEmpty());
    names.addAll(host.globals.keySet());
    return names;
  }

  @Override
  public @Nullable Absence absence(Type owner, String name) {
    Class<?> nested = nestedClass(owner, name);
    if (nested != null && !library.owns(nested)) {
      return new Absence(true, "the host must add expose(" + nested.getCanonicalName() + ".class)");
    }
    return usable.absence(owner, name);
  }

  @Override
  public @Nullable Absence absence(String name) {
    Library.Gaps gaps = library.gaps();
    return gaps == null ? null : gaps.ofName(name);
  }

  @Override
  public Object constantValue(FieldSymbol field) {
    return Objects.requireNonNull(
        Signatures.constantValue(Objects.requireNonNull(field.javaField())));
  }

  @Override
  public Type typeOf(java.lang.reflect.Type javaType) {
    return types.typeOf(javaType);
  }

  @Override
  public boolean isValueType(Type type) {
    return type instanceof ClassType named
        && named.symbol() instanceof JavaClass symbol
        && library.isValueClass(symbol.javaClass());
  }

  @Override
  public ClassType exceptionType() {
    return library.exceptionType();
  }

  @Override
  public MethodSymbol helper(Helper helper) {
    return library.helper(helper);
  }

  @Override
  public @Nullable Type elementType(ClassType collection) {
    ClassType iterable = Types.asSupertype(collection, types.symbol(Iterable.class));
    if (iterable != null) {
      return argument(iterable, 0);
    }
    ClassType map = Types.asSupertype(collection, types.symbol(Map.class));
    JavaClass entry = library.mapEntry();
    return map == null || entry == null
        ? null
        : new ClassType(entry, List.of(argument(map, 0), argument(map, 1)));
  }

  private static Type argument(ClassType type, int index) {
    return type.arguments().isEmpty()
        ? BuiltinType.OBJECT
        : Types.upperBound(type.arguments().get(index));
  }
}
