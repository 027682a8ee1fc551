package org.cblang.internal.pipeline;

import java.util.List;
import java.util.Map;
import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Output;
import org.cblang.symbol.ClassSymbol;
import org.jspecify.annotations.Nullable;

/**
 * What a run of the pipeline made. A phase that failed, or did not run, leaves null.
 *
 * @param diagnostics sorted by source and position
 * @param firstError the first syntax error, or else the first error; null after a success
 * @param syntaxTrees one for each source
 * @param ir the checker's result
 * @param optimizedIr the last optimizer's result
 * @param output the backend's result
 * @param sharedCode the classes that the IR may use without holding them
 */
public record Outcome(
    List<Diagnostic> diagnostics,
    @Nullable Diagnostic firstError,
    List<CompilationUnit> syntaxTrees,
    @Nullable IrProgram ir,
    @Nullable IrProgram optimizedIr,
    @Nullable Output output,
    Map<ClassSymbol, IrClass> sharedCode) {}
