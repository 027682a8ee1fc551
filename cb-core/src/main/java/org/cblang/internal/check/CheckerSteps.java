package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.Node;
import org.cblang.internal.bind.member.ProgramBinder;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.SourceExpressions;
import org.cblang.internal.declare.Declarations;
import org.cblang.internal.flow.Flow;
import org.cblang.internal.lower.Lowering;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Probes;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.problem.DeclarationProblem;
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
  private final Diagnostics diagnostics;
  private final Declarations declarations;
  private final ProgramBinder binder;
  private final boolean hasEagerStatics;
  private final @Nullable SourceExpressions sources;
  private final @Nullable SharedCode shared;
  private final @Nullable ObsoleteUses obsolete;
  private @Nullable Lowering lowering;

  CheckerSteps(
      Resolver resolver,
      CompilerLimits limits,
      Diagnostics diagnostics,
      List<CompilationUnit> units,
      @Nullable SnippetFrame frame,
      @Nullable Probes probes,
      @Nullable SharedCode shared) {
    this.shared = shared;
    sources = probes == null ? null : new SourceExpressions(probes);
    this.resolver = resolver;
    this.diagnostics = diagnostics;
    hasEagerStatics = resolver.language.has(Rule.EAGER_STATIC_INITIALIZERS);
    ObsoleteDeclarations inShared = shared == null ? null : shared.obsolete();
    obsolete =
        inShared != null
                || (resolver.language.has(Feature.ATTRIBUTES) && mentions(units, "Obsolete"))
            ? new ObsoleteUses(inShared, diagnostics)
            : null;
    declarations =
        Declarations.of(
            resolver,
            limits,
            units,
            frame,
            shared == null ? null : shared.declarations(),
            diagnostics,
            obsolete);
    binder = new ProgramBinder(resolver, declarations, limits, diagnostics, null, sources);
    if (obsolete != null) {
      binder.onConstant(obsolete::constant);
    }
    binder.bindConstants();
    if (obsolete != null) {
      obsolete.declared.collect(units, declarations.attributes(), binder);
    }
  }

  private static boolean mentions(List<CompilationUnit> units, String word) {
    for (CompilationUnit unit : units) {
      if (unit.span().source().text().contains(word)) {
        return true;
      }
    }
    return false;
  }

  IrProgram compile() {
    return compile(/* isOpen= */ false);
  }

  /** Tells whether the code that has been compiled has a concatenation. */
  boolean joinsStrings() {
    return lowering != null && lowering.context().joinsStrings;
  }

  /** Compiles code for other programs to use, which see only its types. */
  IrProgram compileShared(List<CompilationUnit> units) {
    for (CompilationUnit unit : units) {
      List<Node> outside = new ArrayList<>(unit.statements());
      for (Member member : unit.members()) {
        if (member instanceof MethodDeclaration) {
          outside.add(member);
        }
      }
      if (!outside.isEmpty() && !(outside.get(0) instanceof ErrorStatement)) {
        diagnostics.report(DeclarationProblem.SHARED_CODE_OUTSIDE_TYPE, outside.get(0).span());
      }
    }
    return compile(/* isOpen= */ true).withEntryPoint(null);
  }

  /** Returns what {@link #compileShared} made; null after an error. */
  @Nullable SharedCode sharedCode() {
    return lowering == null || diagnostics.hasErrors()
        ? null
        : new SharedCode(
            declarations,
            lowering.context(),
            obsolete == null || obsolete.declared.isEmpty() ? null : obsolete.declared);
  }

  private IrProgram compile(boolean isOpen) {
    if (!diagnostics.hasErrors()) {
      lowering =
          new Lowering(
              new ProgramContext(
                  resolver.environment,
                  declarations.classes(),
                  resolver.language.has(Feature.GENERAL_NUMBERS),
                  resolver.meter,
                  sources,
                  isOpen,
                  shared == null ? null : shared.lowered()));
    }
    binder.bindFunctions(this);
    declarations.checkCapturedParameters();
    if (obsolete != null) {
      obsolete.finish();
    }
    return lowering == null || diagnostics.hasErrors()
        ? NOTHING
        : lowering.finish(
            declarations.anonymousTypes(), declarations.entryPoint(), declarations.functions());
  }

  /** Binds every function and keeps the trees, as an editor needs them. */
  List<BoundFunction> bindOnly() {
    List<BoundFunction> functions = new ArrayList<>();
    binder.bindFunctions((owner, function) -> functions.add(function));
    return functions;
  }

  @Override
  public void accept(ProgramClass owner, BoundFunction function) {
    new Flow(resolver.language, diagnostics, resolver.meter).check(function);
    if (obsolete != null) {
      obsolete.visit(function);
    }
    if (lowering == null || diagnostics.hasErrors()) {
      return;
    }
    if (hasEagerStatics && function.method().kind() == MethodInfo.Kind.STATIC_CONSTRUCTOR) {
      lowering.addEagerStatics(function.body());
    } else {
      lowering.add(owner, function);
    }
  }
}
