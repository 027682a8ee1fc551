package org.cblang.internal.bind.statement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.ast.MethodDeclaration;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bodies;
import org.cblang.internal.bind.FunctionContext;
import org.cblang.internal.bound.BoundLocalFunction;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.declare.members.Signatures;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;

/**
 * Binds the functions that a block declares: C#'s local functions (standard, 13.6.4), or ones that
 * see no variables around them.
 */
final class LocalFunctions {
  private final Binder binder;

  LocalFunctions(Binder binder) {
    this.binder = binder;
  }

  void announce(MethodDeclaration declaration) {
    Identifier name = declaration.name();
    boolean isClosure = binder.has(Feature.LOCAL_FUNCTIONS);
    boolean isOutermost = binder.scope.parent() == null;
    Set<Modifier> modifiers =
        new HashSet<>(
            isClosure
                ? declaration.modifiers()
                : Set.of(Modifier.STATIC, isOutermost ? Modifier.PUBLIC : Modifier.PRIVATE));
    if (isOutermost && binder.function().role() == MethodSource.Role.EVALUATION) {
      // An engine's host may invoke it.
      modifiers.add(Modifier.PUBLIC);
    }
    MethodInfo function =
        binder
            .compilation
            .declarations()
            .signatures()
            .localFunction(
                declaration,
                ClassType.of(binder.owner()),
                modifiers,
                binder.typeScope,
                binder.diagnostics);
    binder.scope.noteFunction(declaration, function);
    if (isClosure) {
      binder.declare(name).defineFunction(function);
      // A call above the declaration needs the defaults already. Any error is reported with the
      // body.
      Bodies.bindDefaults(
          binder
              .with(binder.diagnostics.trial())
              .with(binder.typeScope.with(function.typeParameters())),
          function.parameters(),
          declaration.parameters());
      return;
    }
    for (MethodInfo visible : binder.scope.separateFunctions(name.text())) {
      if ((visible.type() == BuiltinType.VOID) == (function.type() == BuiltinType.VOID)) {
        binder.diagnostics.report(DeclarationProblem.DUPLICATE_FUNCTION, name.span(), name.text());
        return;
      }
    }
    binder.scope.addSeparateFunction(function);
  }

  BoundStatement bind(MethodDeclaration declaration) {
    MethodInfo function = binder.scope.functionOf(declaration);
    Span span = declaration.name().span();
    FunctionContext.Reach reach =
        !binder.has(Feature.LOCAL_FUNCTIONS)
            ? FunctionContext.Reach.NOTHING
            : function.isStatic()
                ? FunctionContext.Reach.CONSTANTS
                : FunctionContext.Reach.EVERYTHING;
    Binder inner = binder.inFunction(function, reach);
    Bodies.bindDefaults(inner, function.parameters(), declaration.parameters());
    if (declaration.body() == null) {
      binder.diagnostics.noteSyntaxError();
      inner.function().markDamaged();
    }
    Bodies body = new Bodies(inner);
    List<Variable> parameters = body.declareParameters(Signatures.names(declaration.parameters()));
    return new BoundLocalFunction(
        declaration.span(),
        body.bind(
            span,
            parameters,
            new ArrayList<>(),
            declaration.body() == null ? List.of() : declaration.body().statements()));
  }
}
