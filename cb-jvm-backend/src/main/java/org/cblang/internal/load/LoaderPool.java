package org.cblang.internal.load;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.emit.ClassFiles;
import org.cblang.internal.emit.Generator;
import org.cblang.internal.emit.Placement;
import org.cblang.internal.runtime.Allowance;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Backend;
import org.cblang.phase.Output;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.FieldSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Lets a few small programs share a loader. A new loader, and teaching it the library's classes, is
 * a tenth of what such a program costs. Those that share one are unloaded together. Thread-safe.
 */
public final class LoaderPool {
  /** A program that stays in use keeps at most this many loaded, itself included. */
  private static final int PROGRAMS_PER_LOADER = 8;

  /** The JVM locks a loader while it defines a class, so threads are spread over several. */
  private static final int LANES = 4;

  private final AtomicInteger numbers = new AtomicInteger();
  private final AtomicReferenceArray<@Nullable WeakReference<ProgramLoader>> lanes =
      new AtomicReferenceArray<>(LANES);

  /** Returns a backend that numbers the classes of each program that may share a loader. */
  public Backend numbering(PlacingBackend plain) {
    return new Numbering(plain.limits);
  }

  private final class Numbering implements Backend {
    private final Allowance limits;

    Numbering(Allowance limits) {
      this.limits = limits;
    }

    @Override
    public Output generate(IrProgram program, DiagnosticSink diagnostics) {
      Placement placement =
          mayShare(program)
              ? new Placement((numbers.incrementAndGet() & Integer.MAX_VALUE), List.of(), null)
              : Placement.ALONE;
      return Generator.generate(program, limits, placement, diagnostics);
    }
  }

  /**
   * A host must not meet a numbered name on an object, and no static field may outlive its program.
   */
  private static boolean mayShare(IrProgram program) {
    for (IrClass type : program.classes()) {
      if (hasStaticState(type)
          || !(type.symbol().name().startsWith("$") || onlyHoldsFunctions(type))) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a class has a static field that is more than the cache of a constant. */
  public static boolean hasStaticState(IrClass type) {
    // The statics of generic classes and interfaces are in tables, in classes of their own.
    boolean hasTable = type.symbol().name().startsWith("$Statics");
    boolean found = false;
    for (FieldSymbol field : type.fields()) {
      found |= field.isStatic() && (hasTable || !field.name().startsWith("$"));
    }
    return found;
  }

  private static boolean onlyHoldsFunctions(IrClass type) {
    ClassSymbol symbol = type.symbol();
    boolean holdsMore =
        symbol.isInterface() || symbol.superclass() != null || !symbol.interfaces().isEmpty();
    for (FieldSymbol field : type.fields()) {
      holdsMore |= !field.isStatic();
    }
    boolean holdsFunction = false;
    for (IrMethod method : type.methods()) {
      holdsMore |= !method.symbol().isStatic() && !method.symbol().isConstructor();
      holdsFunction |= method.symbol().isStatic();
    }
    return holdsFunction && !holdsMore;
  }

  /**
   * Returns what ends the names of a program's classes; nothing if it is to have a loader to
   * itself.
   */
  public static String suffixOf(Output output) {
    return ((ClassFiles) output).suffix();
  }

  /**
   * Loads any output of the stock backend.
   *
   * @param globals those of one name must serve all programs of this pool alike
   */
  public LoadedProgram load(Output output, Map<String, Object> globals) {
    ClassFiles files = (ClassFiles) output;
    if (files.suffix().isEmpty()) {
      return LoadedProgram.load(output, globals);
    }
    int lane = (int) (Thread.currentThread().getId() % LANES);
    WeakReference<ProgramLoader> last = lanes.get(lane);
    ProgramLoader loader = last == null ? null : last.get();
    if (loader == null || !loader.admit(files, globals, PROGRAMS_PER_LOADER)) {
      loader = new ProgramLoader(new ConcurrentHashMap<>(globals));
      loader.add(files);
      lanes.set(lane, new WeakReference<>(loader));
    }
    return new LoadedProgram(files, loader);
  }
}
