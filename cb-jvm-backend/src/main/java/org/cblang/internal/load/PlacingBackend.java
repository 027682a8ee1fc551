package org.cblang.internal.load;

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
import org.cblang.jvm.JvmBackend;
import org.cblang.phase.Backend;
import org.cblang.phase.Output;
import org.jspecify.annotations.Nullable;

/**
 * The stock backend, for shared code or for the programs that use it. Immutable and thread-safe.
 */
public final class PlacingBackend implements Backend {
  final Allowance limits;
  final Placement placement;

  private PlacingBackend(Allowance limits, Placement placement) {
    this.limits = limits;
    this.placement = placement;
  }

  /** Returns null for a backend of the host's. */
  public static @Nullable PlacingBackend of(Backend backend) {
    if (!(backend instanceof JvmBackend)) {
      return backend instanceof PlacingBackend placing ? placing : null;
    }
    // Limits keeps its amounts to itself, but the class files of any program tell them.
    Output empty = backend.generate(new IrProgram(List.of(), null, null), diagnostic -> {});
    return new PlacingBackend(((ClassFiles) empty).metering(), Placement.ALONE);
  }

  public PlacingBackend forSharedCode() {
    return new PlacingBackend(limits, Placement.SHARED);
  }

  /** Loads what {@link #forSharedCode} generated, and returns the backend of those who use it. */
  public PlacingBackend using(Output sharedCode, Map<String, Object> globals) {
    ClassFiles files = (ClassFiles) sharedCode;
    ProgramLoader loader = new ProgramLoader(globals);
    loader.add(files);
    SharedClasses loaded = Objects.requireNonNull(files.shared()).loadedBy(loader);
    return new PlacingBackend(limits, new Placement(0, List.of(), loaded));
  }

  @Override
  public Output generate(IrProgram program, DiagnosticSink diagnostics) {
    return Generator.generate(program, limits, placement, diagnostics);
  }
}
