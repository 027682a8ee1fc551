package org.cblang.internal.check;

import java.util.List;
import org.cblang.ast.CompilationUnit;
import org.cblang.internal.bind.member.ProgramBinder;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.declare.Declarations;
import org.cblang.internal.flow.Flow;
import org.cblang.internal.lower.Lowering;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Resolver;
import org.cblang.ir.IrProgram;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.phase.CompilerLimits;
import org.jspecify.annotations.Nullable;

/**
 * The checker's steps, in order: declare everything; then bind, analyse and lower one function at a
 * time. Used once.
 */
final class CheckerSteps implements ProgramBinder.Receiver {
  static final IrProgram NOTHING = new IrProgram(List.of(), null, null);

  private final Resolver resolver;
  private final CompilerLimits limits;
  private final Diagnostics diagnostics;
  private @Nullable Lowering lowering;

  CheckerSteps(Resolver resolver, CompilerLimits limits, Diagnostics diagnostics) {
    this.resolver = resolver;
    this.limits = limits;
    this.diagnostics = diagnostics;
  }

  IrProgram run(List<CompilationUnit> units, @Nullable SnippetFrame frame) {
    Declarations declarations = Declarations.of(resolver, limits, units, frame, diagnostics);
    ProgramBinder binder = new ProgramBinder(resolver, declarations, limits, diagnostics);
    binder.bindConstants();
    boolean eager = resolver.language.has(Rule.EAGER_STATIC_INITIALIZERS);
    lowering =
        diagnostics.hasErrors()
            ? null
            : new Lowering(
                resolver.environment,
                declarations.classes(),
                resolver.language.has(Feature.GENERAL_NUMBERS),
                resolver.meter);
    BoundFunction allStatics = eager ? binder.bindStatics(declarations.inSourceOrder()) : null;
    if (allStatics != null && isSound(allStatics) && lowering != null) {
      lowering.addEagerStatics(allStatics.body());
    }
    for (ProgramClass type : declarations.classes()) {
      BoundFunction statics = eager ? null : binder.bindStatics(List.of(type));
      if (statics != null) {
        accept(type, statics);
      }
      binder.bindMethods(type, this);
    }
    return lowering == null || diagnostics.hasErrors()
        ? NOTHING
        : lowering.finish(
            declarations.anonymousTypes(), declarations.entryPoint(), declarations.functions());
  }

  @Override
  public void accept(ProgramClass owner, BoundFunction function) {
    if (isSound(function) && lowering != null) {
      lowering.add(owner, function);
    }
  }

  /** Analyses a function's flow, and tells whether the program is free of errors so far. */
  private boolean isSound(BoundFunction function) {
    new Flow(resolver.language, diagnostics, resolver.meter).check(function);
    return !diagnostics.hasErrors();
  }
}
