package org.cblang.internal.bind.access;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.NameExpression;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Local;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.report.ForeignNames;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.MemberLookup;
import org.cblang.internal.types.MemberNames;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Explains an unknown name by what its author most likely meant. Each method reports, and returns
 * true, only if it has a good guess.
 */
public final class NameAdvice {
  private final Binder binder;
  private final MemberLookup lookup;

  public NameAdvice(Binder binder) {
    this.binder = binder;
    this.lookup = binder.resolver.lookup;
  }

  /** Advice is given in C# 12, so only to dialects that can follow it. */
  boolean isWanted() {
    return binder.has(Feature.LAMBDAS) && binder.diagnostics.wantsSuggestions();
  }

  boolean explainsSimple(NameExpression expression, Use use, List<String> candidates) {
    String name = expression.name();
    Span span = expression.span();
    if (!isWanted() || !expression.typeArguments().isEmpty()) {
      return false;
    }
    String literal = use == Use.CALL ? null : ForeignNames.value(name);
    String replacement = literal != null || use == Use.CALL ? literal : memberOfLocal(name);
    String advice = use == Use.CALL || name.equals("console") ? ForeignNames.function(name) : null;
    if (advice != null && !differsInCase(name, candidates)) {
      binder.diagnostics.reportWithHint(NameProblem.UNKNOWN_NAME, span, advice, name);
      return true;
    }
    if (replacement != null && !differsInCase(name, candidates)) {
      binder.diagnostics.reportWithFix(
          NameProblem.UNKNOWN_NAME,
          span,
          "write '" + replacement + "'",
          Fix.replace(span, replacement),
          name);
      return true;
    }
    String hint =
        (use == Use.CALL && !Character.isUpperCase(name.charAt(0)))
                || Spelling.nearest(name, candidates) != null
                || binder.environment().absence(name) != null
            ? null
            : forVariable(expression);
    if (hint != null) {
      binder.diagnostics.reportWithHint(NameProblem.UNKNOWN_NAME, span, hint, name);
    }
    return hint != null;
  }

  /** Looks for the variable or the enum that was meant, by the member that is taken from it. */
  private @Nullable String forVariable(NameExpression expression) {
    String name = expression.name();
    if (binder.function().hasDeclared(name)) {
      return "'" + name + "' ended with the block that declares it; declare it before that block";
    }
    if (List.of("desc", "descending", "reverse").contains(name.toLowerCase(Locale.ROOT))) {
      return "to sort downwards, write 'OrderByDescending(item => ...)'";
    }
    String member = memberAfter(expression.span());
    if (Character.isUpperCase(name.charAt(0))) {
      for (ProgramClass type : binder.compilation.declarations().classes()) {
        binder.resolver.meter.charge(1, expression.span());
        if (type.members(name).stream().anyMatch(MemberInfo::isStatic)) {
          return "name its type too: " + type.name() + "." + name;
        }
      }
      for (String other : new TreeSet<>(binder.types().visibleNames().typesIn(""))) {
        Type type =
            name.contains(other) || other.contains(name)
                ? binder.types().findInNamespace("", other, 0, binder.typeScope)
                : null;
        if (type != null
            && lookup.declaredIn(type, member).stream().anyMatch(MemberInfo::isStatic)) {
          return Spelling.hint(other);
        }
      }
      return null;
    }
    for (String visible : new TreeSet<>(binder.scope.names())) {
      Variable variable = variableNamed(visible);
      if (variable != null && hasValue(variable.type(), member)) {
        return Spelling.hint(visible);
      }
    }
    return SnippetFrame.isSnippet(binder.function().member())
            && Spelling.nearest(name, binder.types().visibleNames().at(binder.typeScope)) == null
        ? variables() + (member.isEmpty() ? "; text goes in double quotes" : "")
        : null;
  }

  private static String memberAfter(Span name) {
    String text = name.source().text();
    int end = name.end() + 1;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return text.startsWith(".", name.end()) ? text.substring(name.end() + 1, end) : "";
  }

  private @Nullable Variable variableNamed(String name) {
    Local local = binder.scope.find(name);
    // A query's lambdas have parameters that no source can spell.
    return local == null || !local.path().isEmpty() || name.startsWith("<")
        ? null
        : local.variable();
  }

  /** Lists the variables, since the author of a snippet cannot see its parameters. */
  String variables() {
    Set<String> names = new TreeSet<>(binder.scope.names());
    names.removeIf(name -> variableNamed(name) == null);
    return names.isEmpty()
        ? "there are no variables here"
        : (names.size() == 1 ? "the only variable here is " : "the variables here are ")
            + String.join(", ", names);
  }

  private static boolean differsInCase(String name, List<String> candidates) {
    for (String candidate : candidates) {
      if (candidate.equalsIgnoreCase(name)) {
        return true;
      }
    }
    return false;
  }

  /** A rule's author often leaves out the object, as in {@code Total} for {@code order.Total}. */
  private @Nullable String memberOfLocal(String name) {
    for (String visible : new TreeSet<>(binder.scope.names())) {
      Variable variable = variableNamed(visible);
      if (variable != null
          && variable.origin() == Variable.Origin.PARAMETER
          && variable.type() instanceof ClassType
          && hasValue(variable.type(), MemberNames.capitalize(name))) {
        return visible + "." + MemberNames.capitalize(name);
      }
    }
    return null;
  }

  /** Points from a type to the parameter that was meant, as from {@code Order} to {@code order}. */
  @Nullable String forType(Type type) {
    for (String visible : isWanted() ? new TreeSet<>(binder.scope.names()) : Set.<String>of()) {
      if (visible.equalsIgnoreCase(type.toString())) {
        return "'" + type + "' is the type; write '" + visible + "' for the object";
      }
    }
    return null;
  }

  boolean hasValue(Type type, String name) {
    List<FoundMember> found = lookup.find(type, name, binder.owner(), type, false);
    return !found.isEmpty()
        && !(found.get(0).member() instanceof MethodInfo)
        && !found.get(0).member().isStatic();
  }

  /**
   * Binds a bare word that is compared with a value, and that may be a text or an enum's member
   * without its type.
   */
  public BoundExpression comparedWith(Type other, NameExpression word) {
    return explainsBareWord(other, word) ? BoundError.of(word.span()) : binder.operand(word);
  }

  public boolean explainsBareWord(Type other, NameExpression word) {
    if (binder.scope.find(word.name()) != null) {
      return false;
    }
    Type plain = TypeFacts.withoutNullable(other);
    String name = word.name();
    String member =
        TypeFacts.is(plain, TypeKind.ENUM) || TypeFacts.isHostEnum(plain)
            ? memberLike(plain, name)
            : null;
    boolean isMember = member != null;
    boolean meansEmpty =
        !isMember
            && (name.equalsIgnoreCase("empty") || name.equalsIgnoreCase("blank"))
            && binder.resolver.subtyping.sequenceElement(other) != null;
    if (!isWanted()
        || !(other == BuiltinType.STRING || isMember || meansEmpty)
        || new Names(binder.with(binder.diagnostics.trial())).find(word, Use.READ) != null
        || ForeignNames.value(name) != null
        || memberOfLocal(name) != null
        || Spelling.nearest(name, binder.scope.names()) != null
        || binder.function().isDamaged()) {
      return false;
    }
    if (meansEmpty) {
      binder.diagnostics.reportWithHint(
          NameProblem.UNKNOWN_NAME,
          word.span(),
          other == BuiltinType.STRING
              ? "the empty text is \"\"; 'string.IsNullOrEmpty(text)' tests for it and for null"
              : "'items.Any()' tells whether there are items",
          name);
      return true;
    }
    String meant = isMember ? plain + "." + member : "\"" + name + "\"";
    binder.diagnostics.reportWithFix(
        NameProblem.UNKNOWN_NAME,
        word.span(),
        (isMember ? "name its type too: " : "text goes in double quotes: ") + meant,
        Fix.replace(word.span(), meant),
        name);
    return true;
  }

  private @Nullable String memberLike(Type type, String name) {
    for (String spelling :
        List.of(
            name,
            MemberNames.capitalize(name),
            MemberNames.capitalize(name.toLowerCase(Locale.ROOT)))) {
      if (!lookup.find(type, spelling, null, null, false).isEmpty()) {
        return spelling;
      }
    }
    return null;
  }

  /**
   * Reports an assignment to a name that was never declared, and declares it so that its uses draw
   * no more errors.
   */
  public boolean explainsAssignment(NameExpression target) {
    return explainsUndeclared(
        target, "declare it first, as in 'var " + target.name() + " = ...'", "var ");
  }

  /** Does the same for a name that is added to, which needs a value already. */
  public boolean explainsUpdate(NameExpression target) {
    return explainsUndeclared(
        target, "declare it further up, with a first value: 'var " + target.name() + " = 0m;'", "");
  }

  /** Reports {@code ToString(F2)}, whose format lacks its quotes. */
  boolean explainsFormat(Expression argument) {
    Expression first = argument instanceof BinaryExpression chain ? chain.first() : argument;
    if (!(first instanceof NameExpression name)
        || !isWanted()
        || binder.scope.find(name.name()) != null
        || !argument.span().text().matches("[A-Za-z]\\d{0,2}|[yMdHhms/ -]+")
        || new Names(binder.with(binder.diagnostics.trial())).find(name, Use.READ) != null) {
      return false;
    }
    String quoted = "\"" + argument.span().text() + "\"";
    binder.diagnostics.reportWithFix(
        NameProblem.UNKNOWN_NAME,
        name.span(),
        "a format goes in double quotes: " + quoted,
        Fix.replace(argument.span(), quoted),
        name.name());
    return true;
  }

  /** Does the same for an argument that a method is to assign, which lacks {@code missing}. */
  boolean explainsOutput(NameExpression argument, String missing) {
    return new Names(binder.with(binder.diagnostics.trial())).find(argument, Use.ASSIGN) == null
        && explainsUndeclared(
            argument, "declare it here, with 'out var " + argument.name() + "'", missing);
  }

  private boolean explainsUndeclared(NameExpression target, String hint, String missing) {
    String name = target.name();
    if (!isWanted()
        || binder.function().isDamaged()
        || binder.owner().has(ProgramClass.Trait.DAMAGED)
        || (memberOfLocal(name) != null && Character.isUpperCase(name.charAt(0)))
        || Spelling.nearest(name, binder.scope.names()) != null
        || Spelling.nearest(name, lookup.names(binder.owner().selfType())) != null
        || !lookup.declaredIn(binder.owner().parent(), name).isEmpty()) {
      return false;
    }
    Span span = target.span();
    binder.diagnostics.reportWithFix(
        NameProblem.UNKNOWN_NAME,
        span,
        hint,
        missing.isEmpty() ? null : Fix.replace(span, missing + name),
        name);
    binder.with(binder.diagnostics.trial()).declare(new Identifier(span, name), BuiltinType.ERROR);
    if (missing.isEmpty()) {
      // It was meant to outlive this block, so its later uses are the same mistake.
      binder.function().markDamaged();
    }
    return true;
  }
}
