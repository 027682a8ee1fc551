package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.Attribute;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.NamespaceDeclaration;
import org.cblang.ast.Statement;
import org.cblang.ast.UsingDirective;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Recovery;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;

/** Parses a source of the C# family down to its types and top-level statements. */
final class UnitParser extends Subparser {
  private boolean inFileScopedNamespace;

  UnitParser(Subparsers parsers) {
    super(parsers);
  }

  /** unit = usings {globalAttributes} {namespace | declaration | snippetStatement} */
  CompilationUnit unit() {
    List<Member> members = new ArrayList<>();
    List<UsingDirective> usings = new ArrayList<>();
    if (ahead.declarations.atUsingDirective()) {
      usings.addAll(new UsingParser(parsers).usings(members, false));
    }
    List<Attribute> attributes = new ArrayList<>();
    List<Statement> snippet = new ArrayList<>();
    while (!in.at(Token.END)) {
      if (atGlobalAttributes()) {
        globalAttributes(attributes, members);
      } else if (in.context.isModern && ahead.declarations.atUsingDirective()) {
        // They are one mistake, and are obeyed so that the names they import are known.
        in.resume();
        in.error(
            SyntaxProblem.MISPLACED, in.span(), "'using'", "except at the start of the source");
        usings.addAll(new UsingParser(parsers).usings(members, false));
      } else if (in.at(Token.NAMESPACE)) {
        members.add(namespace(snippet.isEmpty() && !declaresAnything(members)));
      } else if (in.has(Feature.SNIPPETS) && !atDeclaration()) {
        snippet.add(parsers.statements.snippetStatement());
      } else {
        addDeclaration(members);
      }
    }
    if (members.isEmpty() && snippet.isEmpty() && !in.context.hasErrors()) {
      in.context.requireUnless(Feature.CLASSLESS_SOURCES, in.gap(), "at least one class");
    }
    return new CompilationUnit(in.context.wholeSource(), usings, members, snippet, attributes);
  }

  private static boolean declaresAnything(List<Member> members) {
    return !members.isEmpty() && members.get(members.size() - 1).kind() != Member.Kind.ERROR;
  }

  private void addDeclaration(List<Member> members) {
    if (!in.has(Feature.SEMICOLON_AFTER_MEMBER) || !in.accept(Token.SEMICOLON)) {
      members.add(new DeclarationParser(parsers).declaration(null));
    }
  }

  private boolean atGlobalAttributes() {
    return in.at(Token.OPEN_BRACKET)
        && in.peek(2) == Token.COLON
        && in.has(Feature.ATTRIBUTES)
        && (in.isContextual(in.index() + 1, "assembly")
            || in.isContextual(in.index() + 1, "module"));
  }

  private void globalAttributes(List<Attribute> attributes, List<Member> members) {
    int start = in.index();
    try {
      new AttributeParser(parsers).section(attributes);
    } catch (OutOfStep reported) {
      while (!in.at(Token.END) && in.index() <= ahead.brackets.partnerOf(start)) {
        in.advance();
      }
      members.add(new ErrorMember(in.spanFrom(start)));
    }
  }

  /**
   * namespace = "namespace" dottedName ("{" usings {namespace | declaration} "}" [";"] | ";" usings
   * {declaration})
   */
  private Member namespace(boolean mayBeFileScoped) {
    long mark = nesting.enter();
    int start = in.index();
    try {
      in.advance();
      List<Identifier> parts = new UsingParser(parsers).dottedName();
      for (int i = 1; i < parts.size(); i++) {
        nesting.enter();
      }
      boolean isFileScoped = in.accept(Token.SEMICOLON);
      if (inFileScopedNamespace || (isFileScoped && !mayBeFileScoped)) {
        in.error(
            SyntaxProblem.MISPLACED,
            in.spanFrom(start),
            inFileScopedNamespace ? "another namespace" : "a file-scoped namespace",
            inFileScopedNamespace
                ? "after a file-scoped one"
                : "after statements or other declarations");
      }
      inFileScopedNamespace |= isFileScoped;
      if (!isFileScoped) {
        in.expectOpeningBrace();
      }
      List<Member> members = new ArrayList<>();
      List<UsingDirective> usings = new UsingParser(parsers).usings(members, true);
      while (!in.at(Token.END) && (isFileScoped || !in.at(Token.CLOSE_BRACE))) {
        if (in.at(Token.NAMESPACE)) {
          members.add(namespace(false));
        } else {
          addDeclaration(members);
        }
      }
      if (!isFileScoped) {
        in.expectClosingBrace();
        in.accept(Token.SEMICOLON);
      }
      return new NamespaceDeclaration(in.spanFrom(start), parts, usings, members);
    } catch (OutOfStep reported) {
      new Recovery(in, start).skipAll();
      return new ErrorMember(in.spanFrom(start));
    } finally {
      nesting.leave(mark);
    }
  }

  /**
   * Tells a declaration from a top-level statement, which a function is if it can be a local one.
   */
  private boolean atDeclaration() {
    boolean functionsAreLocal =
        in.has(Feature.LOCAL_FUNCTIONS) && !in.has(Feature.GLOBAL_FUNCTIONS);
    int at = ahead.afterAttributes(in.index());
    if (functionsAreLocal) {
      while (in.kindAt(at) == Token.STATIC
          || in.kindAt(at) == Token.REF
          || ahead.declarations.isOmittedModifier(at)) {
        at++;
      }
      if (ahead.declarations.isMethod(at) && !ahead.declarations.isType(at)) {
        return false;
      }
    }
    Token first = in.kindAt(at);
    return switch (first) {
      case CLOSE_BRACE -> true;
      case OPEN_BRACKET -> !in.has(Feature.COLLECTION_EXPRESSIONS);
      case CONST, NEW -> false;
      case OMITTED_KEYWORD -> in.kindAt(at + 1) != Token.OPEN_PAREN;
      default ->
          ahead.declarations.isType(at)
              || Modifiers.modifierOf(first) != null
              || ahead.declarations.isContextualModifier(at)
              || ahead.declarations.isOmittedModifier(at)
              || ahead.declarations.isMethod(at)
              || ahead.declarations.atMisspelledClass();
    };
  }
}
