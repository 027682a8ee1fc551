package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.Statement;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.ir.IrImplementation;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** Makes a method of the statements outside any class: a script's entry point, or a snippet. */
final class TopLevelStatements {
  private final Program program;
  private final HostContext.@Nullable Snippet snippet;

  TopLevelStatements(Program program, HostContext.@Nullable Snippet snippet) {
    this.program = program;
    this.snippet = snippet;
  }

  /** Returns the method if it is the program's entry point. */
  @Nullable MethodSymbol check(List<CompilationUnit> units) {
    SourceClass holder = program.functions;
    boolean isScript = program.has(Rule.TOP_LEVEL_STATEMENTS);
    List<Statement> statements = new ArrayList<>();
    for (CompilationUnit unit : units) {
      // A script may spread over several sources, but a snippet is just one.
      boolean allowed = isScript || (snippet != null && statements.isEmpty());
      List<Statement> own = unit.statements();
      if (allowed) {
        statements.addAll(own);
      } else if (!own.isEmpty() && !(own.get(0) instanceof ErrorStatement)) {
        program.error(DeclarationProblem.STATEMENT_OUTSIDE_METHOD, own.get(0).span());
      }
    }
    boolean implementsInterface = snippet != null && snippet.implemented() != null;
    if (holder == null || (statements.isEmpty() && !isScript && !implementsInterface)) {
      return null;
    }
    Span span = statements.isEmpty() ? holder.nameSpan() : statements.get(0).span();
    if (snippet != null && snippet.implemented() != null) {
      implement(span, holder, snippet.implemented(), snippet.parameterNames(), statements);
      return null;
    }
    MethodSymbol method =
        MethodSymbol.builder(holder.type, isScript ? "$Main" : HostContext.Snippet.METHOD)
            .modifiers(Set.of(Modifier.PUBLIC, Modifier.STATIC))
            .signature(List.of(), isScript ? BuiltinType.VOID : BuiltinType.OBJECT)
            .build();
    Body body = new Body(program, holder, method, null);
    body.role = isScript ? Body.Role.SCRIPT : Body.Role.EVALUATION;
    new MethodChecker(body).check(span, List.of(), statements);
    return method;
  }

  private void implement(
      Span span,
      SourceClass holder,
      ClassType implemented,
      List<String> names,
      List<Statement> statements) {
    holder.symbol.setSupertypes(null, List.of(implemented));
    MethodSymbol method = null;
    for (MethodSymbol declared : program.environment.interfaceMethods(implemented.symbol())) {
      if (declared.modifiers().contains(Modifier.ABSTRACT)) {
        method =
            method != null
                ? method
                : MethodSymbol.builder(holder.type, HostContext.Snippet.METHOD)
                    .modifiers(Set.of(Modifier.PUBLIC))
                    .signature(
                        Obligations.scriptParameters(implemented, declared),
                        Obligations.scriptResult(implemented, declared))
                    .build();
        holder.implementations.add(new IrImplementation(declared, method));
      }
    }
    List<Identifier> parameters = new ArrayList<>();
    for (String name : names) {
      parameters.add(new Identifier(span, name));
    }
    new MethodChecker(new Body(program, holder, Objects.requireNonNull(method), null))
        .check(span, parameters, statements);
  }
}
