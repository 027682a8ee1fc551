package org.cblang.internal.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.InitializerEntry;
import org.cblang.ast.Member;
import org.cblang.ast.NameExpression;
import org.cblang.ast.NamespaceDeclaration;
import org.cblang.ast.Statement;
import org.cblang.ast.Subpattern;
import org.cblang.ast.UsingDirective;
import org.cblang.editor.Completion;
import org.cblang.editor.SymbolKind;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.Local;
import org.cblang.internal.bind.Overloaded;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.declare.Declarations;
import org.cblang.internal.declare.scope.NamespaceOrType;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.editor.names.Functions;
import org.cblang.internal.editor.names.Overridable;
import org.cblang.internal.editor.names.Symbol;
import org.cblang.internal.editor.names.UsableNames;
import org.cblang.internal.editor.text.Draft;
import org.cblang.internal.editor.text.RepairedText;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.parse.Token;
import org.cblang.internal.resolve.Argument;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Puts a placeholder at the cursor, and lists what the binder would have taken in its place. */
final class Completer implements BindingListener {
  /** A lambda is bound for each overload, and the nested ones multiply. */
  private static final int MAX_SIGHTINGS = 16;

  private record TypeSighting(TypeScope scope, @Nullable NamespaceOrType before) {}

  private final Draft draft;
  private final Span place;
  private final List<TypeSighting> typeSightings = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final UsableNames names;
  private final Surroundings surroundings;

  /** The innermost place around the cursor that the binder came to. */
  private @Nullable Binder nearest;

  private boolean sawValue;
  private boolean isInCode;
  private boolean excludesKeywords;
  private boolean isDeclaredName;
  private int sightings;

  /** Set while the binder is asked about candidates, which it would tell this listener of. */
  private boolean isAsking;

  private Completer(Question question, Draft draft, RepairedText repaired) {

    this.draft = draft;
    this.place = draft.wordIn(repaired);
    this.surroundings = new Surroundings(repaired.parsed().unit, place);
    Declarations declarations = question.declare(repaired, this);
    names =
        new UsableNames(
            question.resolver,
            declarations.types(),
            question.diagnostics,
            place,
            draft.parsed().hasDots());
    int inSignatures = typeSightings.size();
    question.bind(declarations, place, this);
    isInCode = sawValue || typeSightings.size() > inSignatures;
    finish(repaired.parsed().unit);
    addLabels();
    addOverrides(question, declarations);
  }

  static List<Completion> complete(Question question, Span word) {
    Draft draft = Draft.replacing(question.texts, word.source(), word.start(), word.end());
    if (Words.isNumber(word) || !draft.isWord()) {
      return List.of();
    }
    RepairedText repaired = draft.repair();
    Completer completer = repaired == null ? null : new Completer(question, draft, repaired);
    Offers offers = new Offers(question, draft.parsed());
    if (completer != null) {
      offers.addNames(completer.names.found());
    }
    if (draft.parsed().kind(draft.token() - 1) != Token.DOT
        && (completer == null || !completer.excludesKeywords)) {
      offers.addKeywords(
          draft,
          completer == null ? null : completer.nearest,
          completer != null && completer.isInCode);
    }
    return offers.sorted();
  }

  /** Adds what had to wait for all declarations, or for the binder to pass the cursor by. */
  private void finish(CompilationUnit unit) {
    isAsking = true;
    Token before = draft.parsed().kind(draft.token() - 1);
    Token beforeThat = draft.parsed().kind(draft.token() - 2);
    if (!sawValue
        && before != Token.DOT
        && before != Token.STATIC
        && before != Token.ASSIGN
        && beforeThat != Token.TYPEOF) {
      names.needStorableTypes();
    }
    for (TypeSighting sighting : typeSightings) {
      NamespaceOrType outer = sighting.before;
      if (outer == null) {
        names.addTypes(sighting.scope);
      } else if (outer.type() != null) {
        names.addNestedTypes(sighting.scope, outer.type());
      } else {
        names.addTypesIn(sighting.scope, Objects.requireNonNull(outer.namespace()));
      }
    }
    addImports(unit.usings(), unit.members());
    boolean wasPassedBy =
        sightings == 0 && typeSightings.isEmpty() && !isDeclaredName && before != Token.DOT;
    if (wasPassedBy && nearest != null && surroundings.isSimpleName) {
      addSimpleNames(nearest);
    }
    names.found().keySet().removeAll(taken);
  }

  private void addLabels() {
    if (draft.parsed().kind(draft.token() - 1) == Token.GOTO) {
      excludesKeywords = !surroundings.isInSwitch;
      for (Identifier label : surroundings.labels) {
        names.add(
            label.text(),
            new Symbol(SymbolKind.LABEL, label.text() + ":", label.span(), List.of()));
      }
    }
  }

  /** After {@code override} the word is a member's type, or with that written its name. */
  private void addOverrides(Question question, Declarations declarations) {
    if (!surroundings.isInOverrideHeader) {
      return;
    }
    for (ProgramClass type : declarations.classes()) {
      List<MemberInfo> named = type.members(Draft.PLACEHOLDER);
      if (!named.isEmpty()
          || (!typeSightings.isEmpty() && type.equals(typeSightings.get(0).scope.type()))) {
        Functions functions =
            new Functions(declarations.functions(), question.resolver.environment);
        names.found().clear();
        Overridable.in(
                type,
                question.resolver.lookup,
                functions,
                named.isEmpty() ? null : named.get(0).type())
            .forEach(names::add);
        excludesKeywords = true;
      }
    }
  }

  private void addImports(List<UsingDirective> usings, List<Member> members) {
    for (UsingDirective using : usings) {
      int at = using.namespace().indexOf(Draft.PLACEHOLDER);
      if (using.target() == null && using.span().contains(place) && at >= 0) {
        names.addNamespacesIn(using.namespace().substring(0, Math.max(0, at - 1)));
      }
    }
    for (Member member : members) {
      if (member instanceof NamespaceDeclaration namespace) {
        addImports(namespace.usings(), namespace.members());
      }
    }
  }

  private boolean isPlaceholder(String name) {
    return !isAsking && name.equals(Draft.PLACEHOLDER);
  }

  /** Lists names at once, since a scope gains the later variables of its block. */
  private void ask(Runnable listing) {
    if (sightings++ < MAX_SIGHTINGS) {
      isAsking = true;
      listing.run();
      isAsking = false;
    }
  }

  private void addSimpleNames(Binder binder) {
    names.addValues(binder, surroundings.beingDeclared);
    if (!sawValue) {
      names.addTypes(binder.typeScope);
    }
    sawValue = true;
  }

  @Override
  public boolean needs(Statement statement) {
    return Relevance.matters(statement, place);
  }

  @Override
  public void typeName(
      TypeScope scope,
      @Nullable NamespaceOrType before,
      Identifier name,
      @Nullable NamespaceOrType meaning) {
    if (isPlaceholder(name.text()) && typeSightings.size() < MAX_SIGHTINGS) {
      typeSightings.add(new TypeSighting(scope, before));
    }
  }

  @Override
  public void entering(Binder binder, Expression expression) {
    if (!isAsking && expression.span().contains(place)) {
      nearest = binder;
    }
  }

  @Override
  public void declared(Binder binder, Local local) {
    isDeclaredName |= isPlaceholder(local.name().text());
  }

  @Override
  public void name(Binder binder, NameExpression name, @Nullable BoundExpression meaning) {
    if (isPlaceholder(name.name()) && name.isGlobal()) {
      ask(() -> names.addTypes(binder.typeScope.global()));
    } else if (isPlaceholder(name.name())) {
      nearest = binder;
      ask(() -> addSimpleNames(binder));
    }
  }

  @Override
  public void member(Binder binder, Qualifier qualifier, Identifier name, BoundExpression meaning) {
    if (isPlaceholder(name.text()) && !excludesKeywords) {
      ask(() -> names.addMembers(binder, qualifier));
    }
  }

  @Override
  public void namespaceMember(
      Binder binder, String namespace, Identifier name, BoundExpression meaning) {
    if (isPlaceholder(name.text())) {
      ask(() -> names.addTypesIn(binder.typeScope, namespace));
    }
  }

  @Override
  public void initializer(Binder binder, BoundExpression object, List<InitializerEntry> entries) {
    for (InitializerEntry entry : entries) {
      boolean isMember = entry.member() != null && isPlaceholder(entry.member().text());
      if (isMember || (!isAsking && entries.size() == 1 && entry.span().equals(place))) {
        excludesKeywords =
            isMember || binder.resolver.subtyping.sequenceElement(object.type()) == null;
        ask(() -> names.addStorage(binder, object, Use.ASSIGN));
        for (InitializerEntry other : entries) {
          taken.add(other.member() == null ? "" : other.member().text());
        }
      }
    }
  }

  @Override
  public void propertyPattern(Binder binder, Type subject, List<Subpattern> parts) {
    for (Subpattern part : parts) {
      if (!isAsking && part.span().start() == place.start() && part.span().contains(place)) {
        ask(() -> names.addStorage(binder, Variable.temporary(subject, place).at(place), Use.READ));
        excludesKeywords = true;
        // What stands alone between the braces is bound as a constant too.
        sightings = MAX_SIGHTINGS;
      }
    }
  }

  @Override
  public void call(
      Binder binder, Span span, Span callee, Overloaded group, List<Argument> arguments) {
    if (!isAsking && span.contains(place) && place.start() >= callee.end()) {
      inArguments(binder, new OpenCall(binder, group, arguments));
    }
  }

  @Override
  public void construction(
      Binder binder, Span span, List<MethodInstance> constructors, List<Argument> arguments) {
    if (!isAsking && span.contains(place)) {
      inArguments(binder, new OpenCall(binder, constructors, arguments));
    }
  }

  private void inArguments(Binder binder, OpenCall call) {
    int index = call.argumentAt(place);
    if (index < 0) {
      return;
    }
    Argument argument = call.arguments.get(index);
    call.bindLambda(index);
    boolean isLabel = place.equals(argument.label());
    boolean isAlone =
        argument.name() == null
            && argument.refKind() == RefKind.NONE
            && argument.written().equals(place);
    if ((isLabel || isAlone) && binder.has(Feature.GENERAL_PARAMETERS)) {
      call.unnamedParameters(index)
          .forEach((name, symbol) -> names.add(isLabel ? name : name + ":", symbol));
      excludesKeywords |= isLabel;
      sightings += isLabel ? 1 : 0;
    }
  }
}
