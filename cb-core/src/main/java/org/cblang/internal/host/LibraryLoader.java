package org.cblang.internal.host;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.host.declarations.ClassFile;

/** Finds the library's Java classes, which are named from {@code org.cblang.internal} on. */
final class LibraryLoader {

  static final String DECIMAL = "library.numbers.CbDecimal";
  private final Class<?> anchor;
  private final String root;
  private final Map<Class<?>, ClassFile> classFiles = new ConcurrentHashMap<>();
  private final Map<Class<?>, Method[]> declaredMethods = new ConcurrentHashMap<>();

  /** The library's packages are beside that of {@code anchor}. */
  LibraryLoader(Class<?> anchor) {
    this.anchor = anchor;
    String beside = anchor.getPackageName();
    root = beside.substring(0, beside.lastIndexOf('.') + 1);
  }

  /** Returns the name by which {@link #load} finds one of the library's classes. */
  String nameOf(Class<?> javaClass) {
    return javaClass.getName().substring(root.length());
  }

  boolean owns(Class<?> javaClass) {
    String name = javaClass.getName();
    return name.startsWith(root)
        && (name.startsWith("library.", root.length())
            || name.startsWith("runtime.", root.length())
            || name.startsWith("exception.", root.length()));
  }

  /** Tells whether a class is the runtime's, whose Java members are for compiled code alone. */
  boolean isFoundation(Class<?> javaClass) {
    return javaClass.getName().startsWith("runtime.", root.length());
  }

  boolean isBudget(Class<?> javaClass) {
    return is(javaClass, "runtime.Budget");
  }

  boolean isHiddenParameter(Class<?> javaClass) {
    return isBudget(javaClass) || is(javaClass, "runtime.types.RuntimeType");
  }

  boolean is(Class<?> javaClass, String className) {
    String name = javaClass.getName();
    return name.length() == root.length() + className.length()
        && name.endsWith(className)
        && name.startsWith(root);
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
      return Class.forName(binaryName, false, anchor.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("The library's class " + binaryName + " is missing", e);
    }
  }
}
