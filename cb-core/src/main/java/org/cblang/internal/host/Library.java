package org.cblang.internal.host;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.host.Environment.Absence;
import org.cblang.internal.host.Environment.Helper;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Says which Java classes make up a dialect's library. Classes are given by simple name, so that a
 * new JVM loads only those that a script uses. Describe the library on one thread, then call {@link
 * #environment}; from then on it is thread-safe.
 */
public final class Library {
  /** Knows what scripts may expect of a library, but will not find in it. */
  public interface Gaps {
    /** Explains a missing member; null if there is nothing to say. */
    @Nullable Absence ofMember(Type owner, String name);

    /** Explains a missing type or namespace; null if there is nothing to say. */
    @Nullable Absence ofName(String name);
  }

  private static final String EXCEPTION_PREFIX = "Cb";

  private final Class<?> helpers;
  private final Class<?> exceptionRoot;
  private final Class<?> runtime;
  private final JavaTypes types = new JavaTypes(this);

  /** By namespace and name: a built-in type, or the binary name of a Java class. */
  private final Map<String, Map<String, Object>> namespaces = new LinkedHashMap<>();

  private final Map<String, String> fullNames = new HashMap<>();
  private final Set<String> staticClasses = new HashSet<>();
  private final Set<String> valueClasses = new HashSet<>();
  private final Map<Object, List<String>> standIns = new HashMap<>();
  private final Map<Type, String> statics = new HashMap<>();
  private final Map<Type, MemberTable> addedMembers = new ConcurrentHashMap<>();
  private @Nullable String functions;
  private @Nullable String entryClass;
  private @Nullable Gaps gaps;

  /**
   * Starts an empty library.
   *
   * @param helpers has the static {@link Helper} methods; its package holds the library's classes
   * @param exceptionRoot the root of the exceptions, whose package holds the others
   * @param runtime any class of the package whose types are hidden parameters
   */
  public Library(Class<?> helpers, Class<?> exceptionRoot, Class<?> runtime) {
    this.helpers = helpers;
    this.exceptionRoot = exceptionRoot;
    this.runtime = runtime;
  }

  /** Starts adding the classes of a package below the library's own, such as {@code text}. */
  public Area area(String name) {
    return new Area(this, name);
  }

  /** Adds a class that has instances. */
  public Library type(String fullName, String simpleName) {
    return name(fullName, binaryName(simpleName));
  }

  /** Adds a class that .NET has as a struct or an enum, so that null does not convert to it. */
  public Library valueType(String fullName, String simpleName) {
    valueClasses.add(binaryName(simpleName));
    return type(fullName, simpleName);
  }

  /** Adds a class that has only static members. */
  public Library staticType(String fullName, String simpleName) {
    staticClasses.add(binaryName(simpleName));
    return type(fullName, simpleName);
  }

  /** Adds exceptions, whose Java classes are named {@code Cb} and then as in .NET. */
  public Library exceptions(String namespace, String... names) {
    for (String name : names) {
      name(namespace + "." + name, exceptionRoot.getPackageName() + "." + EXCEPTION_PREFIX + name);
    }
    return this;
  }

  /** Adds namespaces that have no types. */
  public Library namespaces(String... names) {
    for (String name : names) {
      namespaces.put(name, new LinkedHashMap<>());
    }
    return this;
  }

  /** Gives a built-in type another name. */
  public Library alias(String fullName, BuiltinType type) {
    return define(fullName, type);
  }

  /** Gives a JDK interface a name. */
  public Library alias(String fullName, Class<?> javaInterface) {
    return name(fullName, javaInterface.getName());
  }

  /** Gives a built-in type instance members: static methods that take the receiver first. */
  public Library instanceMembers(BuiltinType owner, String... simpleNames) {
    standIns.put(owner, List.of(simpleNames));
    return this;
  }

  /** Does the same for a JDK type, wherever the host hands a script one. */
  public Library instanceMembers(Class<?> owner, String simpleName) {
    standIns.put(owner, List.of(simpleName));
    return this;
  }

  /** Gives a built-in type the static members of a class. */
  public Library staticMembers(BuiltinType owner, String simpleName) {
    statics.put(owner, simpleName);
    return this;
  }

  /** Lets scripts call the static methods of a class by their bare names. */
  public Library functions(String simpleName) {
    functions = simpleName;
    staticClasses.add(binaryName(simpleName));
    return this;
  }

  /** Sets the generic class in which {@code foreach} yields a map's entries. */
  public Library mapEntries(String simpleName) {
    entryClass = simpleName;
    return this;
  }

  public Library gaps(Gaps gaps) {
    this.gaps = gaps;
    return this;
  }

  /** Returns the library with nothing of the host in it. */
  public Environment environment() {
    return new JavaEnvironment(this, new HostScope());
  }

  private Library name(String fullName, String binaryName) {
    fullNames.put(binaryName, fullName);
    return define(fullName, binaryName);
  }

  private Library define(String fullName, Object definition) {
    int dot = fullName.lastIndexOf('.');
    String namespace = fullName.substring(0, Math.max(dot, 0));
    Map<String, Object> members = namespaces.get(namespace);
    if (members == null) {
      members = new LinkedHashMap<>();
      namespaces.put(namespace, members);
    }
    members.put(fullName.substring(dot + 1), definition);
    return this;
  }

  JavaTypes types() {
    return types;
  }

  @Nullable Gaps gaps() {
    return gaps;
  }

  Set<String> namespaces() {
    return namespaces.keySet();
  }

  Set<String> typeNames(String namespace) {
    return namespaces.getOrDefault(namespace, Map.of()).keySet();
  }

  @Nullable Type findType(String namespace, String name) {
    Object definition = namespaces.getOrDefault(namespace, Map.of()).get(name);
    return definition instanceof String binaryName
        ? types.typeOf(load(binaryName))
        : (Type) definition;
  }

  boolean owns(Class<?> javaClass) {
    return inSamePackage(javaClass, helpers) || inSamePackage(javaClass, exceptionRoot);
  }

  boolean isValueClass(Class<?> javaClass) {
    return valueClasses.contains(javaClass.getName());
  }

  boolean hides(Class<?> javaClass) {
    return inSamePackage(javaClass, runtime);
  }

  private static boolean inSamePackage(Class<?> one, Class<?> other) {
    return one.getPackageName().equals(other.getPackageName());
  }

  String fullName(Class<?> javaClass) {
    String name = fullNames.get(javaClass.getName());
    if (name != null) {
      return name;
    }
    if (!owns(javaClass)) {
      return javaClass.getName().replace('$', '+');
    }
    return javaClass == exceptionRoot ? "System.Exception" : javaClass.getSimpleName();
  }

  Set<Modifier> modifiers(Class<?> javaClass) {
    if (javaClass.isInterface() || (owns(javaClass) && exceptionRoot.isAssignableFrom(javaClass))) {
      return Set.of(Modifier.PUBLIC);
    }
    boolean isStatic = javaClass == helpers || staticClasses.contains(javaClass.getName());
    return Set.of(Modifier.PUBLIC, isStatic ? Modifier.STATIC : Modifier.SEALED);
  }

  /** Returns the members that the library gives to a built-in or JDK type, if it gives any. */
  @Nullable MemberTable addedMembers(Type erased) {
    MemberTable table = addedMembers.get(erased);
    if (table != null) {
      return table;
    }
    List<String> holders =
        standIns.get(erased instanceof ClassType named ? named.symbol().javaClass() : erased);
    if (holders == null && !statics.containsKey(erased)) {
      return null;
    }
    table = new MemberTable();
    if (erased == BuiltinType.OBJECT) {
      LibraryMembers.addConstructors(table, Object.class, new Signatures(types, erased));
    }
    for (String holder : Objects.requireNonNullElse(holders, List.<String>of())) {
      LibraryMembers.addStandIns(table, load(binaryName(holder)), types, erased);
    }
    String holder = statics.get(erased);
    if (holder != null) {
      LibraryMembers.addStatics(table, load(binaryName(holder)), new Signatures(types, erased));
    }
    return Objects.requireNonNullElse(addedMembers.putIfAbsent(erased, table), table);
  }

  @Nullable MemberTable functions() {
    return functions == null ? null : symbol(functions).members();
  }

  @Nullable JavaClass mapEntry() {
    return entryClass == null ? null : symbol(entryClass);
  }

  ClassType exceptionType() {
    return ClassType.of(types.symbol(exceptionRoot));
  }

  MethodSymbol helper(Helper helper) {
    String name =
        switch (helper) {
          case BOOL_TEXT -> "boolText";
          case FLOAT_TEXT -> "floatText";
          case DOUBLE_TEXT -> "doubleText";
          case OBJECT_TEXT -> "objectText";
          case ALIGN -> "align";
          case ENTRIES -> "entries";
          case ITERATOR -> "iterator";
          case HAS_NEXT -> "hasNext";
          case NEXT -> "next";
          case ENUM_NAME -> "enumName";
        };
    Class<?> holder =
        switch (helper) {
          case ITERATOR -> Iterable.class;
          case HAS_NEXT, NEXT -> Iterator.class;
          default -> helpers;
        };
    return (MethodSymbol) types.symbol(holder).members().find(name).get(0);
  }

  private JavaClass symbol(String simpleName) {
    return types.symbol(load(binaryName(simpleName)));
  }

  private String binaryName(String simpleName) {
    return helpers.getPackageName() + "." + simpleName;
  }

  private Class<?> load(String binaryName) {
    try {
      return Class.forName(binaryName, false, helpers.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("The library's class " + binaryName + " is missing", e);
    }
  }
}
