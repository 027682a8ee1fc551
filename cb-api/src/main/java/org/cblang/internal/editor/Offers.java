package org.cblang.internal.editor;

import com.google.common.collect.ImmutableList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cblang.editor.Completion;
import org.cblang.editor.SymbolKind;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.access.Names;
import org.cblang.internal.editor.names.Symbol;
import org.cblang.internal.editor.text.Draft;
import org.cblang.internal.editor.text.Keywords;
import org.cblang.internal.editor.text.ParsedText;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.parse.Token;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/** Spells the names and keywords that fit a place as the dialect does, and puts them in order. */
final class Offers {
  /** Of a member's spellings, the first in this order is its usual one. */
  private static final Comparator<Map.Entry<String, Symbol>> USUAL_FIRST =
      Comparator.<Map.Entry<String, Symbol>, Boolean>comparing(
              entry -> entry.getValue().kind() == SymbolKind.METHOD)
          .thenComparing(entry -> Tuples.position(entry.getKey()) >= 0)
          .thenComparing(entry -> !Character.isUpperCase(entry.getKey().charAt(0)))
          .thenComparing(entry -> entry.getKey().equals(entry.getKey().toUpperCase(Locale.ROOT)))
          .thenComparing(Map.Entry::getKey);

  private static final Comparator<Completion> LIKELY_FIRST =
      Comparator.comparing(Completion::isAlternativeSpelling)
          .thenComparingInt(Offers::rank)
          .thenComparing(Completion::text, String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Completion::text);

  private static final Set<String> OBJECT_METHODS =
      Set.of("Equals", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString");

  private static final Set<Token> BEFORE_THROW =
      Set.of(Token.COALESCE, Token.QUESTION, Token.COLON, Token.ARROW);

  private static final List<WellKnownType> ITERATOR_TYPES =
      List.of(
          WellKnownType.ENUMERABLE,
          WellKnownType.ENUMERATOR,
          WellKnownType.GENERIC_ENUMERABLE,
          WellKnownType.GENERIC_ENUMERATOR);

  private final Question question;
  private final Language language;
  private final ParsedText text;
  private final Map<String, Completion> items = new HashMap<>();

  Offers(Question question, ParsedText text) {
    this.question = question;
    this.language = question.resolver.language;
    this.text = text;
  }

  void addNames(Map<String, Symbol> names) {
    boolean marksStatics = question.texts.read(Source.of("", "@x")).kind(0) == Token.STATIC_NAME;

    Set<MemberInfo> offered = new HashSet<>();
    for (Map.Entry<String, Symbol> entry :
        ImmutableList.sortedCopyOf(USUAL_FIRST, names.entrySet())) {
      String name = entry.getKey();
      Symbol symbol = entry.getValue();
      boolean isStatic = !symbol.origins().isEmpty() && symbol.origins().get(0).isStatic();
      boolean isReserved = text.isKeyword(name) && text.hasDots();
      if (marksStatics
          ? isStatic && !name.startsWith("@")
          : isReserved && language.has(Feature.UNICODE_NAMES)) {
        name = "@" + name;
      } else if (isReserved) {
        continue;
      }
      boolean isAlternative = !symbol.origins().isEmpty() && !offered.addAll(symbol.origins());
      items.put(name, new Answers.Item(name, symbol.kind(), symbol.declaration(), isAlternative));
    }
  }

  /** {@code binder} is null outside expressions. */
  void addKeywords(Draft draft, @Nullable Binder binder, boolean isInCode) {
    Keywords grammar = new Keywords(question.texts, draft);
    Set<String> words = grammar.fitting();
    if (binder != null) {
      boolean isStatement = words.contains("return");
      words.removeIf(
          word -> !makesSense(word, binder, isStatement, draft.parsed().kind(draft.token() - 1)));
      if (words.contains("typeof")) {
        words.add("nameof");
      }
    }
    if (isInCode
        && language.has(Feature.INITIALIZED_LOCALS)
        && !language.has(Rule.NO_INFERRED_LOCALS)
        && text.hasDots()
        && grammar.mayDeclare()) {
      words.add("var");
    }
    for (String word : words) {
      items.putIfAbsent(word, new Answers.Item(word, SymbolKind.KEYWORD, word, false));
    }
  }

  /** Tells whether the checker, too, would take a keyword that the grammar allows. */
  private boolean makesSense(String keyword, Binder binder, boolean isStatement, Token before) {
    return switch (keyword) {
      case "break" -> binder.jumps.breakTo() != null;
      case "continue" -> binder.jumps.continueTo() != null;
      case "this", "base", "self" ->
          !new Names(binder.with(binder.diagnostics.trial())).self(text.unit.span()).isError();
      case "bool" -> !language.has(Rule.NO_BOOLEAN_VALUES);
      case "true", "false", "null" ->
          !isStatement || question.isSnippet || language.has(Rule.ANY_EXPRESSION_IS_A_STATEMENT);
      case "throw" -> isStatement || BEFORE_THROW.contains(before);
      case "yield" ->
          ITERATOR_TYPES.stream()
              .anyMatch(type -> TypeFacts.is(binder.function().resultType(), type));
      default -> true;
    };
  }

  List<Completion> sorted() {
    return ImmutableList.sortedCopyOf(LIKELY_FIRST, items.values());
  }

  private static int rank(Completion item) {
    return switch (item.kind()) {
      case VARIABLE, PARAMETER -> 0;
      case PROPERTY, FIELD, CONSTANT, ENUM_MEMBER, EVENT -> 1;
      case METHOD -> OBJECT_METHODS.contains(item.text()) ? 4 : 2;
      case EXTENSION_METHOD -> 3;
      case NAMED_ARGUMENT, KEYWORD -> 5;
      case NAMESPACE -> 7;
      default -> 6;
    };
  }
}
