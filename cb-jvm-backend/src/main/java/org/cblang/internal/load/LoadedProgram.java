package org.cblang.internal.load;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.emit.ClassFiles;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.faults.Faults;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.types.MethodDetails;
import org.cblang.phase.Output;
import org.jspecify.annotations.Nullable;

/** A program's classes in a loader of their own. Thread-safe. */
public final class LoadedProgram {
  private final ClassFiles files;
  private final ProgramLoader loader;
  private @Nullable Adapters adapters;
  private volatile @Nullable Method entryPoint;

  /** The loader has the files already. */
  LoadedProgram(ClassFiles files, ProgramLoader loader) {
    this.files = files;
    this.loader = loader;
  }

  /** Classes are defined when they are first needed. */
  public static LoadedProgram load(Output output, Map<String, Object> globals) {
    return load(output, new ProgramLoader(globals));
  }

  static LoadedProgram load(Output output, ProgramLoader loader) {
    if (!(output instanceof ClassFiles files)) {
      throw new IllegalStateException("only the output of JvmBackend can be loaded");
    }
    loader.add(files);
    return new LoadedProgram(files, loader);
  }

  public boolean hasEntryPoint() {
    return files.entryPoint() != null;
  }

  Allowance limits() {
    return files.metering();
  }

  private synchronized Adapters adapters() {
    if (adapters == null) {
      adapters = new Adapters(limits());
    }
    return adapters;
  }

  /** Calls the entry point, and returns its result if it has one. */
  public @Nullable Object run(String[] arguments) {
    Method method = entryPoint;
    if (method == null) {
      method = findEntryPoint(Objects.requireNonNull(files.entryPoint()));
      entryPoint = method;
    }
    return call(
        method, null, method.getParameterCount() == 0 ? new Object[0] : new Object[] {arguments});
  }

  /** Goes past the launcher class, since defining a class is most of what a small script costs. */
  private Method findEntryPoint(ClassFiles.EntryPoint entry) {
    Class<?>[] parameters =
        entry.takesArguments() ? new Class<?>[] {String[].class} : new Class<?>[0];
    try {
      Method method = define(entry.className()).getDeclaredMethod(entry.methodName(), parameters);
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw new LinkageError("the entry point is damaged", e);
    }
  }

  /** Finds a class by its name in the script, such as {@code Outer.Inner}. */
  public Class<?> classNamed(String name) {
    String binaryName =
        ClassNames.PACKAGE + name.replace('.', '$').replace('+', '$') + files.suffix();
    if (name.startsWith("$") || files.find(binaryName) == null) {
      List<String> names = new ArrayList<>();
      for (Class<?> type : classes()) {
        if (nameOf(type).equals(name.replace('+', '.'))) {
          return type;
        }
        names.add(nameOf(type));
      }
      String hint = Spelling.suggest(name, names);
      throw new IllegalArgumentException(
          "the program has no class named '"
              + name
              + "'; "
              + (hint != null ? hint : "it has " + names));
    }
    return define(binaryName);
  }

  public @Nullable Class<?> functionsClass() {
    return files.functions() == null ? null : classNamed(files.functions());
  }

  /** Returns the classes that the script declares, and the one that holds its functions. */
  public List<Class<?>> classes() {
    List<Class<?>> classes = new ArrayList<>();
    for (String name : files.classNames()) {
      if (!name.startsWith(ClassNames.PACKAGE + "$")) {
        classes.add(define(name));
      }
    }
    return classes;
  }

  /** Runs a class's parameterless constructor, as one call from the host. */
  private Object instantiate(Class<?> type) {
    try {
      return construct(type.getConstructor(), new Object[0]);
    } catch (NoSuchMethodException e) {
      throw cannotMake(type, e);
    }
  }

  Object construct(Constructor<?> constructor, @Nullable Object[] arguments) {
    Budget budget = limits().enter();
    long opened = budget.open();
    try {
      return constructor.newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw Faults.escape(Objects.requireNonNull(e.getCause()), loader);
    } catch (ReflectiveOperationException e) {
      throw cannotMake(constructor.getDeclaringClass(), e);
    } finally {
      budget.close(opened);
    }
  }

  private static IllegalArgumentException cannotMake(Class<?> type, Exception cause) {
    return new IllegalArgumentException(
        "'" + nameOf(type) + "' is abstract or static, or has no public parameterless constructor",
        cause);
  }

  /** Returns a new object of the class that a snippet was compiled to. */
  public Object newSnippet() {
    return instantiate(Objects.requireNonNull(functionsClass()));
  }

  /** Makes an object of a class as an interface. No script code runs unless the class fits. */
  public <T> T newInstance(Class<?> type, Class<T> implemented) {
    if (!implemented.isAssignableFrom(type)) {
      adapters().prepare(type, true, implemented);
    }
    return bind(type, instantiate(type), implemented);
  }

  /** Implements an interface by an object's methods, or by a class's static ones if it is null. */
  public <T> T bind(Class<?> type, @Nullable Object target, Class<T> implemented) {
    return implemented.cast(
        implemented.isInstance(target) ? target : adapters().adapt(type, target, implemented));
  }

  MethodDetails detailsOf(Executable method) {
    return files.detailsOf(method);
  }

  /** Returns a class's name as the script spells it. */
  public static String nameOf(Class<?> type) {
    return ClassNames.scriptName(type.getName()).replace('+', '.');
  }

  static @Nullable Object call(
      Method method, @Nullable Object target, @Nullable Object[] arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw Faults.escape(Objects.requireNonNull(e.getCause()));
    } catch (IllegalAccessException e) {
      throw new LinkageError("a generated method is not public", e);
    }
  }

  private Class<?> define(String binaryName) {
    try {
      return loader.loadClass(binaryName);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("a generated class is missing", e);
    }
  }
}
