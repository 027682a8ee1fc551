package org.cblang.fuzz;

import java.util.Arrays;
import java.util.List;
import org.cblang.CbCompiler;
import org.cblang.CbProgram;
import org.cblang.Compilation;
import org.cblang.Dialect;
import org.cblang.diagnostic.DiagnosticRenderer;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;

/** A Jazzer target: any bytes end in diagnostics, or in classes that the JVM's verifier accepts. */
public final class CompilerFuzzer {
  private static final List<CbCompiler> COMPILERS =
      Dialect.all().stream()
          // A custom pass, however idle, has the IR verified.
          .map(
              dialect ->
                  CbCompiler.builder()
                      .dialect(dialect)
                      .limits(Limits.untrusted())
                      .addOptimizer((program, sink) -> program)
                      .build())
          .toList();

  private CompilerFuzzer() {}

  /** The last byte chooses the dialect. */
  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    Source source = Source.decode("fuzz", Arrays.copyOf(input, input.length - 1));
    Compilation result =
        COMPILERS.get(Math.floorMod(input[input.length - 1], COMPILERS.size())).compile(source);
    DiagnosticRenderer.plain().render(result.diagnostics());
    if (!result.succeeded()) {
      return;
    }
    CbProgram program = result.load();
    for (var type : result.ir().classes()) {
      if (!type.symbol().fullName().startsWith("$")) {
        // Listing a class's methods links it, and so verifies it.
        var unused = program.getClass(type.symbol().fullName()).getMethods();
      }
    }
  }
}
