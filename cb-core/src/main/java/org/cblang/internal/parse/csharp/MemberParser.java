package org.cblang.internal.parse.csharp;

import java.util.List;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.ConstraintClause;
import org.cblang.ast.ConstructorDeclaration;
import org.cblang.ast.ConstructorInitializer;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.Parameter;
import org.cblang.ast.TypeName;
import org.cblang.ast.TypeParameter;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lexer.Keywords;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** Parses the methods and constructors of the C# family, and finds which member is next. */
final class MemberParser extends Subparser {

  MemberParser(Subparsers parsers) {
    super(parsers);
  }

  /**
   * member = constructor | event | conversion | resultType (operator | [type "."] (indexer | name
   * (method | property | field)))
   */
  Member member(Header header, Identifier owner) {
    if (in.at(Token.NAME) && in.peek(1) == Token.OPEN_PAREN) {
      return constructor(header, owner);
    }
    switch (in.peek()) {
      case TILDE -> throw in.omitted("finalizers");
      case EVENT -> {
        return new PropertyParser(parsers).event(header);
      }
      case IMPLICIT, EXPLICIT -> {
        return new OperatorParser(parsers).conversion(header);
      }
      default -> {}
    }
    if (!in.at(Token.NAME)
        && in.peek().builtinType() == null
        && !(in.at(Token.OPEN_PAREN) && in.has(Feature.TUPLES))) {
      throw in.expected("a member");
    }
    boolean isVoid = in.at(Token.VOID);
    TypeName type = parsers.types.resultType();
    if (in.at(Token.OPERATOR)) {
      return new OperatorParser(parsers).operator(header, type);
    }
    if (in.at(Token.OMITTED_KEYWORD) && in.atWord("operator")) {
      throw Keywords.refuse(in);
    }
    TypeName explicitInterface = explicitInterface();
    if (in.at(Token.THIS)) {
      return new PropertyParser(parsers).indexer(header, type, explicitInterface);
    }
    Identifier name = in.expectName();
    if (in.at(Token.LESS)) {
      in.require(Feature.GENERICS, "user-defined generics");
    }
    if (in.at(Token.DOT)) {
      throw in.omitted("explicit interface implementations", Feature.GENERAL_MEMBERS);
    }
    header.modifiers().checkMember();
    if (isVoid || in.at(Token.OPEN_PAREN) || in.at(Token.LESS)) {
      header.modifiers().checkMethod(name);
      return method(header, type, explicitInterface, name);
    }
    return in.at(Token.OPEN_BRACE) || in.at(Token.ARROW) || explicitInterface != null
        ? new PropertyParser(parsers).property(header, type, explicitInterface, name, List.of())
        : new FieldParser(parsers).field(header, type, name);
  }

  /** Parses the interface and the dot before a member's name, if they are here. */
  @Nullable TypeName explicitInterface() {
    int dot = -1;
    for (int at = in.index();
        in.kindAt(at) == Token.NAME && in.has(Feature.GENERAL_MEMBERS);
        at++) {
      at = in.kindAt(at + 1) == Token.LESS ? ahead.types.endOfList(at + 1) : at + 1;
      if (in.kindAt(at) != Token.DOT && in.kindAt(at) != Token.DOUBLE_COLON) {
        break;
      }
      dot = at;
    }
    if (dot < 0) {
      return null;
    }
    TypeName type = parsers.types.typeBefore(dot);
    in.expect(Token.DOT);
    return type;
  }

  /** method = typeParameters parameters constraints (body | ";") */
  Member method(
      Header header, TypeName resultType, @Nullable TypeName explicitInterface, Identifier name) {
    SignatureParser signatures = new SignatureParser(parsers);
    List<TypeParameter> typeParameters = signatures.typeParameters();
    List<Parameter> parameters = signatures.parameters();
    List<ConstraintClause> constraints = signatures.constraints();
    boolean mayLackBody = header.modifiers().has(Modifier.ABSTRACT) || in.has(Feature.INTERFACES);
    BlockStatement body = mayLackBody && in.accept(Token.SEMICOLON) ? null : body();
    return new MethodDeclaration(
        in.spanFrom(header.start()),
        header.modifiers().toSet(),
        resultType,
        name,
        parameters,
        body,
        typeParameters,
        constraints,
        explicitInterface,
        header.attributes());
  }

  /** body = block | "=>" expression ";" */
  BlockStatement body() {
    if (!in.at(Token.ARROW)) {
      return parsers.statements.block();
    }
    in.allowIf(Feature.EXPRESSION_BODIES, "'=>' bodies; use a block");
    in.advance();
    Expression value = parsers.expressions.statementExpression();
    in.expectSemicolon();
    return bodyOf(value);
  }

  /** constructor = name parameters [":" ("base" | "this") arguments] body */
  private Member constructor(Header header, Identifier owner) {
    Modifiers modifiers = header.modifiers();
    if (!in.atWord(owner.text())) {
      throw in.expected("a result type before the method's name");
    }
    if (!in.has(Feature.CONSTRUCTORS)) {
      in.allowIf(Feature.CONSTRUCTORS, "constructors; set the fields after 'new'");
      throw new OutOfStep();
    }
    modifiers.checkMember();
    Identifier name = in.takeName();
    List<Parameter> parameters = new SignatureParser(parsers).parameters();
    boolean lacksColon = in.at(Token.BASE) || in.at(Token.THIS);
    if (lacksColon) {
      in.error(SyntaxProblem.MISSING, in.gap(), ":");
    }
    ConstructorInitializer initializer =
        lacksColon || in.accept(Token.COLON) ? constructorInitializer() : null;
    if (modifiers.has(Modifier.STATIC)) {
      in.context.allowIf(Feature.GENERAL_CONSTRUCTORS, name.span(), "static constructors");
    } else if (initializer == null || !initializer.toBase()) {
      in.context.requireUnless(
          Feature.GENERAL_CONSTRUCTORS,
          name.span(),
          "': base(...)' after a constructor's parameters");
    }
    BlockStatement body = in.has(Feature.GENERAL_MEMBERS) ? body() : parsers.statements.block();
    return new ConstructorDeclaration(
        in.spanFrom(header.start()),
        modifiers.toSet(),
        name,
        parameters,
        initializer,
        body,
        header.attributes());
  }

  private ConstructorInitializer constructorInitializer() {
    int start = in.index();
    boolean toBase = in.accept(Token.BASE);
    if (!toBase && !in.accept(Token.THIS)) {
      throw in.expected("'base' or 'this'");
    }
    List<Expression> arguments = parsers.arguments.arguments();
    return new ConstructorInitializer(in.spanFrom(start), toBase, arguments);
  }
}
