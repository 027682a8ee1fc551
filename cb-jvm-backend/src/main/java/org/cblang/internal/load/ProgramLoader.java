package org.cblang.internal.load;

import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.emit.ClassFiles;
import org.cblang.internal.emit.SharedClasses;
import org.cblang.internal.emit.Sites;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Globals;
import org.cblang.internal.runtime.faults.Faults;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.ScriptObject;
import org.jspecify.annotations.Nullable;

/**
 * The loader of one program, of a set of snippets, or of a few in a {@link LoaderPool}. It resolves
 * the run-time support and what the code names, nothing else.
 */
final class ProgramLoader extends ClassLoader implements Globals {
  /** Grants nothing. One for all programs spares the JVM a table entry for each class they use. */
  private static final ProtectionDomain DOMAIN = new ProtectionDomain(null, null);

  private static final String RUNTIME = Budget.class.getPackageName() + ".";

  static {
    Faults.prepare();
  }

  /** The JVM loads a class's supertypes by recursion, at several kilobytes of stack a level. */
  private static final int MAX_NESTED_DEFINITIONS = 8;

  /** Each class comes after its supertypes. Its bytes are dropped once it is defined. */
  private final Map<String, byte[]> undefined = new LinkedHashMap<>();

  private final Map<String, Sites> unwritten = new HashMap<>();
  private final Map<String, Class<?>> linked = new HashMap<>();
  private final Map<String, Object> globals;
  private int nestedDefinitions;
  private int programs;

  /** The loader of the shared code, which also knows the Java classes in that code's signatures. */
  private @Nullable ClassLoader shared;

  ProgramLoader(Map<String, Object> globals) {
    super(null);
    this.globals = globals;
    openSupportTo(this);
  }

  /**
   * Adds one more program, unless there are enough, or it means another class by a name that they
   * use.
   */
  synchronized boolean admit(ClassFiles files, Map<String, Object> moreGlobals, int maxPrograms) {
    if (programs >= maxPrograms) {
      return false;
    }
    for (Map.Entry<String, Class<?>> named : files.linked().entrySet()) {
      Class<?> known = linked.get(named.getKey());
      if (known != null && known != named.getValue()) {
        return false;
      }
    }
    globals.putAll(moreGlobals);
    add(files);
    return true;
  }

  synchronized void add(ClassFiles files) {
    programs++;
    for (String name : files.classNames()) {
      undefined.put(name, Objects.requireNonNull(files.find(name)));
    }
    Sites sites = files.sites();
    if (sites != null) {
      unwritten.put(sites.className(), sites);
    }
    linked.putAll(files.linked());
    SharedClasses used = files.shared();
    shared = used == null ? shared : used.loader();
  }

  /** On the module path, the support packages are exported to generated code alone. */
  static void openSupportTo(ClassLoader loader) {
    Module ours = ProgramLoader.class.getModule();
    if (ours.isNamed()) {
      for (String name : ours.getPackages()) {
        if (name.startsWith(Budget.class.getPackageName())
            || name.startsWith(CbException.class.getPackageName())
            || name.contains(".library")) {
          ours.addExports(name, loader.getUnnamedModule());
        }
      }
    }
  }

  @Override
  public @Nullable Object global(String name) {
    return globals.get(name);
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (name.startsWith(ClassNames.PACKAGE)) {
      Class<?> loaded = findLoadedClass(name);
      Sites sites = unwritten.get(name);
      byte[] bytes = sites != null ? sites.classFile() : undefined.get(name);
      if (loaded == null && bytes != null) {
        loaded = define(name, bytes);
        undefined.remove(name);
        unwritten.remove(name);
      }
      if (loaded != null) {
        return loaded;
      }
    }
    Class<?> named = linked.get(name);
    if (named != null) {
      return named;
    }
    if (name.startsWith(RUNTIME)) {
      return Class.forName(name, false, ScriptObject.class.getClassLoader());
    }
    if (isImplied(name)) {
      return Class.forName(name, false, null);
    }
    if (shared != null) {
      return shared.loadClass(name);
    }
    throw new ClassNotFoundException(name);
  }

  private Class<?> define(String name, byte[] bytes) throws ClassNotFoundException {
    try {
      if (++nestedDefinitions == MAX_NESTED_DEFINITIONS) {
        List<String> names = new ArrayList<>(undefined.keySet());
        for (String earlier : names.subList(0, names.indexOf(name))) {
          loadClass(earlier, false);
        }
      }
      Class<?> defined = defineClass(name, bytes, 0, bytes.length, DOMAIN);
      undefined.remove(name);
      return defined;
    } finally {
      nestedDefinitions--;
    }
  }

  /** Tells whether any generated code may need a class, or the JDK's reflection over that code. */
  private static boolean isImplied(String name) {
    return switch (name) {
      case "java.lang.Object",
          "java.lang.String",
          "java.lang.StringBuilder",
          "java.lang.Class",
          "java.lang.Throwable",
          "java.lang.RuntimeException",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double",
          "java.lang.Number",
          "java.lang.NullPointerException",
          "java.lang.ClassCastException",
          "java.lang.IllegalArgumentException",
          "java.lang.reflect.InvocationTargetException" ->
          true;
      default -> name.startsWith("jdk.internal.reflect.");
    };
  }
}
