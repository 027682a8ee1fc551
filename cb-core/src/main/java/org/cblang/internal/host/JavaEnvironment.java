package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isStatic;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.RuntimeLibrary;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TwinNames;
import org.cblang.internal.model.WellKnownType;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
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
  public boolean hasExposures() {
    return !host.isEmpty();
  }

  @Override
  public boolean hasNamespace(String namespace) {
    return library.names().namespaces().contains(namespace);
  }

  @Override
  public @Nullable Type findType(String namespace, String name, int arity) {
    if (namespace.isEmpty()) {
      Type type = host.type(name);
      if (type instanceof ClassType named && named.symbol().typeParameters().size() == arity) {
        return type;
      }
    }
    String key = LibraryNames.key(namespace.isEmpty() ? name : namespace + "." + name, arity);
    return library.names().isNamed(key) ? library.names().byKey(key) : null;
  }

  @Override
  public @Nullable Type findNestedType(Type outer, String name) {
    if (ClassInfo.of(outer) instanceof LibraryClass named && !named.isExposable()) {
      ClassInfo inner = ClassInfo.of(library.names().byKey(named.key() + "+" + name));
      return inner == null ? null : new ClassType(inner, ((ClassType) outer).arguments());
    }
    Class<?> nested = nestedClass(outer, name);
    return nested != null && host.isExposed(nested) ? library.types().typeOf(nested) : null;
  }

  @Override
  public @Nullable ClassInfo wellKnown(WellKnownType type) {
    return library.names().wellKnown(type);
  }

  @Override
  public List<ClassType> supertypes(Type builtinOrArray) {
    return BuiltinSupertypes.of(library, builtinOrArray);
  }

  private static @Nullable Class<?> nestedClass(Type outer, String name) {
    if (outer instanceof ClassType named
        && named.symbol() instanceof JavaClass symbol
        && symbol.isExposable()) {
      try {
        for (Class<?> nested : symbol.javaClass().getClasses()) {
          if (nested.getSimpleName().equals(name)) {
            return nested;
          }
        }
      } catch (LinkageError incomplete) {
        return null; // Whoever asks for a member is told which class is absent.
      }
    }
    return null;
  }

  @Override
  public Collection<String> typeNames(String namespace) {
    Set<String> names = new TreeSet<>();
    for (String key : library.names().namedKeys()) {
      int dot = key.lastIndexOf('.');
      if (key.substring(0, Math.max(dot, 0)).equals(namespace) && key.indexOf('+') < 0) {
        names.add(LibraryClass.withoutArities(key.substring(dot + 1)));
      }
    }
    if (namespace.isEmpty()) {
      names.addAll(host.typeNames());
    }
    return names;
  }

  @Override
  public Collection<String> namespaces() {
    return Collections.unmodifiableSet(library.names().namespaces());
  }

  @Override
  public List<MemberInfo> members(Type owner, String name) {
    return usable.members(owner, name);
  }

  @Override
  public Collection<String> memberNames(Type owner) {
    return usable.names(owner);
  }

  @Override
  public List<MethodInfo> interfaceMethods(ClassInfo javaInterface) {
    if (!(javaInterface instanceof LibraryClass)) {
      return javaMethods((JavaClass) javaInterface);
    }
    LibraryMembers own = library.members(ClassType.of(javaInterface));
    List<MethodInfo> methods = new ArrayList<>();
    for (String name : own.names()) {
      for (MemberInfo member : own.find(name)) {
        if (member instanceof PropertyInfo property) {
          addIfVirtual(property.getter(), methods);
          addIfVirtual(property.setter(), methods);
        } else if (member instanceof MethodInfo method) {
          addIfVirtual(method, methods);
        }
      }
    }
    return methods;
  }

  @Override
  public List<MethodSymbol> otherDeclarations(MethodInfo interfaceMethod) {
    return interfaceMethod.isHost()
            && ClassInfo.of(interfaceMethod.owner()) instanceof JavaClass symbol
        ? symbol.javaMembers().otherDeclarations(interfaceMethod)
        : List.of();
  }

  private static void addIfVirtual(@Nullable MethodInfo method, List<MethodInfo> methods) {
    if (method != null && (method.is(Modifier.ABSTRACT) || method.is(Modifier.VIRTUAL))) {
      methods.add(method);
    }
  }

  @Override
  public List<MethodInfo> extensionMethods(String namespace, String name) {
    List<MethodInfo> methods = new ArrayList<>();
    for (LibraryMembers members : library.extensionClasses(namespace)) {
      for (MemberInfo member : members.find(name)) {
        if (member instanceof MethodInfo method && method.has(MethodInfo.Trait.EXTENSION)) {
          methods.add(method);
        }
      }
    }
    return methods;
  }

  @Override
  public Collection<String> extensionNames(String namespace) {
    Set<String> names = new TreeSet<>();
    for (LibraryMembers members : library.extensionClasses(namespace)) {
      names.addAll(members.extensionNames());
    }
    return names;
  }

  /** Returns the methods of an interface as Java has them, inherited ones too. */
  static List<MethodInfo> javaMethods(JavaClass symbol) {
    // Sorted, because reflection's order varies and the same source must give the same bytes.
    Set<String> names = new TreeSet<>();
    for (Method method : symbol.javaClass().getMethods()) {
      names.add(method.getName());
    }
    List<MethodInfo> methods = new ArrayList<>();
    for (String name : names) {
      for (MemberInfo member : symbol.javaMembers().find(name)) {
        if (member instanceof MethodInfo method
            && method.name().equals(name)
            && isImplementable(method)) {
          methods.add(method);
        }
      }
    }
    return methods;
  }

  /** An interface may repeat {@code equals} and its kin, which every class already has. */
  private static boolean isImplementable(MethodInfo method) {
    Executable member =
        Objects.requireNonNull(Objects.requireNonNull(method.linkage()).symbol().javaMember());
    boolean isObjects =
        switch (member.getName()) {
          case "toString", "hashCode" -> member.getParameterCount() == 0;
          case "equals" -> Arrays.equals(member.getParameterTypes(), new Class<?>[] {Object.class});
          default -> false;
        };
    return !isStatic(member.getModifiers()) && !(isObjects && isAbstract(member.getModifiers()));
  }

  @Override
  public List<MethodInfo> functions(String name) {
    LibraryMembers stock = library.functions();
    if (stock == null && host.functionHolders.isEmpty()) {
      return List.of();
    }
    List<MethodInfo> functions = new ArrayList<>();
    if (stock != null) {
      addFunctions(stock.find(name), functions);
    }
    for (JavaClass holder : host.functionHolders) {
      addFunctions(holder.javaMembers().find(name), functions);
    }
    return functions;
  }

  private static void addFunctions(List<MemberInfo> members, List<MethodInfo> functions) {
    for (MemberInfo member : members) {
      if (member instanceof MethodInfo method && method.isStatic()) {
        functions.add(method);
      }
    }
  }

  @Override
  public @Nullable GlobalSymbol global(String name) {
    return host.globals.get(name);
  }

  @Override
  public @Nullable MethodInfo callable(GlobalSymbol global) {
    return host.callables.get(global);
  }

  @Override
  public Collection<String> globalNames() {
    Set<String> names = new TreeSet<>();
    LibraryMembers stock = library.functions();
    if (stock != null) {
      names.addAll(stock.names());
    }
    for (JavaClass holder : host.functionHolders) {
      names.addAll(holder.javaMembers().names());
    }
    names.removeIf(name -> functions(name).isEmpty());
    names.addAll(host.globals.keySet());
    return names;
  }

  @Override
  public @Nullable Absence absence(Type owner, String name) {
    Class<?> nested = nestedClass(owner, name);
    if (nested != null) {
      return new Absence(true, usable.howToExpose(nested));
    }
    return usable.absence(owner, name);
  }

  @Override
  public @Nullable Absence absence(String name) {
    String inJdk = TwinNames.inJdk(name);
    Type twin =
        inJdk == null || wellKnown(WellKnownType.NULLABLE) == null
            ? null
            : TwinNames.find(this, inJdk);
    if (twin != null) {
      return new Absence(
          true,
          "write '"
              + twin
              + "', to which it converts, or the host must add expose("
              + inJdk
              + ".class)");
    }
    List<ClassType> namesakes = host.modelTypes.get(name);
    if (namesakes != null && host.type(name) == null) {
      return new Absence(true, howToTellApart(namesakes));
    }
    Library.Gaps gaps = library.gaps();
    return gaps == null ? null : gaps.ofName(name);
  }

  private String howToTellApart(List<ClassType> namesakes) {
    Set<String> spellings = new TreeSet<>();
    for (ClassType type : namesakes) {
      Class<?> outer = ((JavaClass) type.symbol()).javaClass().getDeclaringClass();
      if (outer != null && types.typeOf(outer).equals(host.type(outer.getSimpleName()))) {
        spellings.add("'" + outer.getSimpleName() + "." + type.symbol().name() + "'");
      }
    }
    return "the model has several types of this name; "
        + (spellings.isEmpty()
            ? "the host must name one with exposeAs"
            : "write " + String.join(" or ", spellings));
  }

  @Override
  public boolean isReadOnly(Type hostType) {
    return ClassInfo.of(hostType) instanceof HostClass symbol
        && host.isReadOnly(symbol.javaClass());
  }

  @Override
  public Type accessibleType(Type type) {
    if (type instanceof ArrayType array) {
      Type element = accessibleType(array.element());
      return element == array.element() ? type : new ArrayType(element, array.size());
    }
    return ClassInfo.of(type) instanceof HostClass symbol
            && Exposure.obstacle(symbol.javaClass()) != null
        ? types.typeOf(Exposure.visibleType(symbol.javaClass()))
        : type;
  }

  @Override
  public Type typeOf(java.lang.reflect.Type javaType) {
    return types.typeOf(javaType);
  }

  @Override
  public RuntimeLibrary runtime() {
    return library.runtime();
  }

  @Override
  public @Nullable Type elementType(ClassType collection) {
    ClassType iterable = Supertypes.as(collection, types.symbol(Iterable.class));
    if (iterable != null) {
      return argument(iterable, 0);
    }
    ClassType map = Supertypes.as(collection, types.symbol(Map.class));
    ClassInfo entry = ClassInfo.of(library.names().bySimpleName("KeyValuePair`2"));
    return map == null || entry == null
        ? null
        : new ClassType(entry, List.of(argument(map, 0), argument(map, 1)));
  }

  private static Type argument(ClassType type, int index) {
    return type.arguments().isEmpty()
        ? BuiltinType.OBJECT
        : Substitution.upperBound(type.arguments().get(index));
  }
}
