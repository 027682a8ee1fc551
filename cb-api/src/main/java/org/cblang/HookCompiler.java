package org.cblang;

import org.cblang.source.Source;

/**
 * The host's own code that turns a source into a hook, for a {@link SerializableHook}. It alone
 * decides the dialect, what is exposed, the limits and the interface.
 *
 * <p>An implementation is a public class with a public parameterless constructor. One object of it
 * is made in each JVM, and must be thread-safe. Any method that a later release adds will have a
 * default.
 *
 * @param <T> the hook's interface
 */
public interface HookCompiler<T> {
  /**
   * Compiles and loads a source, as by {@link CbCompiler#snippet} or {@link CbProgram#newInstance}.
   */
  T compile(Source source);
}
