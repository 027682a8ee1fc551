package org.cblang.internal.host;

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
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.WellKnownType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The library's types by name. A key is a full name with its arity, as {@code System.Lazy`1}. */
final class LibraryNames {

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

  private static final String GENERIC = "System.Collections.Generic.";

  private final Map<String, Entry> byKey = new LinkedHashMap<>();
  private final Map<String, Entry> byClassName = new ConcurrentHashMap<>();
  private final Map<String, BuiltinType> aliases = new LinkedHashMap<>();
  private final Map<String, String> keysBySimpleName = new HashMap<>();
  private final Set<String> namespaces = new LinkedHashSet<>();
  private @Nullable Entry functions;

  private final Library library;

  LibraryNames(Library library) {
    this.library = library;
  }

  Set<String> keys() {
    return byKey.keySet();
  }

  /** Tells whether a type has a Java class of its own, beside the holders of its members. */
  boolean hasOwnClass(String key) {
    Entry entry = byKey.get(key);
    return entry == null || entry.form != Entry.Form.EXTENSIONS;
  }

  @Nullable ClassType functions() {
    return functions == null ? null : ClassType.of(functions.symbol(library));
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
      // The namespaces around a new one exist too.
      while (dot > 0 && namespaces.add(key.substring(0, dot))) {
        dot = key.lastIndexOf('.', dot - 1);
      }
    }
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
    return entry.className.equals(LibraryLoader.DECIMAL)
        ? BuiltinType.DECIMAL
        : ClassType.of(entry.symbol(library));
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
    if (library.loader().owns(javaClass)) {
      String className = library.loader().nameOf(javaClass);
      if (!byClassName.containsKey(className)) {
        byClassName.putIfAbsent(className, strayEntry(javaClass, className));
      }
      return Objects.requireNonNull(byClassName.get(className)).symbol(library);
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
    return entry == null ? null : entry.symbol(library);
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
        library.loader().owns(javaClass)
            ? byClassName.get(library.loader().nameOf(javaClass))
            : null;
    return entry != null && byKey.get(entry.key) == entry ? entry.symbol(library) : null;
  }

  boolean lendsMembers(Class<?> superclass) {
    return library.loader().owns(superclass)
        && registered(superclass) == null
        && !library.loader().isFoundation(superclass);
  }
}
