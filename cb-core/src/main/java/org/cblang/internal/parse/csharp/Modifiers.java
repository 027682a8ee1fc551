package org.cblang.internal.parse.csharp;

import java.util.EnumSet;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lexer.Keywords;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The modifiers before a declaration in the C# family. Only the first fault in them is reported.
 */
final class Modifiers {
  private final ParseContext context;
  private final Set<Modifier> set = EnumSet.noneOf(Modifier.class);
  private final Span first;
  private final boolean startsWithPublic;
  private boolean faulty;
  private boolean refused;

  /** modifiers = {modifier} */
  Modifiers(Cursor in, Lookahead ahead) {
    context = in.context;
    first = in.span();
    startsWithPublic = in.at(Token.PUBLIC);
    while (true) {
      Modifier modifier = modifierOf(in.peek());
      if (modifier != null) {
        add(modifier, in.take());
      } else if (!in.at(Token.NAME) && !in.at(Token.OMITTED_KEYWORD)) {
        return;
      } else if (ahead.declarations.isContextualModifier(in.index())) {
        modifier =
            in.atWord("partial")
                ? Modifier.PARTIAL
                : in.atWord("file") ? Modifier.FILE : Modifier.REQUIRED;
        add(modifier, in.take());
      } else if (ahead.declarations.isOmittedModifier(in.index())) {
        faulty = true;
        refused = true;
        Keywords.report(in);
        in.advance();
      } else {
        return;
      }
    }
  }

  static @Nullable Modifier modifierOf(Token token) {
    return switch (token) {
      case PUBLIC -> Modifier.PUBLIC;
      case INTERNAL -> Modifier.INTERNAL;
      case PROTECTED -> Modifier.PROTECTED;
      case PRIVATE -> Modifier.PRIVATE;
      case STATIC -> Modifier.STATIC;
      case CONST -> Modifier.CONST;
      case READONLY -> Modifier.READONLY;
      case VIRTUAL -> Modifier.VIRTUAL;
      case OVERRIDE -> Modifier.OVERRIDE;
      case ABSTRACT -> Modifier.ABSTRACT;
      case SEALED -> Modifier.SEALED;
      case NEW -> Modifier.NEW;
      case VOLATILE -> Modifier.VOLATILE;
      default -> null;
    };
  }

  /** Tells whether one of them is a modifier that the dialect leaves out, such as {@code async}. */
  boolean hasRefused() {
    return refused;
  }

  /** Returns an immutable set, which a node keeps without copying it. */
  Set<Modifier> toSet() {
    return set.isEmpty() ? Set.of() : Set.of(set.toArray(new Modifier[set.size()]));
  }

  boolean has(Modifier modifier) {
    return set.contains(modifier);
  }

  void checkClass() {
    if (!set.isEmpty() && !faulty) {
      context.allowIf(Feature.CLASS_MODIFIERS, first, "modifiers on classes");
    }
  }

  /** Checks what a dialect asks of the modifiers of every member. */
  void checkMember() {
    if (!startsWithPublic && !faulty && !context.has(Feature.OPTIONAL_PUBLIC)) {
      faulty = true;
      context.requireUnless(Feature.OPTIONAL_PUBLIC, first, "each member to begin with 'public'");
      set.add(Modifier.PUBLIC);
    }
  }

  void checkMethod(Identifier name) {
    if (!faulty && !has(Modifier.STATIC) && !has(Modifier.VIRTUAL) && !has(Modifier.OVERRIDE)) {
      context.requireUnless(
          Feature.NON_VIRTUAL_METHODS,
          name.span(),
          "each method to be 'static', 'virtual' or 'override'");
    }
  }

  private void add(Modifier modifier, Span span) {
    Feature feature = featureOf(modifier);
    if (feature != null && !context.has(feature)) {
      if (!faulty) {
        context.allowIf(feature, span, "'" + modifier + "' modifier");
      }
      faulty = true;
    }
    if (has(Modifier.CONST) && modifier != Modifier.CONST) {
      context.report(SyntaxProblem.MISPLACED, span, "'" + modifier + "'", "after 'const'");
    }
    if (!set.add(modifier)) {
      context.report(SyntaxProblem.REPEATED, span, "'" + modifier + "'");
    }
  }

  private static @Nullable Feature featureOf(Modifier modifier) {
    return switch (modifier) {
      case PUBLIC -> Feature.PUBLIC;
      case INTERNAL, PROTECTED, PRIVATE -> Feature.RESTRICTED_ACCESS;
      case CONST -> Feature.CONSTANTS;
      case READONLY -> Feature.READONLY;
      case VIRTUAL, OVERRIDE -> Feature.VIRTUAL_METHODS;
      case ABSTRACT, SEALED, NEW -> Feature.INHERITANCE_MODIFIERS;
      case PARTIAL, REQUIRED, FILE, VOLATILE -> Feature.GENERAL_MEMBERS;
      case STATIC, SYNTHETIC -> null;
    };
  }
}
