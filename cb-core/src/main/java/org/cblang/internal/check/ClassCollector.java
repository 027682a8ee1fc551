package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.UsingDirective;
import org.cblang.internal.host.Environment;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.types.ScriptClass;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** The first step: gives each class a symbol, so that any declaration can name any class. */
final class ClassCollector {
  private final Program program;

  ClassCollector(Program program) {
    this.program = program;
  }

  void collect(List<CompilationUnit> units, HostContext.@Nullable Snippet snippet) {
    boolean needsHolder =
        program.has(Rule.TOP_LEVEL_STATEMENTS)
            || (snippet != null && snippet.implemented() != null);
    List<Member> functions = new ArrayList<>();
    Set<String> functionImports = new LinkedHashSet<>();
    Span firstOutside = null;
    for (CompilationUnit unit : units) {
      List<String> imports = imports(unit, snippet != null && !unit.statements().isEmpty());
      for (Member member : unit.members()) {
        if (member instanceof ClassDeclaration declaration) {
          declare(declaration, null, imports);
        } else if (member instanceof ErrorMember) {
          program.damaged = true;
        } else {
          functions.add(member);
        }
      }
      functionImports.addAll(imports);
      if (firstOutside == null
          && (!functions.isEmpty() || !unit.statements().isEmpty() || needsHolder)) {
        firstOutside = unit.span();
      }
    }
    if (firstOutside != null) {
      declareFunctions(firstOutside, functions, List.copyOf(functionImports));
    }
  }

  private List<String> imports(CompilationUnit unit, boolean isSnippet) {
    List<String> imports = new ArrayList<>();
    imports.add("");
    for (UsingDirective using : unit.usings()) {
      String namespace = using.namespace();
      if (program.environment.hasNamespace(namespace)) {
        imports.add(namespace);
        continue;
      }
      Environment.Absence absence = program.environment.absence(namespace);
      if (absence != null) {
        program.absent(absence, using.span(), namespace);
      } else {
        String hint = Spelling.suggest(namespace, program.environment.namespaces());
        program.errorWithHint(NameProblem.UNKNOWN_NAMESPACE, using.span(), hint, namespace);
      }
      program.damaged = true;
    }
    if (isSnippet) {
      imports.addAll(program.environment.namespaces());
    }
    return imports;
  }

  private void declare(
      ClassDeclaration declaration, @Nullable SourceClass outer, List<String> imports) {
    Identifier name = declaration.name();
    String fullName = outer == null ? name.text() : outer.symbol.fullName() + "+" + name.text();
    Set<Modifier> modifiers = new Modifiers(program).ofClass(declaration, outer != null);
    ScriptClass symbol =
        new ScriptClass(name.text(), fullName, modifiers, declaration.isInterface());
    SourceClass type = new SourceClass(symbol, declaration, outer, imports);
    program.classes.put(symbol, type);

    Map<String, SourceClass> siblings = outer == null ? program.topLevelClasses : outer.nested;
    SourceClass earlier = siblings.putIfAbsent(name.text(), type);
    if (earlier != null) {
      earlier.damaged = true;
    }
    if (earlier != null
        || (program.has(Rule.RESERVED_LIBRARY_NAMES)
            && program.environment.findType("", name.text(), 0) != null)) {
      program.error(DeclarationProblem.DUPLICATE_CLASS, name.span(), name.text());
    } else if (outer != null && outer.symbol.name().equals(name.text())) {
      program.error(DeclarationProblem.MEMBER_NAMED_LIKE_CLASS, name.span(), name.text());
    }
    for (Member member : declaration.members()) {
      if (member instanceof ClassDeclaration inner) {
        declare(inner, type, imports);
      } else if (member instanceof ErrorMember) {
        type.damaged = true;
      }
    }
  }

  private void declareFunctions(Span span, List<Member> functions, List<String> imports) {
    String name = "Script";
    while (program.topLevelClasses.containsKey(name)) {
      name += "_";
    }
    Set<Modifier> modifiers = Set.of(Modifier.PUBLIC);
    ClassDeclaration declaration =
        new ClassDeclaration(
            span, modifiers, false, new Identifier(span, name), List.of(), functions);
    SourceClass holder =
        new SourceClass(new ScriptClass(name, name, modifiers, false), declaration, null, imports);
    program.classes.put(holder.symbol, holder);
    program.functions = holder;
  }
}
