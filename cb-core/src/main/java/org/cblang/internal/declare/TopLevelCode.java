package org.cblang.internal.declare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.Statement;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.declare.inheritance.InterfaceMethod;
import org.cblang.internal.declare.scope.Namespaces;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypePart;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.declare.types.TypeCollector;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Makes a class of the functions outside any class, and a method of the statements there: a
 * script's entry point, a snippet, or C#'s top-level statements.
 */
final class TopLevelCode {
  private static final String ENTRY_POINT = "$Main";

  /** The class that C# puts top-level statements in, to which a program may add parts. */
  private static final String PROGRAM = "Program";

  private final ProgramSource program;
  private final @Nullable SnippetFrame frame;
  private final boolean isScript;
  private final boolean implementsInterface;
  private final List<Member> functions = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final List<TypeScope> scopes = new ArrayList<>();
  private @Nullable Span firstOutside;

  /** The scope of C#'s top-level statements, if there are any. */
  private @Nullable TypeScope programScope;

  private @Nullable TypeSource holder;

  TopLevelCode(ProgramSource program, @Nullable SnippetFrame frame) {
    this.program = program;
    this.frame = frame;
    this.isScript = program.has(Rule.TOP_LEVEL_STATEMENTS);
    this.implementsInterface = frame != null && frame.implemented() != null;
  }

  @Nullable ProgramClass functions() {
    return holder == null ? null : holder.symbol;
  }

  /** Takes what one source has outside its types. */
  void add(CompilationUnit unit, List<Member> ownFunctions, TypeScope scope) {
    functions.addAll(ownFunctions);
    scopes.add(scope);
    List<Statement> own = unit.statements();
    boolean isProgram = !own.isEmpty() && !isScript && isProgram(unit);
    if (isProgram) {
      statements.addAll(own);
      programScope = scope;
    } else if (isScript || (frame != null && statements.isEmpty())) {
      // A script may spread over several sources, but a snippet is just one.
      statements.addAll(own);
    } else if (!own.isEmpty() && !(own.get(0) instanceof ErrorStatement)) {
      program.report(DeclarationProblem.STATEMENT_OUTSIDE_METHOD, own.get(0).span());
    }
    if (firstOutside == null
        && (!functions.isEmpty()
            || (!own.isEmpty() && !isProgram)
            || isScript
            || implementsInterface)) {
      firstOutside = unit.span();
    }
  }

  /**
   * Tells whether a source's statements go in the class {@code Program}. A snippet's do only if it
   * adds to that class. Statements after a type, or beside a whole class {@code Program}, have
   * strayed from it.
   */
  private boolean isProgram(CompilationUnit unit) {
    if (!program.has(Feature.TOP_LEVEL_PROGRAMS) || !statements.isEmpty() || implementsInterface) {
      return false;
    }
    for (Member member : unit.members()) {
      if (member instanceof ClassDeclaration type
          && type.name().text().equals(PROGRAM)
          && type.typeParameters().isEmpty()) {
        return type.modifiers().contains(Modifier.PARTIAL);
      }
    }
    return frame == null && !follows(unit.statements().get(0), unit.members());
  }

  private static boolean follows(Statement statement, List<Member> members) {
    for (Member member : members) {
      if (!(member instanceof ErrorMember || member instanceof MethodDeclaration)) {
        return member.span().start() < statement.span().start();
      }
    }
    return false;
  }

  /** Comes once the program's types have their symbols, and the sources their imports. */
  void declareClasses(List<CompilationUnit> units, Namespaces namespaces) {
    for (int i = 0; i < units.size(); i++) {
      CompilationUnit unit = units.get(i);
      if (frame != null && !unit.statements().isEmpty()) {
        namespaces.importLibrary(scopes.get(i));
      } else if (scopes.get(i).equals(programScope)) {
        checkOrder(unit);
      }
    }
    if (firstOutside != null) {
      holder = declareClass("Script", firstOutside, functions, namespaces.merge(scopes));
      holder.holdsFunctions = true;
    }
  }

  private void checkOrder(CompilationUnit unit) {
    for (Statement statement : statements) {
      if (!(statement instanceof ErrorStatement) && follows(statement, unit.members())) {
        program.diagnostics.reportWithHint(
            DeclarationProblem.STATEMENT_OUTSIDE_METHOD,
            statement.span(),
            "top-level statements come before all types and namespaces");
        return;
      }
    }
    if (statements.get(statements.size() - 1) instanceof ResultStatement last) {
      Span end = last.span();
      Span gap = new Span(end.source(), end.end(), end.end());
      program.diagnostics.reportWithFix(
          SyntaxProblem.MISSING, gap, null, Fix.replace(gap, ";"), ";");
    }
  }

  /** Adds the part of the class {@code Program} that top-level statements imply, if any do. */
  void addProgramPart(TypeCollector collector) {
    if (programScope != null) {
      Span span = statements.get(0).span();
      Identifier name = new Identifier(span, PROGRAM);
      Member part =
          new ClassDeclaration(span, Set.of(Modifier.PARTIAL), false, name, List.of(), List.of());
      collector.add(List.of(part), programScope);
    }
  }

  private TypeSource declareClass(String wanted, Span span, List<Member> members, TypeScope scope) {
    String name = wanted;
    while (!program.table.named("", name).isEmpty() || program.table.hasNamespace(name)) {
      name += "_";
    }
    Set<Modifier> modifiers = Set.of(Modifier.PUBLIC);
    ClassDeclaration declaration =
        new ClassDeclaration(
            span, modifiers, false, new Identifier(span, name), List.of(), members);
    TypeSource type =
        new TypeSource(
            new ProgramClass("", name, null, TypeKind.CLASS, modifiers, List.of(), span));
    type.parts.add(new TypePart(declaration, declaration, scope.inside(type.symbol)));
    program.classes.put(type.symbol, type);
    return type;
  }

  /** Declares the method of the statements, and returns it if it is the entry point. */
  @Nullable MethodInfo declareMethod() {
    if (programScope != null) {
      ProgramClass symbol = program.table.find("", PROGRAM, 0, statements.get(0).span());
      TypeSource owner = symbol == null ? null : program.classes.get(symbol);
      return owner == null ? null : declareEntryPoint(owner, programScope.inside(owner.symbol));
    }
    if (holder == null || (statements.isEmpty() && !isScript && !implementsInterface)) {
      return null;
    }
    if (frame != null && frame.implemented() != null) {
      implement(holder, frame.implemented(), frame.parameterNames());
      return null;
    }
    return declareEntryPoint(holder, holder.parts.get(0).scope());
  }

  private MethodInfo declareEntryPoint(TypeSource owner, TypeScope scope) {
    MethodSource.Role role = MethodSource.Role.SCRIPT;
    Type result = BuiltinType.VOID;
    if (!isScript && frame != null) {
      role = MethodSource.Role.EVALUATION;
      result = BuiltinType.OBJECT;
    } else if (!isScript) {
      role = MethodSource.Role.TOP_LEVEL;
      result = ResultFinder.returnsValue(statements) ? BuiltinType.INT : BuiltinType.VOID;
    }
    boolean isEvaluation = role == MethodSource.Role.EVALUATION;
    List<ParameterInfo> parameters =
        (isEvaluation ? evaluationNeedsArgs() : !isScript)
            ? List.of(new ParameterInfo(ArgsFinder.NAME, ArrayType.of(BuiltinType.STRING)))
            : List.of();
    MethodInfo method =
        MethodInfo.builder(
                owner.owner(),
                isEvaluation && owner == holder ? SnippetFrame.METHOD : ENTRY_POINT,
                MethodInfo.Kind.METHOD)
            .modifiers(Set.of(Modifier.PUBLIC, Modifier.STATIC))
            .signature(parameters, result)
            .build();
    define(owner, method, scope, role);
    return method;
  }

  /** In a snippet, whatever else has the name keeps it. */
  private boolean evaluationNeedsArgs() {
    return program.has(Feature.TOP_LEVEL_PROGRAMS)
        && ArgsFinder.needsArgs(statements)
        && program.environment.global(ArgsFinder.NAME) == null
        && program.table.named("", ArgsFinder.NAME).isEmpty();
  }

  private void implement(TypeSource owner, ClassType implemented, List<String> names) {
    owner.symbol.setSupertypes(null, List.of(implemented));
    MethodInfo method = null;
    for (InterfaceMethod wanted : InterfaceMethod.allOf(program.environment, implemented)) {
      if (wanted.declared().is(Modifier.ABSTRACT)) {
        method = method != null ? method : snippetMethod(owner, wanted, names);
        owner.symbol.addImplementation(wanted.implementedBy(method));
      }
    }
    if (statements.isEmpty() && program.table.isDamaged()) {
      // What could not be read was meant as the snippet.
      statements.add(new ErrorStatement(owner.name().span()));
    }
    TypeScope scope = owner.parts.get(0).scope();
    define(owner, Objects.requireNonNull(method), scope, MethodSource.Role.METHOD);
  }

  private MethodInfo snippetMethod(TypeSource owner, InterfaceMethod wanted, List<String> names) {
    List<ParameterInfo> parameters = new ArrayList<>();
    for (String name : names) {
      parameters.add(
          new ParameterInfo(name, wanted.typeInSnippet(program.environment, parameters.size())));
    }
    return MethodInfo.builder(owner.owner(), SnippetFrame.METHOD, MethodInfo.Kind.METHOD)
        .modifiers(Set.of(Modifier.PUBLIC))
        .signature(parameters, wanted.typeInSnippet(program.environment, -1))
        .build();
  }

  private void define(
      TypeSource owner, MethodInfo method, TypeScope scope, MethodSource.Role role) {
    Span span = statements.isEmpty() ? owner.name().span() : statements.get(0).span();
    List<Identifier> names = new ArrayList<>();
    for (ParameterInfo parameter : method.parameters()) {
      // No text declares it.
      names.add(
          new Identifier(new Span(span.source(), span.start(), span.start()), parameter.name()));
    }
    owner.symbol.addMethod(method);
    owner.bodies.add(
        0,
        new MethodSource(
            method, span, scope, names, null, new BlockStatement(span, statements), role));
  }
}
