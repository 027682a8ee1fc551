package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.runtime.Allowance;
import org.cblang.phase.Output;
import org.jspecify.annotations.Nullable;

/** A program's class files, with what loading them takes. */
public final class ClassFiles implements Output {
  /** Where a run starts, in the JVM's names. */
  public record EntryPoint(String className, String methodName, boolean takesArguments) {}

  private static final String SUFFIX = ".class";

  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Map<String, Class<?>> linked;
  private final Allowance metering;
  private final @Nullable String functions;
  private final @Nullable EntryPoint entryPoint;
  private final @Nullable SharedClasses shared;

  ClassFiles(
      Map<String, byte[]> byInternalName,
      Map<String, Class<?>> linked,
      Allowance metering,
      @Nullable String functions,
      @Nullable EntryPoint entryPoint,
      @Nullable SharedClasses shared) {
    this.shared = shared;
    for (Map.Entry<String, byte[]> file : byInternalName.entrySet()) {
      files.put(file.getKey() + SUFFIX, file.getValue());
    }
    this.linked = Collections.unmodifiableMap(linked);
    this.metering = metering;
    this.functions = functions;
    this.entryPoint = entryPoint;
  }

  @Override
  public List<String> names() {
    return List.copyOf(files.keySet());
  }

  @Override
  public byte[] bytes(String name) {
    byte[] bytes = files.get(name);
    if (bytes == null) {
      throw new IllegalArgumentException("no file named '" + name + "'");
    }
    return bytes.clone();
  }

  /** Returns the file of a class by its binary name, not to be changed; null if there is none. */
  public byte @Nullable [] find(String className) {
    return files.get(className.replace('.', '/') + SUFFIX);
  }

  /** Returns the binary names of the classes, each after its supertypes. */
  public List<String> classNames() {
    List<String> names = new ArrayList<>();
    for (String file : files.keySet()) {
      names.add(file.substring(0, file.length() - SUFFIX.length()).replace('/', '.'));
    }
    return names;
  }

  /** Returns the Java classes that the code names, by binary name. */
  public Map<String, Class<?>> linked() {
    return linked;
  }

  public Allowance metering() {
    return metering;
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
