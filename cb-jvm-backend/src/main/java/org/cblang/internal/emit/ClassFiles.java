package org.cblang.internal.emit;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.types.MethodDetails;
import org.cblang.phase.Output;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** A program's class files, with what loading them takes. */
public final class ClassFiles implements Output {
  /** Where a run starts, in the JVM's names. */
  public record EntryPoint(
      String className, String methodName, String descriptor, boolean isInInterface) {
    public boolean takesArguments() {
      return !descriptor.startsWith("()");
    }
  }

  private static final String SUFFIX = ".class";

  /** By binary name, each after its supertypes. */
  private final Map<String, byte[]> files;

  private final Map<String, Class<?>> linked;
  private final Map<String, MethodDetails> details;
  private final @Nullable Sites sites;
  private final Allowance metering;
  private final @Nullable String functions;
  private final String suffix;
  private final @Nullable EntryPoint entryPoint;
  private final @Nullable SharedClasses shared;

  ClassFiles(
      Map<String, byte[]> files,
      @Nullable Sites sites,
      Map<String, Class<?>> linked,
      Map<String, MethodDetails> details,
      Allowance metering,
      @Nullable String functions,
      String suffix,
      @Nullable EntryPoint entryPoint,
      @Nullable SharedClasses shared) {
    this.shared = shared;
    this.files = files;
    this.linked = linked;
    this.details = details;
    this.sites = sites;
    this.metering = metering;
    this.functions = functions;
    this.suffix = suffix;
    this.entryPoint = entryPoint;
  }

  @Override
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (String className : files.keySet()) {
      names.add(fileOf(className));
    }
    if (entryPoint != null) {
      names.add(LauncherClass.NAME + SUFFIX);
    }
    if (sites != null) {
      names.add(fileOf(sites.className()));
    }
    return List.copyOf(names);
  }

  @Override
  public byte[] bytes(String name) {
    if (entryPoint != null && name.equals(LauncherClass.NAME + SUFFIX)) {
      return LauncherClass.of(entryPoint);
    }
    if (sites != null && name.equals(fileOf(sites.className()))) {
      return sites.classFile();
    }
    String className =
        name.substring(0, Math.max(0, name.length() - SUFFIX.length())).replace('/', '.');
    byte[] bytes = files.get(className);
    if (bytes == null || !name.equals(fileOf(className))) {
      throw new IllegalArgumentException("no file named '" + name + "'");
    }
    return bytes.clone();
  }

  /** Returns the file of a class by its binary name, not to be changed; null if there is none. */
  public byte @Nullable [] find(String className) {
    return files.get(className);
  }

  private static String fileOf(String className) {
    return className.replace('.', '/') + SUFFIX;
  }

  /** Returns the one class that {@link #classNames} leaves out, since it is seldom needed. */
  public @Nullable Sites sites() {
    return sites;
  }

  /** Returns the binary names of the classes, each after its supertypes. */
  public List<String> classNames() {
    return new ArrayList<>(files.keySet());
  }

  /** Returns the Java classes that the code names, by binary name. */
  public Map<String, Class<?>> linked() {
    return linked;
  }

  /** Returns what reflection does not tell of one of the program's methods or constructors. */
  public MethodDetails detailsOf(Executable member) {
    if (details.isEmpty()) {
      return MethodDetails.NONE;
    }
    String signature =
        member instanceof Method method
            ? method.getName() + Type.getMethodDescriptor(method)
            : "<init>" + Type.getConstructorDescriptor((Constructor<?>) member);
    return details.getOrDefault(
        Type.getInternalName(member.getDeclaringClass()) + "." + signature, MethodDetails.NONE);
  }

  public Allowance metering() {
    return metering;
  }

  /** Returns what ends the name of each class; nothing if they have a loader to themselves. */
  public String suffix() {
    return suffix;
  }

  /** Returns the script name of the class that holds the global functions, if there is one. */
  public @Nullable String functions() {
    return functions;
  }

  public @Nullable EntryPoint entryPoint() {
    return entryPoint;
  }

  /** Returns the shared code that these classes use, or that they are. */
  public @Nullable SharedClasses shared() {
    return shared;
  }
}
