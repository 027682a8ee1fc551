package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.Identifier;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.Environment;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.report.ForeignNames;
import org.cblang.internal.resolve.Resolver;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Reports a name that was not found, with the best explanation there is. */
final class UnknownTypes {
  /** The most type parameters that a type is searched with, when none are written. */
  static final int MAX_ARITY = 4;

  private static final List<String> TYPE_KEYWORDS = List.of("int", "char", "string", "void");

  private final Resolver resolver;
  private final Environment environment;
  private final TypeTable table;
  private final TypeLookup lookup;
  private final Diagnostics diagnostics;
  private final VisibleNames names;

  UnknownTypes(Resolver resolver, TypeTable table, TypeLookup lookup, Diagnostics diagnostics) {
    this.resolver = resolver;
    this.environment = resolver.environment;
    this.table = table;
    this.lookup = lookup;
    this.diagnostics = diagnostics;
    this.names = new VisibleNames(resolver, table);
  }

  void type(Span span, String path, int arity, TypeScope scope) {
    String meant =
        resolver.language.has(Feature.LAMBDAS) && !table.isDamaged()
            ? Objects.requireNonNullElse(ForeignNames.type(path), literalFor(path))
            : path;
    if (!meant.equals(path)
        && namespaceWith(path, arity, scope, span) == null
        && Character.isLowerCase(meant.charAt(0)) == (arity == 0 && !meant.startsWith("Date"))) {
      Span name =
          new Span(span.source(), span.start(), Math.min(span.end(), span.start() + path.length()));
      diagnostics.reportWithFix(
          NameProblem.UNKNOWN_TYPE, span, "write '" + meant + "'", Fix.replace(name, meant), path);
    } else if (resolver.language.has(Feature.LAMBDAS) && isCaughtVariable(span, path)) {
      diagnostics.reportWithFix(
          NameProblem.UNKNOWN_TYPE,
          span,
          "write 'catch (Exception " + path + ")'",
          Fix.replace(span, "Exception " + path),
          path);
    } else if (!path.equals("var")) {
      explain(NameProblem.UNKNOWN_TYPE, span, path, arity, TYPE_KEYWORDS, scope);
    } else if (resolver.language.has(Rule.NO_INFERRED_LOCALS)) {
      diagnostics.excluded(Rule.NO_INFERRED_LOCALS, span, "'var'; write the type");
    } else {
      diagnostics.reportWithHint(NameProblem.INVALID_TYPE, span, "it is only for locals", path);
    }
  }

  /** After {@code is}, a name may be meant as a constant. */
  private static String literalFor(String name) {
    String value = ForeignNames.value(name);
    return value != null && List.of("null", "true", "false").contains(value) ? value : name;
  }

  private static boolean isCaughtVariable(Span span, String name) {
    String text = span.source().text();
    return Character.isLowerCase(name.charAt(0))
        && text.startsWith(")", span.end())
        && (text.startsWith("catch (", span.start() - "catch (".length())
            || text.startsWith("catch(", span.start() - "catch(".length()));
  }

  void inNamespace(String namespace, Identifier name) {
    Absence absence = table.hasNamespace(namespace) ? null : environment.absence(name.text());
    if (absence != null) {
      diagnostics.absent(absence, name.span(), namespace + "." + name.text());
      return;
    }
    List<String> candidates = diagnostics.wantsSuggestions() ? names.typesIn(namespace) : List.of();
    diagnostics.reportMisspelt(
        NameProblem.UNKNOWN_MEMBER, name.span(), name.text(), candidates, namespace, name.text());
  }

  /** Tries the explanations that any name may have; {@code others} are spellings to suggest. */
  void explain(
      Problem problem,
      Span span,
      String name,
      int arity,
      Collection<String> others,
      TypeScope scope) {
    if (table.isDamaged()) {
      return;
    }
    String hint = otherArity(name, scope, span);
    String namespace = hint == null ? namespaceWith(name, arity, scope, span) : null;
    if (namespace != null) {
      String using = "using " + namespace + ";";
      Fix fix = Fix.of("Add '" + using + "'", scope.namespace.insertion(using, span.source()));
      diagnostics.reportWithFix(problem, span, "add '" + using + "'", fix, name);
      return;
    }
    Absence absence = hint == null ? environment.absence(name) : null;
    if (absence != null) {
      diagnostics.absent(absence, span, name);
      return;
    }
    int dot = name.lastIndexOf('.');
    if (hint == null && dot >= 0 && diagnostics.wantsSuggestions()) {
      List<String> siblings = names.typesIn(name.substring(0, dot));
      diagnostics.reportMisspelt(problem, span, name.substring(dot + 1), siblings, name);
    } else if (hint == null && diagnostics.wantsSuggestions()) {
      diagnostics.reportMisspelt(problem, span, name, candidates(others, scope, span), name);
    } else {
      diagnostics.reportWithHint(problem, span, hint, name);
    }
  }

  private @Nullable String otherArity(String name, TypeScope scope, Span span) {
    for (int arity = 0; arity <= MAX_ARITY && name.indexOf('.') < 0; arity++) {
      NamespaceOrType found = lookup.find(name, arity, scope, span, null);
      if (found != null && found.type() != null) {
        return "'"
            + name
            + "' takes "
            + (arity == 0 ? "no" : arity)
            + (arity == 1 ? " type argument" : " type arguments");
      }
    }
    return null;
  }

  private @Nullable String namespaceWith(String name, int arity, TypeScope scope, Span span) {
    resolver.meter.charge(table.namespaces().size() * 8L, span);
    for (String namespace : names.allNamespaces()) {
      if (!namespace.isEmpty() && lookup.findInNamespace(namespace, name, arity, scope) != null) {
        return namespace;
      }
    }
    return null;
  }

  private List<String> candidates(Collection<String> others, TypeScope scope, Span span) {
    List<String> candidates = new ArrayList<>(others);
    candidates.addAll(names.importedTypes(scope));
    resolver.meter.charge(candidates.size() / 4, span);
    return candidates;
  }
}
