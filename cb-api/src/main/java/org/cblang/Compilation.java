package org.cblang;

import java.lang.reflect.Member;
import java.util.List;
import java.util.Map;
import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.internal.load.LoadedProgram;
import org.cblang.internal.pipeline.HostMemberFinder;
import org.cblang.internal.pipeline.Outcome;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Output;
import org.jspecify.annotations.Nullable;

/**
 * The diagnostics of a compilation, and the result of each phase. Immutable and thread-safe.
 *
 * <p>Asking for a result that errors prevented throws {@link CompilationException}. Asking for one
 * past the phase given to {@link CbCompiler#compileThrough} throws {@link IllegalStateException}.
 */
public final class Compilation {
  private final Outcome outcome;
  private final Map<String, Object> globals;

  Compilation(Outcome outcome, Map<String, Object> globals) {
    this.outcome = outcome;
    this.globals = globals;
  }

  /** Tells whether there were no errors. There may have been warnings. */
  public boolean succeeded() {
    return outcome.firstError() == null;
  }

  /**
   * Returns the errors and warnings, by source and then by position. Past {@link
   * org.cblang.phase.CompilerLimits#maxErrors} errors are dropped, those of the latest phase first.
   */
  public List<Diagnostic> diagnostics() {
    return outcome.diagnostics();
  }

  /** Returns a tree for each source. After syntax errors the trees hold error nodes. */
  public List<CompilationUnit> syntaxTrees() {
    return outcome.syntaxTrees();
  }

  /** Returns what the checker made. */
  public IrProgram ir() {
    return resultOf(Phase.CHECK, outcome.ir());
  }

  /**
   * Returns the methods, constructors and fields of the host's that the source uses, whether or not
   * a call reaches them, sorted by class and name. A property counts as its accessor. Constants are
   * left out, and so is what runs without being named, as when the library prints, compares or
   * iterates a value. Of shared code, what the source can reach counts.
   */
  public List<Member> hostMembers() {
    return HostMemberFinder.find(ir(), outcome.sharedCode());
  }

  /** Returns what the backend is given: {@link #ir} after all the optimizers. */
  public IrProgram optimizedIr() {
    return resultOf(Phase.OPTIMIZE, outcome.optimizedIr());
  }

  /** Returns what the backend made: class files, unless it was replaced. */
  public Output output() {
    return resultOf(Phase.GENERATE, outcome.output());
  }

  /**
   * Loads the classes. Each call gives a new program, with a class loader and static fields of its
   * own. No script code runs yet.
   *
   * @throws IllegalStateException if the output is not a {@link org.cblang.jvm.JvmBackend}'s
   */
  public CbProgram load() {
    return new CbProgram(LoadedProgram.load(output(), globals));
  }

  private <T> T resultOf(Phase phase, @Nullable T result) {
    if (result != null) {
      return result;
    }
    if (!succeeded()) {
      throw new CompilationException(diagnostics());
    }
    throw new IllegalStateException("the compilation was stopped before the phase " + phase);
  }
}
