package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.Statement;
import org.cblang.ast.TypeName;
import org.cblang.ast.UsingDirective;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.Recovery;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Parses a source of the C# family down to the members of its classes. */
final class DeclarationParser {
  private final Cursor in;
  private final ParseContext context;
  private final Nesting nesting;
  private final TypeParser types;
  private final StatementParser statements;
  private final MemberParser members;

  DeclarationParser(
      Cursor in,
      Nesting nesting,
      TypeParser types,
      StatementParser statements,
      MemberParser members) {
    this.in = in;
    this.context = in.context;
    this.nesting = nesting;
    this.types = types;
    this.statements = statements;
    this.members = members;
  }

  /** unit = {using} {class | method | snippetStatement} */
  CompilationUnit unit() {
    List<UsingDirective> usings = new ArrayList<>();
    List<Member> declarations = new ArrayList<>();
    List<Statement> snippet = new ArrayList<>();
    while (in.at(Token.USING) && in.peek(1) != Token.OPEN_PAREN) {
      using(usings, declarations);
    }
    while (!in.at(Token.END)) {
      if (context.has(Feature.SNIPPETS) && !atDeclaration()) {
        snippet.add(statements.snippetStatement());
      } else if (!skipSpareSemicolon()) {
        declarations.add(declaration(null));
      }
    }
    if (declarations.isEmpty() && snippet.isEmpty() && !context.hasErrors()) {
      context.requireUnless(Feature.CLASSLESS_SOURCES, in.gap(), "at least one class");
    }
    return new CompilationUnit(context.wholeSource(), usings, declarations, snippet);
  }

  /** using = "using" name {"." name} ";" */
  private void using(List<UsingDirective> usings, List<Member> declarations) {
    int start = in.index();
    in.allowIf(Feature.USING, "'using' directives");
    try {
      in.advance();
      if (in.at(Token.STATIC) || in.peek(1) == Token.ASSIGN) {
        throw in.omitted(in.at(Token.STATIC) ? "'using static'" : "aliases");
      }
      StringBuilder namespace = new StringBuilder(in.expectName().text());
      while (in.accept(Token.DOT)) {
        namespace.append('.').append(in.expectName().text());
      }
      in.expectSemicolon();
      Span span = in.spanFrom(start);
      if (!context.has(Feature.USING)) {
        return;
      }
      if (namespace.indexOf(".") < 0 || context.has(Feature.QUALIFIED_NAMES)) {
        usings.add(new UsingDirective(span, namespace.toString()));
      } else {
        context.allowIf(Feature.QUALIFIED_NAMES, span, "namespace '" + namespace + "'");
        declarations.add(new ErrorMember(span));
      }
    } catch (OutOfStep reported) {
      new Recovery(in, start).skipAll();
      declarations.add(new ErrorMember(in.spanFrom(start)));
    }
  }

  /** Tells a declaration from a snippet's statement. */
  private boolean atDeclaration() {
    return switch (in.peek()) {
      case CLASS, INTERFACE, CLOSE_BRACE, OPEN_BRACKET -> true;
      case CONST, NEW -> false;
      case OMITTED_KEYWORD -> in.peek(1) != Token.OPEN_PAREN;
      default ->
          Modifiers.modifierOf(in.peek()) != null
              || Modifiers.atOmittedModifier(in)
              || types.atMethod()
              || atMisspelledClass();
    };
  }

  private boolean atMisspelledClass() {
    return in.at(Token.NAME)
        && in.peek(1) == Token.NAME
        && (in.peek(2) == Token.OPEN_BRACE || in.peek(2) == Token.COLON);
  }

  private boolean skipSpareSemicolon() {
    return context.has(Feature.SEMICOLON_AFTER_MEMBER) && in.accept(Token.SEMICOLON);
  }

  /** declaration = modifiers (class | member), in the named class or outside any */
  private Member declaration(@Nullable Identifier owner) {
    long mark = nesting.enter();
    int start = in.index();
    try {
      skipAttributes();
      Modifiers modifiers = new Modifiers(in);
      if (in.at(Token.CLASS) || in.at(Token.INTERFACE)) {
        if (owner != null) {
          in.allowIf(Feature.NESTED_CLASSES, "nested classes");
        }
        return classDeclaration(start, modifiers);
      }
      if (in.at(Token.OMITTED_KEYWORD)) {
        throw in.omitted(Omissions.describe(in.word()));
      }
      return owner == null ? function(start, modifiers) : members.member(start, modifiers, owner);
    } catch (OutOfStep reported) {
      statements.recover(start);
      return new ErrorMember(in.spanFrom(start));
    } finally {
      nesting.leave(mark);
    }
  }

  private void skipAttributes() {
    while (in.at(Token.OPEN_BRACKET) && in.peek(1) == Token.NAME) {
      context.omitted(in.span(), "attributes");
      while (!in.at(Token.END) && !in.accept(Token.CLOSE_BRACKET)) {
        in.advance();
      }
    }
  }

  private Member function(int start, Modifiers modifiers) {
    if (in.at(Token.USING)) {
      throw in.fail(
          SyntaxProblem.MISPLACED, in.span(), "'using'", "except at the start of the source");
    }
    if (!types.atMethod()) {
      if (types.atDeclaration() && !atMisspelledClass()) {
        throw in.omitted("variables outside a class");
      }
      throw in.expected(
          context.has(Feature.GLOBAL_FUNCTIONS) ? "a class or a function" : "a class");
    }
    if (!context.has(Feature.GLOBAL_FUNCTIONS)) {
      in.allowIf(Feature.GLOBAL_FUNCTIONS, "methods outside a class");
      throw new OutOfStep();
    }
    TypeName resultType = types.resultType();
    return members.method(start, modifiers, resultType, in.expectName());
  }

  /** class = ("class" | "interface") name [":" type {"," type}] "{" {declaration} "}" [";"] */
  private Member classDeclaration(int start, Modifiers modifiers) {
    boolean isInterface = in.at(Token.INTERFACE);
    if (isInterface && !context.has(Feature.INTERFACES)) {
      in.allowIf(Feature.INTERFACES, "interfaces");
      throw new OutOfStep();
    }
    modifiers.checkClass();
    in.advance();
    Identifier name = in.expectName();
    if (in.at(Token.LESS)) {
      throw in.omitted("user-defined generics");
    }
    List<TypeName> bases = bases();
    in.expectOpeningBrace();
    List<Member> body = new ArrayList<>();
    while (!atClassEnd()) {
      if (!skipSpareSemicolon()) {
        body.add(declaration(name));
      }
    }
    in.expectClosingBrace();
    if (in.at(Token.SEMICOLON)) {
      in.allowIf(Feature.SEMICOLON_AFTER_CLASS, "';' after a class");
      in.advance();
    }
    ClassShape.check(context, name, body);
    return new ClassDeclaration(
        in.spanFrom(start), modifiers.toSet(), isInterface, name, bases, body);
  }

  private boolean atClassEnd() {
    return in.at(Token.CLOSE_BRACE)
        || in.at(Token.END)
        || (in.at(Token.CLASS) && !context.has(Feature.NESTED_CLASSES) && in.lacksClosingBrace());
  }

  private List<TypeName> bases() {
    if (in.atWord("extends") || in.atWord("implements")) {
      throw in.expected("':' before the parent");
    }
    List<TypeName> bases = new ArrayList<>(1);
    if (in.accept(Token.COLON)) {
      bases.add(types.type());
      while (in.at(Token.COMMA)) {
        in.allowIf(Feature.INTERFACES, "interfaces; a class has one parent");
        in.advance();
        TypeName base = types.type();
        if (context.has(Feature.INTERFACES)) {
          bases.add(base);
        }
      }
    }
    return bases;
  }
}
