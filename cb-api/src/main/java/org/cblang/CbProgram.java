package org.cblang;

import java.io.Reader;
import java.io.Writer;
import org.cblang.internal.load.LoadedProgram;

/**
 * A loaded program. It owns the script's static fields, which all its runs, instances and threads
 * share without synchronization; otherwise it is thread-safe. It is unloaded once nothing refers to
 * it or to its objects.
 *
 * <p>Any call into the script may throw {@link org.cblang.fault.CbFault} or {@link
 * org.cblang.fault.LimitExceededException}, and leaves the program usable. A script's console is
 * {@link System#in} and {@link System#out}, unless {@link #run(Reader, Writer, String...)} or a
 * {@link ScriptConsole} gives it another.
 *
 * <p>A class is named as the script spells it, a nested one as {@code Outer.Inner}.
 */
public final class CbProgram {
  private final LoadedProgram loaded;

  CbProgram(LoadedProgram loaded) {
    this.loaded = loaded;
  }

  /** Tells whether there is anything to {@link #run}. */
  public boolean hasEntryPoint() {
    return loaded.hasEntryPoint();
  }

  /**
   * Runs the entry point on this thread, with the process's own console.
   *
   * @return the result of an {@code int} entry point, or else 0
   * @throws IllegalStateException if there is no entry point
   */
  public int run(String... arguments) {
    if (!hasEntryPoint()) {
      throw new IllegalStateException("the program has no entry point, so it cannot be run");
    }
    return loaded.run(arguments.clone()) instanceof Integer status ? status : 0;
  }

  /**
   * Runs the entry point on this thread, with a console of its own. The writer is flushed before
   * each read and at the end; neither it nor the reader is closed.
   *
   * @return the result of an {@code int} entry point, or else 0
   * @throws IllegalStateException if there is no entry point
   */
  public int run(Reader in, Writer out, String... arguments) {
    ScriptConsole console = ScriptConsole.open(in, out);
    try (console) {
      return run(arguments);
    }
  }

  /**
   * Returns the Java class of one of the script's classes.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public Class<?> getClass(String className) {
    return loaded.classNamed(className);
  }

  /**
   * Creates an object of a script's class with its parameterless constructor, and returns it as a
   * host's interface. The class need not name the interface; a method {@code price} is served by
   * the script's public {@code price} or {@code Price}. Calls involve no proxy and no reflection.
   *
   * @throws IllegalArgumentException if there is no such class or constructor, or naming each
   *     method that does not fit
   */
  public <T> T newInstance(String className, Class<T> hostInterface) {
    return loaded.newInstance(getClass(className), hostInterface);
  }

  /**
   * Implements a host's interface with the script's global functions, matched as by {@link
   * #newInstance}. Of a {@linkplain CbCompiler#compileSnippet snippet}, returns a new instance.
   *
   * @throws IllegalArgumentException if there are none, or naming each method that does not fit
   */
  public <T> T bind(Class<T> hostInterface) {
    Class<?> functions = loaded.functionsClass();
    if (functions == null) {
      throw new IllegalArgumentException(
          "the program has no global functions; name the class that implements "
              + hostInterface.getSimpleName());
    }
    return hostInterface.isInterface() && hostInterface.isAssignableFrom(functions)
        ? hostInterface.cast(newSnippet())
        : loaded.bind(functions, null, hostInterface);
  }

  /**
   * Implements a host's interface with the static methods of a script's class, matched as by {@link
   * #newInstance}.
   *
   * @throws IllegalArgumentException if there is no such class, or naming each method that does not
   *     fit
   */
  public <T> T bind(String className, Class<T> hostInterface) {
    return loaded.bind(getClass(className), null, hostInterface);
  }

  /** Returns the object that a snippet was compiled to. */
  Object newSnippet() {
    return loaded.newSnippet();
  }
}
