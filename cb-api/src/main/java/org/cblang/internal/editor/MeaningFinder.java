package org.cblang.internal.editor;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.cblang.ast.ClassTypeName;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.NameExpression;
import org.cblang.ast.NewObjectExpression;
import org.cblang.ast.Statement;
import org.cblang.ast.ThisExpression;
import org.cblang.editor.SymbolKind;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.Local;
import org.cblang.internal.bind.Overloaded;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.access.Names;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.declare.Declarations;
import org.cblang.internal.declare.scope.NamespaceOrType;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.editor.names.Functions;
import org.cblang.internal.editor.names.Overload;
import org.cblang.internal.editor.names.Symbol;
import org.cblang.internal.editor.text.Draft;
import org.cblang.internal.editor.text.RepairedText;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.resolve.Argument;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.jspecify.annotations.Nullable;

/** Finds what the name at the cursor means, where it is used or where it is declared. */
final class MeaningFinder implements BindingListener {
  /** What one binding of the name made of it. The meaning of a declaration is known only later. */
  private record Sighting(Binder binder, Supplier<@Nullable Symbol> symbol) {}

  private final Span place;
  private final String name;

  /** The name that follows, whose type a {@code var} stands for. */
  private final int nextName;

  private final List<Sighting> sightings = new ArrayList<>();
  private @Nullable Symbol type;
  private @Nullable Span call;
  private @Nullable Span construction;
  private @Nullable String label;
  private boolean mayExtend;

  private MeaningFinder(Span place, int nextName) {
    this.place = place;
    this.name = place.text();
    this.nextName = nextName;
  }

  static @Nullable Symbol find(Question question, Span word) {
    if (word.start() == word.end() || Words.isNumber(word)) {
      return null;
    }
    Draft draft =
        Draft.keeping(question.texts, question.texts.read(word.source()), word.start(), word.end());
    RepairedText repaired = draft.isWord() ? draft.repair() : null;
    if (repaired == null) {
      return null;
    }
    MeaningFinder finder =
        new MeaningFinder(
            draft.wordIn(repaired),
            word.text().equals("var") ? repaired.parsed().start(draft.token() + 1) : -1);
    Declarations declarations = question.declare(repaired, finder);
    question.bind(declarations, finder.place, finder);
    Symbol declared = DeclaredNames.at(declarations, question.resolver.environment, finder.place);
    Symbol symbol = declared != null ? declared : finder.best();
    return symbol == null || symbol.place() == null
        ? symbol
        : new Symbol(
            symbol.kind(),
            symbol.declaration(),
            repaired.restore(symbol.place()),
            symbol.origins());
  }

  /** Prefers what was kept to a trial, and the last word on it to an earlier one. */
  private @Nullable Symbol best() {
    List<Sighting> heard = ImmutableList.copyOf(sightings).reverse();
    for (boolean needsAdoption : List.of(true, false)) {
      for (Sighting sighting : heard) {
        Symbol symbol =
            !needsAdoption || sighting.binder.diagnostics.isAdopted()
                ? sighting.symbol.get()
                : null;
        if (symbol != null) {
          return symbol;
        }
      }
    }
    return type;
  }

  private boolean isAtCursor(Span span, String text) {
    return span.contains(place)
        && span.start() == place.start()
        && (name.equals(text) || name.equals("@" + text));
  }

  private void note(Binder binder, @Nullable Symbol symbol) {
    sightings.add(new Sighting(binder, () -> symbol));
  }

  @Override
  public boolean needs(Statement statement) {
    return Relevance.matters(statement, place);
  }

  @Override
  public void typeName(
      TypeScope scope,
      @Nullable NamespaceOrType before,
      Identifier part,
      @Nullable NamespaceOrType meaning) {
    if (part.span().equals(place) && meaning != null && meaning.type() != BuiltinType.ERROR) {
      type =
          meaning.type() != null
              ? Symbol.of(meaning.type())
              : Symbol.namespace(Objects.requireNonNull(meaning.namespace()));
    }
  }

  @Override
  public void entering(Binder binder, Expression expression) {
    if (expression instanceof ThisExpression
        && expression.span().equals(place)
        && binder.self == Binder.Self.PRESENT) {
      note(binder, Symbol.of(binder.owner().selfType()));
    }
    if (expression instanceof NewObjectExpression creation
        && creation.type() instanceof ClassTypeName named
        && named.parts().get(named.parts().size() - 1).span().equals(place)) {
      construction = creation.span();
    }
  }

  @Override
  public void declared(Binder binder, Local local) {
    if (isAtCursor(local.name().span(), local.name().text())) {
      sightings.add(new Sighting(binder, () -> describe(binder, local)));
    } else if (local.name().span().start() == nextName) {
      sightings.add(
          new Sighting(
              binder,
              () ->
                  local.variable() == null || local.variable().type() == BuiltinType.ERROR
                      ? null
                      : Symbol.of(local.variable().type())));
    }
  }

  private @Nullable Symbol describe(Binder binder, Local local) {
    MethodInfo function = local.function();
    if (function != null) {
      return Symbol.of(
          name,
          Overload.of(List.of(new MethodInstance(function, function.owner()))),
          Functions.of(binder));
    }
    BoundExpression meaning =
        new Names(binder.with(binder.diagnostics.trial()))
            .find(new NameExpression(place, local.name().text()), Use.READ);
    return meaning == null ? null : Symbol.ofSimpleName(binder, local.name().text(), meaning);
  }

  @Override
  public void name(Binder binder, NameExpression expression, @Nullable BoundExpression meaning) {
    if (meaning != null && isAtCursor(expression.span(), expression.name())) {
      note(binder, Symbol.ofSimpleName(binder, expression.name(), meaning));
    }
  }

  @Override
  public void member(
      Binder binder, Qualifier qualifier, Identifier member, BoundExpression meaning) {
    if (isAtCursor(member.span(), member.text())) {
      note(binder, Symbol.of(binder, member.text(), meaning));
    }
  }

  @Override
  public void namespaceMember(
      Binder binder, String namespace, Identifier member, BoundExpression meaning) {
    member(binder, Qualifier.of(meaning), member, meaning);
  }

  @Override
  public void call(
      Binder binder, Span span, Span callee, Overloaded group, List<Argument> arguments) {
    if (span.start() == place.start()
        && span.contains(place)
        && callee.contains(place)
        && (name.equals(group.name()) || name.equals("@" + group.name()) || callee.equals(place))) {
      call = span;
      mayExtend = group.extended() != null;
    } else if (span.contains(place) && place.start() >= callee.end()) {
      inArguments(span, new OpenCall(binder, group, arguments));
    }
  }

  @Override
  public void construction(
      Binder binder, Span span, List<MethodInstance> constructors, List<Argument> arguments) {
    if (span.contains(place)) {
      inArguments(span, new OpenCall(binder, constructors, arguments));
    }
  }

  private void inArguments(Span span, OpenCall open) {
    int index = open.argumentAt(place);
    if (index >= 0 && place.equals(open.arguments.get(index).label())) {
      call = span;
      label = open.arguments.get(index).name();
    } else if (index >= 0) {
      open.bindLambda(index);
    }
  }

  @Override
  public void chosen(Binder binder, Span span, MethodInstance method) {
    MethodInfo declared = method.method();
    if (span.equals(call) && label != null) {
      for (int i = 0; i < declared.parameters().size(); i++) {
        if (declared.parameters().get(i).name().equals(label)) {
          note(
              binder,
              Symbol.of(
                  declared.parameters().get(i), method.parameterType(i), SymbolKind.PARAMETER));
        }
      }
    } else if (span.equals(call) && declared.kind() != MethodInfo.Kind.DELEGATE_INVOKE) {
      boolean isExtension = declared.has(MethodInfo.Trait.EXTENSION) && mayExtend;
      note(
          binder,
          Symbol.of(name, List.of(new Overload(method, isExtension)), Functions.of(binder)));
    } else if (span.equals(construction)
        && declared.synthesis() == null
        && (declared.place() != null || declared.linkage() != null)) {
      note(binder, Symbol.of(name, List.of(new Overload(method, false)), Functions.of(binder)));
    }
  }
}
