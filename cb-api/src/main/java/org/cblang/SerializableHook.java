package org.cblang;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * A hook that can be a field of a Flink or Spark function, and be shipped with it.
 *
 * <pre>{@code
 * SerializableHook<PricingRule> rule = SerializableHook.of(Pricing.class, source);
 * orders.map(order -> rule.get().price(order));
 * }</pre>
 *
 * <p>Only the source and the name of a {@link HookCompiler} travel, so a stream cannot expose more
 * or lift a limit; at most it can name another of the host's own {@code HookCompiler}s.
 * Deserializing compiles nothing and runs nothing. Every later release reads what this one writes.
 *
 * <p>Immutable, thread-safe and compared by value.
 *
 * @param <T> the hook's interface
 */
public final class SerializableHook<T> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Goes up with any change that an older release could not read rightly. */
  private static final int FORMAT = 1;

  /** Each is held by its compiler's class, and so goes when a job's class loader does. */
  private static final ClassValue<LoadingCache<List<String>, Object>> COMPILED =
      new CompiledHooks();

  /** The version of this form. */
  private final int format;

  /** The host's class that compiles the source. */
  private final Class<? extends HookCompiler<T>> compiler;

  /** The source's name. */
  private final String name;

  /** The source's text. */
  private final String text;

  private transient volatile @Nullable T hook;

  private SerializableHook(Class<? extends HookCompiler<T>> compiler, Source source) {
    this.format = FORMAT;
    this.compiler = compiler;
    this.name = source.name();
    this.text = source.text();
  }

  /**
   * Makes a hook, without compiling it. To find errors before it is shipped, call {@link #get}.
   *
   * @throws IllegalArgumentException unless the class is public, and has a public parameterless
   *     constructor
   */
  public static <T> SerializableHook<T> of(
      Class<? extends HookCompiler<T>> compiler, Source source) {
    var unused = constructorOf(compiler);
    return new SerializableHook<>(compiler, source);
  }

  /** Returns its source. */
  public Source source() {
    return Source.of(name, text);
  }

  /**
   * Returns the hook, which is compiled on its first use in this JVM. All equal hooks, on any
   * thread, share one object and its fields. One that nothing has used for long is dropped when
   * memory runs short, and compiled again if it comes back.
   *
   * @throws CompilationException if the source has errors; whatever else the compiler throws is
   *     also passed on
   */
  @SuppressWarnings("unchecked") // A compiler of T made it.
  public T get() {
    T known = hook;
    if (known == null) {
      try {
        known = (T) COMPILED.get(compiler).getUnchecked(List.of(name, text));
      } catch (UncheckedExecutionException | ExecutionError e) {
        Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
        throw e;
      }
      hook = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SerializableHook<?> that
        && compiler == that.compiler
        && name.equals(that.name)
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(compiler.getName(), name, text);
  }

  @Override
  public String toString() {
    return "SerializableHook[" + name + ", compiled by " + compiler.getName() + "]";
  }

  /**
   * Refuses a later format, and a class that is no compiler, without initializing that class.
   *
   * @param in the stream
   * @throws IOException if the hook is damaged or too new
   * @throws ClassNotFoundException if this JVM lacks its compiler
   */
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (format != FORMAT) {
      throw new InvalidObjectException(
          "this release reads hooks of format " + FORMAT + ", not " + format);
    }
    if (compiler == null || name == null || text == null) {
      throw new InvalidObjectException("a hook lacks its compiler or its source");
    }
    try {
      var unused = constructorOf(compiler);
    } catch (IllegalArgumentException e) {
      throw new InvalidObjectException(e.getMessage());
    }
  }

  private static Constructor<?> constructorOf(Class<?> compiler) {
    String refusal =
        compiler.getName()
            + " is not a public HookCompiler with a public parameterless constructor";
    if (!HookCompiler.class.isAssignableFrom(compiler)
        || !Modifier.isPublic(compiler.getModifiers())
        || Modifier.isAbstract(compiler.getModifiers())) {
      throw new IllegalArgumentException(refusal);
    }
    try {
      return compiler.getConstructor();
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(refusal, e);
    }
  }

  private static final class CompiledHooks extends ClassValue<LoadingCache<List<String>, Object>> {
    @Override
    protected LoadingCache<List<String>, Object> computeValue(Class<?> type) {
      // Racing threads may each come here, but only one's result is kept, and only it is ever
      // asked.
      Supplier<HookCompiler<?>> compiler = Suppliers.memoize(() -> instantiate(type));
      // Spark reads a function anew for each task, and between two nothing holds the hook.
      return CacheBuilder.newBuilder()
          .softValues()
          .build(
              CacheLoader.from(
                  source -> compiler.get().compile(Source.of(source.get(0), source.get(1)))));
    }

    private static HookCompiler<?> instantiate(Class<?> type) {
      try {
        return (HookCompiler<?>) constructorOf(type).newInstance();
      } catch (InvocationTargetException e) {
        Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
        throw new IllegalStateException(type.getName() + " could not be made", e.getCause());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(type.getName() + " is not in an exported package", e);
      }
    }
  }
}
