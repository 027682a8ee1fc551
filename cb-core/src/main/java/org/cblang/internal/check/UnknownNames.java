package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.internal.host.Environment;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.Spelling;
import org.cblang.ir.IrExpression;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;

/** Reports a name that was not found, with the best explanation there is. */
final class UnknownNames {
  private static final List<String> TYPE_KEYWORDS = List.of("int", "char", "string", "void");

  private final Program program;

  UnknownNames(Program program) {
    this.program = program;
  }

  /** Reports a bare name in an expression. */
  IrExpression inBody(Body body, Span span, String name, Names.Use use) {
    for (Body around = body; around != null; around = around.enclosing) {
      if (around != body && use != Names.Use.CALL && around.scopes.find(name) != null) {
        return program.error(NameProblem.OUTER_VARIABLE, span, name);
      }
      if (around.damaged || around.owner.damaged) {
        return Ir.error(span);
      }
    }
    if (program.has(Rule.QUALIFIED_MEMBERS)) {
      List<MemberSymbol> members =
          program.members.find(body.owner.type, name, body.owner, null, false);
      if (!members.isEmpty()) {
        return needsQualifier(span, members.get(0));
      }
    }
    if (isPrivateIn(body.owner.parent(), name)) {
      return member(body.owner.type, new Identifier(span, name));
    }
    if (use == Names.Use.CALL && name.equals("nameof") && !program.has(Rule.TOP_LEVEL_STATEMENTS)) {
      return program.unsupported(span, "'nameof'; write the name as a string", null);
    }
    List<String> candidates = new ArrayList<>();
    if (program.wantsSuggestions()) {
      candidates.addAll(body.scopes.names());
      candidates.addAll(body.scopes.functions.keySet());
      candidates.addAll(program.members.names(body.owner.type));
      candidates.addAll(program.environment.globalNames());
      candidates.addAll(program.functions == null ? Set.of() : program.functions.members.keySet());
    }
    return explain(NameProblem.UNKNOWN_NAME, span, name, 0, candidates, body.owner.imports);
  }

  /** Reports why {@link MemberLookup#find} found nothing. */
  IrExpression member(Type type, Identifier name) {
    for (Type level : program.members.levels(type)) {
      SourceClass source = program.sourceOf(level);
      if (source != null && source.damaged) {
        return Ir.error(name.span());
      }
      for (MemberSymbol member : program.members.declaredIn(level, name.text())) {
        if (!Access.allows(member.modifiers(), member.owner(), null, null)) {
          return Access.deny(program, name.span(), member, member.modifiers());
        }
      }
      Environment.Absence absence =
          source == null ? program.environment.absence(level, name.text()) : null;
      if (absence != null) {
        return program.absent(absence, name.span(), type + "." + name.text());
      }
    }
    List<String> candidates = program.wantsSuggestions() ? program.members.names(type) : List.of();
    return program.errorWithHint(
        NameProblem.UNKNOWN_MEMBER,
        name.span(),
        Spelling.suggest(name.text(), candidates),
        type,
        name.text());
  }

  IrExpression inNamespace(String namespace, Identifier name) {
    Environment.Absence absence = program.environment.absence(name.text());
    if (absence != null) {
      return program.absent(absence, name.span(), namespace + "." + name.text());
    }
    String hint = Spelling.suggest(name.text(), program.environment.typeNames(namespace));
    return program.errorWithHint(
        NameProblem.UNKNOWN_MEMBER, name.span(), hint, namespace, name.text());
  }

  IrExpression type(Span span, String path, int arity, List<String> imports) {
    if (!path.equals("var")) {
      return explain(NameProblem.UNKNOWN_TYPE, span, path, arity, TYPE_KEYWORDS, imports);
    }
    return program.has(Rule.NO_INFERRED_LOCALS)
        ? program.excluded(Rule.NO_INFERRED_LOCALS, span, "'var'; write the type")
        : program.errorWithHint(NameProblem.INVALID_TYPE, span, "it is only for locals", path);
  }

  /** Reports a member that exists, but that the dialect does not reach by its bare name. */
  IrExpression needsQualifier(Span span, MemberSymbol member) {
    String qualifier =
        member.isStatic() ? "'" + member.owner() + ".'" : "an object, such as the current one,";
    return program.error(
        NameProblem.NEEDS_QUALIFIER, span, member.name(), program.language.name(), qualifier);
  }

  /** Tries the explanations that any name may have; {@code others} are spellings to suggest. */
  private IrExpression explain(
      Problem problem,
      Span span,
      String name,
      int arity,
      Collection<String> others,
      List<String> imports) {
    if (program.damaged) {
      return Ir.error(span);
    }
    String arityHint = new Hints(program).forArity(name, imports);
    if (arityHint != null) {
      return program.errorWithHint(problem, span, arityHint, name);
    }
    for (String namespace : program.environment.namespaces()) {
      if (program.environment.findType(namespace, name, arity) != null) {
        return program.errorWithHint(problem, span, "add 'using " + namespace + ";'", name);
      }
    }
    Environment.Absence absence = program.environment.absence(name);
    if (absence != null) {
      return program.absent(absence, span, name);
    }
    String hint = null;
    if (program.wantsSuggestions()) {
      List<String> candidates = new ArrayList<>(others);
      candidates.addAll(program.topLevelClasses.keySet());
      for (String namespace : imports) {
        candidates.addAll(program.environment.typeNames(namespace));
      }
      hint = Spelling.suggest(name, candidates);
    }
    return program.errorWithHint(problem, span, hint, name);
  }

  /** Tells whether a class or an ancestor has a private member of this name. */
  private boolean isPrivateIn(Type type, String name) {
    for (Type level : program.members.levels(type)) {
      for (MemberSymbol member : program.members.declaredIn(level, name)) {
        if (member.modifiers().contains(Modifier.PRIVATE)) {
          return true;
        }
      }
    }
    return false;
  }
}
