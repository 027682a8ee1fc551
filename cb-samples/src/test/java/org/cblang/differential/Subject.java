package org.cblang.differential;

import java.io.Reader;
import java.io.StringWriter;
import java.util.List;
import org.cblang.CbCompiler;
import org.cblang.Compilation;
import org.cblang.Phase;
import org.cblang.fault.CbFault;
import org.cblang.jvm.Limits;
import org.cblang.optimize.IrVerifier;

/** Our side of the comparison, with the checks that need no oracle. */
final class Subject {
  /** Far above what a generated program needs; it stops one that was miscompiled into a loop. */
  private static final Limits LIMITS = Limits.none().withMaxSteps(100_000_000);

  private Subject() {}

  /**
   * Returns what a valid program prints, followed by the kind of its fault if it ends in one.
   *
   * @throws Disagreement if the IR is malformed, or the optimizer or limits change the output
   */
  static String run(Program program) {
    // Alternating covers all four combinations of optimizer and limits in two runs a program.
    boolean optimizeLimited = program.text().length() % 2 == 0;
    String limited = run(program, optimizeLimited, LIMITS);
    String unlimited = run(program, !optimizeLimited, Limits.none());
    Disagreement.requireSame(
        "optimized",
        optimizeLimited ? limited : unlimited,
        "unoptimized",
        optimizeLimited ? unlimited : limited);
    return limited;
  }

  private static String run(Program program, boolean optimize, Limits limits) {
    Compilation compilation =
        CbCompiler.builder()
            .dialect(program.dialect())
            .optimize(optimize)
            .limits(limits)
            .build()
            .compile(program.source());
    verify(compilation);
    StringWriter output = new StringWriter();
    try {
      compilation.load().run(Reader.nullReader(), output);
    } catch (CbFault fault) {
      output.write("fault: " + fault.kind());
    }
    return output.toString();
  }

  /**
   * Tells whether a program compiles, without running it.
   *
   * @throws Disagreement if it does and its IR is malformed
   */
  static boolean accepts(Program program) {
    Compilation compilation =
        CbCompiler.builder()
            .dialect(program.dialect())
            .build()
            .compileThrough(Phase.OPTIMIZE, List.of(program.source()));
    if (compilation.succeeded()) {
      verify(compilation);
    }
    return compilation.succeeded();
  }

  private static void verify(Compilation compilation) {
    List<String> faults = IrVerifier.verify(compilation.optimizedIr());
    if (!faults.isEmpty()) {
      throw new Disagreement("malformed IR: " + faults);
    }
  }
}
