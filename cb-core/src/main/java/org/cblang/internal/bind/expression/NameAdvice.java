package org.cblang.internal.bind.expression;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.cblang.ast.Identifier;
import org.cblang.ast.NameExpression;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Hints;
import org.cblang.internal.bind.Local;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.report.ForeignNames;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.MemberLookup;
import org.cblang.internal.types.MemberNames;
import org.cblang.internal.types.Types;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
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
  private boolean isWanted() {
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
    return false;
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
      Local local = binder.scope.find(visible);
      Variable variable = local == null || local.isRangeVariable() ? null : local.variable();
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

  boolean explainsMember(Type type, Identifier name) {
    if (!isWanted()) {
      return false;
    }
    Type element =
        type == BuiltinType.STRING ? null : binder.resolver.subtyping.sequenceElement(type);
    boolean isMap = hasValue(type, "Keys");
    if (element != null && name.text().equalsIgnoreCase("reduce")) {
      // Renaming is not enough, as the seed changes its place.
      binder.diagnostics.reportWithHint(
          NameProblem.UNKNOWN_MEMBER,
          name.span(),
          "write 'Aggregate(seed, (total, item) => ...)', or 'Sum(item => ...)'",
          type,
          name.text());
      return true;
    }
    for (String other : ForeignNames.members(name.text())) {
      if ((isMap && other.equals("Contains"))
          || (type == BuiltinType.STRING && other.equals("Empty"))) {
        continue;
      }
      boolean isQuery =
          element != null && !binder.environment().extensionMethods("System.Linq", other).isEmpty();
      if (isQuery
          || (type instanceof ArrayType && other.equals("Length"))
          || !lookup.find(type, other, binder.owner(), null, false).isEmpty()) {
        replace(type, name, type instanceof ArrayType && other.equals("Count") ? "Length" : other);
        return true;
      }
    }
    String hint = null;
    boolean isCalled = name.span().source().text().startsWith("(", name.span().end());
    String constants = isCalled ? null : Hints.membersOfEnum(binder, type);
    boolean isNear = Spelling.nearest(name.text(), lookup.names(type)) != null;
    String path =
        isCalled || isNear || element != null
            ? null
            : pathTo(type, MemberNames.capitalize(name.text()));
    if (constants != null && !isNear) {
      hint = "its members are " + constants;
    } else if (path != null) {
      hint = "write '" + path + "'";
    } else if (isMap
        && !isCalled
        && !isNear
        && element != null
        && !hasValue(element, MemberNames.capitalize(name.text()))) {
      hint = "a key goes in square brackets: '[\"" + name.text() + "\"]'";
    } else if (element != null && hasValue(element, MemberNames.capitalize(name.text()))) {
      String access = "(item => item." + MemberNames.capitalize(name.text()) + ")";
      hint =
          "each item has one; write '.Sum"
              + access
              + "', '.Select"
              + access
              + "' or the like, or choose an item with '[0]'";
    } else if (element != null && name.text().equals("stream")) {
      hint = forJavaMember(type, name.text());
    } else if (name.text().equalsIgnoreCase("isEmpty")) {
      hint =
          type == BuiltinType.STRING
              ? "write 'string.IsNullOrEmpty(text)'"
              : element != null ? "write '!items.Any()'" : null;
    } else if (Types.javaClass(type) == Optional.class
        && type instanceof ClassType optional
        && optional.arguments().size() == 1
        && !lookup
            .find(optional.arguments().get(0), name.text(), binder.owner(), null, false)
            .isEmpty()) {
      hint = "it may be empty; reach what it holds with '?." + name.text() + "'";
    } else if (name.text().equalsIgnoreCase("toFixed")) {
      hint = "write 'Math.Round(x, 2)' for a number, or 'x.ToString(\"F2\")' for a text";
    } else if (name.text().equals("charAt")
        || (name.text().equals("get")
            && !lookup.find(type, PropertyInfo.INDEXER, binder.owner(), null, false).isEmpty())) {
      hint = "index it with brackets, as in 'items[0]'";
    }
    if (hint != null) {
      binder.diagnostics.reportWithHint(
          NameProblem.UNKNOWN_MEMBER, name.span(), hint, type, name.text());
    }
    return hint != null;
  }

  /** Finds a member one step further down, as {@code Customer.Name} for an order's {@code Name}. */
  private @Nullable String pathTo(Type type, String name) {
    if (!HostValues.isHostType(type)) {
      return null;
    }
    for (String step : new TreeSet<>(lookup.names(type))) {
      if (hasValue(type, step)) {
        Type next = lookup.find(type, step, binder.owner(), type, false).get(0).type();
        if (HostValues.isHostType(next)
            && binder.resolver.subtyping.sequenceElement(next) == null
            && hasValue(next, name)) {
          return step + "." + name;
        }
      }
    }
    return null;
  }

  /**
   * Says how C# spells a Java method of money, a date or a list. A rule's author can follow that,
   * but cannot expose the method.
   */
  @Nullable String forJavaMember(Type type, String name) {
    if (!isWanted()) {
      return null;
    }
    if (name.equals("stream") && binder.resolver.subtyping.sequenceElement(type) != null) {
      return "leave it out: a collection has 'Where', 'Select', 'Sum' and their kin itself";
    }
    Type twin = binder.resolver.twins.twinOf(type);
    if (twin == null) {
      return null;
    }
    for (String other : ForeignNames.members(name)) {
      if (!lookup.find(twin, other, binder.owner(), null, false).isEmpty()) {
        return "write '" + other + "'" + (hasValue(twin, other) ? ", without '()'" : "");
      }
    }
    return ForeignNames.operation(name, twin == BuiltinType.DECIMAL);
  }

  /** A property that stands for a method loses its parentheses too. */
  private void replace(Type type, Identifier name, String meant) {
    Span span = name.span();
    boolean isValue =
        hasValue(type, meant) || (type instanceof ArrayType && meant.equals("Length"));
    boolean hasCall = span.source().text().startsWith("()", span.end());
    boolean needsCall = !isValue && !span.source().text().startsWith("(", span.end());
    Span replaced =
        isValue && hasCall ? new Span(span.source(), span.start(), span.end() + 2) : span;
    String text = needsCall ? meant + "()" : meant;
    binder.diagnostics.reportWithFix(
        NameProblem.UNKNOWN_MEMBER,
        span,
        "write '" + text + "'" + (isValue && hasCall ? ", without '()'" : ""),
        Fix.replace(replaced, text),
        type,
        name.text());
  }

  /**
   * Binds a bare word that is compared with a value, and that may be a text or an enum's member
   * without its type.
   */
  BoundExpression comparedWith(Type other, NameExpression word) {
    return explainsBareWord(other, word) ? BoundError.of(word.span()) : binder.operand(word);
  }

  public boolean explainsBareWord(Type other, NameExpression word) {
    if (binder.scope.find(word.name()) != null) {
      return false;
    }
    Type plain = TypeFacts.withoutNullable(other);
    String name = word.name();
    boolean isMember =
        (TypeFacts.is(plain, TypeKind.ENUM) || TypeFacts.isHostEnum(plain))
            && !lookup.find(plain, name, null, null, false).isEmpty();
    if (!isWanted()
        || !(other == BuiltinType.STRING || isMember)
        || new Names(binder.with(binder.diagnostics.trial())).find(word, Use.READ) != null
        || ForeignNames.value(name) != null
        || memberOfLocal(name) != null
        || Spelling.nearest(name, binder.scope.names()) != null
        || binder.function().isDamaged()) {
      return false;
    }
    String meant = isMember ? plain + "." + name : "\"" + name + "\"";
    binder.diagnostics.reportWithFix(
        NameProblem.UNKNOWN_NAME,
        word.span(),
        (isMember ? "name its type too: " : "text goes in double quotes: ") + meant,
        Fix.replace(word.span(), meant),
        name);
    return true;
  }

  /**
   * Reports an assignment to a name that was never declared, and declares it so that its uses draw
   * no more errors.
   */
  boolean explainsAssignment(NameExpression target) {
    String name = target.name();
    if (!isWanted()
        || binder.function().isDamaged()
        || binder.owner().has(ProgramClass.Trait.DAMAGED)
        || memberOfLocal(name) != null
        || Spelling.nearest(name, binder.scope.names()) != null
        || Spelling.nearest(name, lookup.names(binder.owner().selfType())) != null
        || !lookup.declaredIn(binder.owner().parent(), name).isEmpty()) {
      return false;
    }
    Span span = target.span();
    binder.diagnostics.reportWithFix(
        NameProblem.UNKNOWN_NAME,
        span,
        "declare it first, as in 'var " + name + " = ...'",
        Fix.replace(span, "var " + name),
        name);
    binder.with(binder.diagnostics.trial()).declare(new Identifier(span, name), BuiltinType.ERROR);
    return true;
  }
}
