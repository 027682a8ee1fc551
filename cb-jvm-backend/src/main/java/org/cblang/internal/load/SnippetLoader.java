package org.cblang.internal.load;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.emit.ClassFiles;
import org.cblang.internal.emit.Generator;
import org.cblang.internal.emit.Placement;
import org.cblang.internal.emit.SharedClasses;
import org.cblang.internal.runtime.Allowance;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Output;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/** Generates and loads many snippets in one loader. Not thread-safe; its snippets are. */
public final class SnippetLoader {
  private final Allowance limits;
  private final ProgramLoader loader;
  private final @Nullable SharedClasses shared;
  private int programs;

  public SnippetLoader(PlacingBackend backend, Map<String, Object> globals) {
    limits = backend.limits;
    shared = backend.placement.shared();
    loader = new ProgramLoader(globals);
  }

  /** Returns the object of a snippet that has classes of its own; null after an error. */
  public @Nullable Object load(IrProgram snippet, DiagnosticSink diagnostics) {
    LoadedProgram program = generate(snippet, limits, List.of(), diagnostics);
    return program == null ? null : program.newSnippet();
  }

  /** Returns an object for each of some {@link MergedSnippets}; null after an error. */
  public @Nullable List<Object> loadMerged(List<IrProgram> snippets, DiagnosticSink diagnostics) {
    MergedSnippets merged = new MergedSnippets(snippets, limits);
    Map<String, Method> entries = new HashMap<>();
    IrProgram outOfLine = merged.outOfLine();
    if (outOfLine != null) {
      LoadedProgram holder = generate(outOfLine, limits, merged.sources(), diagnostics);
      if (holder == null) {
        return null;
      }
      for (Method method : Objects.requireNonNull(holder.functionsClass()).getDeclaredMethods()) {
        if (!method.isSynthetic()) {
          entries.put(method.getName(), method);
        }
      }
    }
    LoadedProgram dispatcher =
        generate(merged.dispatcher(entries), Allowance.UNLIMITED, merged.sources(), diagnostics);
    return dispatcher == null
        ? null
        : instancesOf(Objects.requireNonNull(dispatcher.functionsClass()), snippets.size());
  }

  private @Nullable LoadedProgram generate(
      IrProgram program, Allowance builtIn, List<Source> sources, DiagnosticSink diagnostics) {
    Output output =
        Generator.generate(
            program, builtIn, new Placement(++programs, sources, shared), diagnostics);
    return output instanceof ClassFiles ? LoadedProgram.load(output, loader) : null;
  }

  private static List<Object> instancesOf(Class<?> dispatcher, int count) {
    try {
      Constructor<?> constructor = dispatcher.getConstructor(int.class);
      List<Object> instances = new ArrayList<>();
      for (int number = 0; number < count; number++) {
        instances.add(constructor.newInstance(number));
      }
      return instances;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the generated dispatcher is damaged", e);
    }
  }
}
