package org.cblang.internal.host;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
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

  private final Constants constants;
  private final LibraryLoader loader;
  private final LibraryNames names = new LibraryNames(this);
  private final JavaTypes types = new JavaTypes(this);
  private final JavaRuntime runtime = new JavaRuntime(this);
  private final Environment environment = new JavaEnvironment(this, new HostScope());
  private final Map<String, List<LibraryMembers.Holder>> holders = new HashMap<>();

  /** The keys of the classes that have extension methods, by namespace. */
  private final Map<String, Set<String>> extensionClasses = new HashMap<>();

  private @Nullable Gaps gaps;

  private final Map<Object, LibraryMembers> members = new ConcurrentHashMap<>();
  private final Set<String> omissions = ConcurrentHashMap.newKeySet();

  /** Starts an empty library, whose packages are beside that of {@code constants}. */
  public Library(Constants constants) {
    this.constants = constants;
    loader = new LibraryLoader(constants.getClass());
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
  public Library namespaces(String... empty) {
    names.namespaces().addAll(List.of(empty));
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
      if (LibraryNames.keyword(builtin.toString()) == builtin && builtin != BuiltinType.VOID) {
        all.add(builtin);
      }
    }
    for (String key : names.keys()) {
      all.add(Objects.requireNonNull(names.byKey(key)));
    }
    return List.copyOf(all);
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
    if (!names.keys().contains(key)) {
      names.register(key, holder.className(), LibraryNames.Entry.Form.EXTENSIONS);
    }
    String namespace = key.substring(0, Math.max(0, key.lastIndexOf('.')));
    extensionClasses.putIfAbsent(namespace, new LinkedHashSet<>());
    Objects.requireNonNull(extensionClasses.get(namespace)).add(key);
    addHolder(key, holder);
  }

  LibraryLoader loader() {
    return loader;
  }

  LibraryNames names() {
    return names;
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
      if (names.hasOwnClass(key)) {
        all.add(new LibraryMembers.Holder(named.className(), false, null));
      }
    } else if (owner == BuiltinType.DECIMAL && names.keys().contains("System.Decimal")) {
      all.add(new LibraryMembers.Holder(LibraryLoader.DECIMAL, false, null));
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
    ClassType holder = names.functions();
    return holder == null ? null : members(holder);
  }

  /** Returns the members of those classes of a namespace that have extension methods. */
  List<LibraryMembers> extensionClasses(String namespace) {
    List<LibraryMembers> found = new ArrayList<>();
    for (String key : extensionClasses.getOrDefault(namespace, Set.of())) {
      found.add(members(Objects.requireNonNull(names.byKey(key))));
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
}
