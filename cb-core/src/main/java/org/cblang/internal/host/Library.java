package org.cblang.internal.host;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.host.declarations.ClassFile;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.WellKnownType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Says which Java classes make up a dialect's library. Describe it on one thread, through {@link
 * #area}, then call {@link #environment}; from then on it is thread-safe.
 */
public final class Library {
  /** Knows what scripts may expect of a library, but will not find in it. */
  public interface Gaps {
    /** Explains a missing member; null if there is nothing to say. */
    @Nullable Absence ofMember(Type owner, String name);

    /** Explains a missing type or namespace; null if there is nothing to say. */
    @Nullable Absence ofName(String name);
  }

  /** Reads the library's constants, from within the module that has them. */
  public interface Constants {
    /** Returns a static field's value: for an enum its number, for a decimal a BigDecimal. */
    Object valueOf(Field field);
  }

  /** A registered class, whose symbol is made when it is first named. */
  static final class Entry {
    enum Form {
      TYPE,
      STATIC,
      UNNAMED,
      FUNCTIONS,
      /** A static class all of whose members are in holders. */
      EXTENSIONS
    }

    private final String key;
    private final String className;
    private final Form form;
    private @Nullable LibraryClass symbol;

    Entry(String key, String className, Form form) {
      this.key = key;
      this.className = className;
      this.form = form;
    }

    synchronized LibraryClass symbol(Library library) {
      if (symbol == null) {
        symbol =
            new LibraryClass(library, key, className, form != Form.TYPE && form != Form.UNNAMED);
      }
      return symbol;
    }
  }

  static final String DECIMAL = "library.numbers.CbDecimal";

  private static final String GENERIC = "System.Collections.Generic.";

  private final Constants constants;
  private final String root;
  private final JavaTypes types = new JavaTypes(this);
  private final JavaRuntime runtime = new JavaRuntime(this);
  private final Environment environment = new JavaEnvironment(this, new HostScope());

  private final Map<String, Entry> byKey = new LinkedHashMap<>();
  private final Map<String, Entry> byClassName = new ConcurrentHashMap<>();
  private final Map<String, BuiltinType> aliases = new LinkedHashMap<>();
  private final Map<String, String> keysBySimpleName = new HashMap<>();
  private final Set<String> namespaces = new LinkedHashSet<>();
  private final Map<String, List<LibraryMembers.Holder>> holders = new HashMap<>();
  private final Set<String> extensionClasses = new LinkedHashSet<>();
  private @Nullable Entry functions;
  private @Nullable Gaps gaps;

  private final Map<Object, LibraryMembers> members = new ConcurrentHashMap<>();
  private final Map<Class<?>, ClassFile> classFiles = new ConcurrentHashMap<>();
  private final Map<Class<?>, Method[]> declaredMethods = new ConcurrentHashMap<>();
  private final Set<String> omissions = ConcurrentHashMap.newKeySet();

  /** Starts an empty library, whose packages are beside that of {@code constants}. */
  public Library(Constants constants) {
    this.constants = constants;
    String beside = constants.getClass().getPackageName();
    root = beside.substring(0, beside.lastIndexOf('.') + 1);
  }

  /** Starts adding the classes of an area, such as {@code text}. */
  public Area area(String name) {
    return new Area(this, "library." + name);
  }

  /** Starts adding the classes of a package that the areas stand on, such as {@code runtime}. */
  public Area foundation(String packageName) {
    return new Area(this, packageName);
  }

  /** Adds namespaces that have no types. */
  public Library namespaces(String... names) {
    namespaces.addAll(List.of(names));
    return this;
  }

  public Library gaps(Gaps gaps) {
    this.gaps = gaps;
    return this;
  }

  /** Returns the library with nothing of the host in it. */
  public Environment environment() {
    return environment;
  }

  /** Returns every type that has members, the built-in ones first, for tests and the manual. */
  public List<Type> allTypes() {
    Set<Type> all = new LinkedHashSet<>();
    for (BuiltinType builtin : BuiltinType.values()) {
      if (keyword(builtin.toString()) == builtin && builtin != BuiltinType.VOID) {
        all.add(builtin);
      }
    }
    for (String key : byKey.keySet()) {
      all.add(Objects.requireNonNull(byKey(key)));
    }
    return List.copyOf(all);
  }

  void register(String key, String className, Entry.Form form) {
    Entry entry = new Entry(key, className, form);
    byKey.put(key, entry);
    byClassName.put(className, entry);
    index(key, form != Entry.Form.UNNAMED);
    functions = form == Entry.Form.FUNCTIONS ? entry : functions;
  }

  void alias(String fullName, String keyword) {
    aliases.put(fullName, Objects.requireNonNull(keyword(keyword), keyword));
    index(fullName, true);
  }

  private void index(String key, boolean isNamed) {
    int dot = key.lastIndexOf('.');
    keysBySimpleName.put(key.substring(dot + 1), key);
    if (isNamed && dot > 0) {
      namespaces.add(key.substring(0, dot));
    }
  }

  void addHolder(String owner, LibraryMembers.Holder holder) {
    List<LibraryMembers.Holder> known = holders.get(owner);
    if (known == null) {
      known = new ArrayList<>();
      holders.put(owner, known);
    }
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).className().equals(holder.className())) {
        return;
      }
    }
    known.add(holder);
  }

  void addExtensions(String key, LibraryMembers.Holder holder) {
    if (!byKey.containsKey(key)) {
      register(key, holder.className(), Entry.Form.EXTENSIONS);
    }
    extensionClasses.add(key);
    addHolder(key, holder);
  }

  JavaTypes types() {
    return types;
  }

  JavaRuntime runtime() {
    return runtime;
  }

  @Nullable Gaps gaps() {
    return gaps;
  }

  Set<String> namespaces() {
    return namespaces;
  }

  /** Returns the registered names, such as {@code System.Lazy`1}, that scripts can write. */
  List<String> namedKeys() {
    List<String> keys = new ArrayList<>(aliases.keySet());
    for (String key : byKey.keySet()) {
      if (isNamed(key)) {
        keys.add(key);
      }
    }
    return keys;
  }

  boolean hasTypeNamed(String name) {
    for (int arity = 0; arity <= 2; arity++) {
      String key = keysBySimpleName.get(key(name, arity));
      if (key != null && isNamed(key)) {
        return true;
      }
    }
    return false;
  }

  boolean isNamed(String key) {
    Entry entry = byKey.get(key);
    return aliases.containsKey(key)
        || (entry != null
            && entry.form != Entry.Form.UNNAMED
            && entry.form != Entry.Form.FUNCTIONS);
  }

  @Nullable Type byKey(String key) {
    BuiltinType builtin = aliases.get(key);
    Entry entry = byKey.get(key);
    if (builtin != null || entry == null) {
      return builtin;
    }
    return entry.className.equals(DECIMAL) ? BuiltinType.DECIMAL : ClassType.of(entry.symbol(this));
  }

  /** Finds a type by its name within its namespace, as signatures write it. */
  @Nullable Type bySimpleName(String name) {
    String key = keysBySimpleName.get(name);
    return key == null ? null : byKey(key);
  }

  @Nullable ClassInfo wellKnown(WellKnownType type) {
    return ClassInfo.of(byKey(key(type.fullName(), type.arity())));
  }

  static String key(String fullName, int arity) {
    return arity == 0 ? fullName : fullName + "`" + arity;
  }

  static @Nullable WellKnownType wellKnownAs(String key) {
    if (key.startsWith("System.ValueTuple`")) {
      return WellKnownType.VALUE_TUPLE;
    }
    for (WellKnownType type : WellKnownType.values()) {
      if (key.startsWith(type.fullName()) && key.equals(key(type.fullName(), type.arity()))) {
        return type;
      }
    }
    return null;
  }

  static @Nullable BuiltinType keyword(String word) {
    return switch (word) {
      case "void" -> BuiltinType.VOID;
      case "bool" -> BuiltinType.BOOL;
      case "char" -> BuiltinType.CHAR;
      case "sbyte" -> BuiltinType.INT8;
      case "byte" -> BuiltinType.UINT8;
      case "short" -> BuiltinType.INT16;
      case "ushort" -> BuiltinType.UINT16;
      case "int" -> BuiltinType.INT;
      case "uint" -> BuiltinType.UINT32;
      case "long" -> BuiltinType.LONG;
      case "ulong" -> BuiltinType.UINT64;
      case "float" -> BuiltinType.FLOAT;
      case "double" -> BuiltinType.DOUBLE;
      case "decimal" -> BuiltinType.DECIMAL;
      case "string" -> BuiltinType.STRING;
      case "object" -> BuiltinType.OBJECT;
      default -> null;
    };
  }

  /** Returns the JDK's interface that a type of the library is; null for most. */
  static @Nullable Class<?> jdkInterface(String key) {
    return switch (key) {
      case GENERIC + "IEnumerable`1" -> Iterable.class;
      case GENERIC + "ICollection`1" -> Collection.class;
      case GENERIC + "IList`1" -> List.class;
      case GENERIC + "ISet`1" -> Set.class;
      case GENERIC + "IDictionary`2" -> Map.class;
      default -> null;
    };
  }

  /** Returns the library's symbol for a Java class; null if the class is the host's. */
  @Nullable LibraryClass symbol(Class<?> javaClass) {
    if (owns(javaClass)) {
      String className = javaClass.getName().substring(root.length());
      if (!byClassName.containsKey(className)) {
        byClassName.putIfAbsent(className, strayEntry(javaClass, className));
      }
      return Objects.requireNonNull(byClassName.get(className)).symbol(this);
    }
    Entry entry =
        switch (javaClass.getName()) {
          case "java.lang.Iterable" -> byKey.get(GENERIC + "IEnumerable`1");
          case "java.util.Collection" -> byKey.get(GENERIC + "ICollection`1");
          case "java.util.List" -> byKey.get(GENERIC + "IList`1");
          case "java.util.Set" -> byKey.get(GENERIC + "ISet`1");
          case "java.util.Map" -> byKey.get(GENERIC + "IDictionary`2");
          default -> null;
        };
    return entry == null ? null : entry.symbol(this);
  }

  /** A member's Java signature may mention a class that this dialect does not register. */
  private static Entry strayEntry(Class<?> javaClass, String className) {
    String name = javaClass.getSimpleName();
    name = name.startsWith("Cb") ? name.substring("Cb".length()) : name;
    return new Entry(
        key(name, javaClass.getTypeParameters().length), className, Entry.Form.UNNAMED);
  }

  @SuppressWarnings("ReferenceEquality") // An entry has only identity.
  @Nullable LibraryClass registered(Class<?> javaClass) {
    Entry entry =
        owns(javaClass) ? byClassName.get(javaClass.getName().substring(root.length())) : null;
    return entry != null && byKey.get(entry.key) == entry ? entry.symbol(this) : null;
  }

  boolean owns(Class<?> javaClass) {
    String name = javaClass.getName();
    return name.startsWith(root)
        && (name.startsWith("library.", root.length())
            || name.startsWith("runtime.", root.length())
            || name.startsWith("exception.", root.length()));
  }

  boolean lendsMembers(Class<?> superclass) {
    return owns(superclass) && registered(superclass) == null && !isFoundation(superclass);
  }

  /** Tells whether a class is the runtime's, whose Java members are for compiled code alone. */
  boolean isFoundation(Class<?> javaClass) {
    return javaClass.getName().startsWith("runtime.", root.length());
  }

  boolean isBudget(Class<?> javaClass) {
    return is(javaClass, "runtime.Budget");
  }

  boolean isHiddenParameter(Class<?> javaClass) {
    return isBudget(javaClass) || is(javaClass, "runtime.RuntimeType");
  }

  boolean is(Class<?> javaClass, String className) {
    String name = javaClass.getName();
    return name.length() == root.length() + className.length()
        && name.endsWith(className)
        && name.startsWith(root);
  }

  /** Returns the members that the library declares for a built-in type or a library class. */
  LibraryMembers members(Type owner) {
    LibraryMembers known = members.get(owner);
    if (known != null) {
      return known;
    }
    List<LibraryMembers.Holder> all = new ArrayList<>();
    String key = owner.toString();
    if (ClassInfo.of(owner) instanceof LibraryClass named) {
      key = named.key();
      if (!byKey.containsKey(key)
          || Objects.requireNonNull(byKey.get(key)).form != Entry.Form.EXTENSIONS) {
        all.add(new LibraryMembers.Holder(named.className(), false, null));
      }
    } else if (owner == BuiltinType.DECIMAL && byClassName.containsKey(DECIMAL)) {
      all.add(new LibraryMembers.Holder(DECIMAL, false, null));
      all.addAll(holders.getOrDefault("System.Decimal", List.of()));
    }
    all.addAll(holders.getOrDefault(key, List.of()));
    // The small dialects' own classes have no namespace, and may have names in lower case.
    boolean anyCase =
        owner instanceof ClassType named
            && key.indexOf('.') < 0
            && named.symbol().modifiers().contains(Modifier.STATIC);
    return remember(owner, new LibraryMembers(this, owner, all, anyCase));
  }

  /** Returns the members that the library gives to a JDK class; null if it gives none. */
  @Nullable LibraryMembers addedMembers(JavaClass symbol) {
    Class<?> javaClass = symbol.javaClass();
    List<LibraryMembers.Holder> added = holders.get(javaClass.getName());
    LibraryMembers known = added == null ? null : members.get(javaClass);
    return added == null || known != null
        ? known
        : remember(javaClass, new LibraryMembers(this, ClassType.of(symbol), added, true));
  }

  private LibraryMembers remember(Object key, LibraryMembers made) {
    return Objects.requireNonNullElse(members.putIfAbsent(key, made), made);
  }

  @Nullable LibraryMembers functions() {
    return functions == null ? null : members(ClassType.of(functions.symbol(this)));
  }

  /** Returns the members of those classes of a namespace that have extension methods. */
  List<LibraryMembers> extensionClasses(String namespace) {
    List<LibraryMembers> found = new ArrayList<>();
    for (String key : extensionClasses) {
      if (key.lastIndexOf('.') == namespace.length() && key.startsWith(namespace)) {
        found.add(members(Objects.requireNonNull(byKey(key))));
      }
    }
    return found;
  }

  /** Notes what was left out because it names a type that this library lacks. */
  void noteOmission(String reason) {
    omissions.add(reason);
  }

  /** Returns why members and supertypes have been left out so far, for a test to read. */
  public Set<String> omissions() {
    return Set.copyOf(omissions);
  }

  Object constantValue(Field field) {
    return constants.valueOf(field);
  }

  ClassFile classFile(Class<?> javaClass) {
    ClassFile known = classFiles.get(javaClass);
    if (known == null) {
      known = ClassFile.of(javaClass);
      classFiles.put(javaClass, known);
    }
    return known;
  }

  Executable executable(Class<?> holder, ClassFile.Member member) {
    boolean isConstructor = member.name().equals("<init>");
    if (!isConstructor && !declaredMethods.containsKey(holder)) {
      declaredMethods.put(holder, holder.getDeclaredMethods());
    }
    for (Executable candidate :
        isConstructor
            ? holder.getDeclaredConstructors()
            : Objects.requireNonNull(declaredMethods.get(holder))) {
      if ((isConstructor || candidate.getName().equals(member.name()))
          && descriptor(candidate).equals(member.descriptor())) {
        return candidate;
      }
    }
    throw new IllegalStateException(holder + " differs from its class file in " + member.name());
  }

  private static String descriptor(Executable member) {
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : member.getParameterTypes()) {
      descriptor.append(parameter.descriptorString());
    }
    Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
    return descriptor.append(')').append(result.descriptorString()).toString();
  }

  Class<?> load(String className) {
    return loadBinary(className.startsWith("java.") ? className : root + className);
  }

  Class<?> loadBinary(String binaryName) {
    try {
      return Class.forName(binaryName, false, constants.getClass().getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("The library's class " + binaryName + " is missing", e);
    }
  }
}
