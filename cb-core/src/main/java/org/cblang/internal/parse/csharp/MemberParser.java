package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Accessor;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.ConstructorDeclaration;
import org.cblang.ast.ConstructorInitializer;
import org.cblang.ast.Declarator;
import org.cblang.ast.Expression;
import org.cblang.ast.FieldDeclaration;
import org.cblang.ast.Identifier;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.Parameter;
import org.cblang.ast.PropertyDeclaration;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** Parses the fields, methods, constructors and properties of the C# family. */
final class MemberParser {
  private final Cursor in;
  private final ParseContext context;
  private final TypeParser types;
  private final ExpressionParser expressions;
  private final VariableParser variables;
  private final StatementParser statements;

  MemberParser(
      Cursor in,
      TypeParser types,
      ExpressionParser expressions,
      VariableParser variables,
      StatementParser statements) {
    this.in = in;
    this.context = in.context;
    this.types = types;
    this.expressions = expressions;
    this.variables = variables;
    this.statements = statements;
  }

  /** member = constructor | resultType name (method | property | field) */
  Member member(int start, Modifiers modifiers, Identifier owner) {
    if (in.at(Token.NAME) && in.peek(1) == Token.OPEN_PAREN) {
      return constructor(start, modifiers, owner);
    }
    if (in.at(Token.TILDE)) {
      throw in.omitted("finalizers");
    }
    if (!in.at(Token.NAME) && in.peek().builtinType() == null) {
      throw in.expected("a member");
    }
    boolean isVoid = in.at(Token.VOID);
    TypeName type = types.resultType();
    if (in.at(Token.THIS) || in.atWord("operator")) {
      throw in.omitted(in.at(Token.THIS) ? "indexer declarations" : Omissions.describe("operator"));
    }
    Identifier name = in.expectName();
    if (in.at(Token.LESS) || in.at(Token.DOT)) {
      throw in.omitted(
          in.at(Token.LESS) ? "user-defined generics" : "explicit interface implementations");
    }
    modifiers.checkMember();
    if (isVoid || in.at(Token.OPEN_PAREN)) {
      return method(start, modifiers, type, name);
    }
    return in.at(Token.OPEN_BRACE) || in.at(Token.ARROW)
        ? property(start, modifiers, type, name)
        : field(start, modifiers, type, name);
  }

  /** method = parameters (block | "=>" expression ";" | ";") */
  Member method(int start, Modifiers modifiers, TypeName resultType, Identifier name) {
    modifiers.checkMethod(name);
    List<Parameter> parameters = parameters();
    BlockStatement body = null;
    if (in.at(Token.ARROW)) {
      body = expressionBody();
    } else if (!mayLackBody(modifiers) || !in.accept(Token.SEMICOLON)) {
      body = statements.block();
    }
    return new MethodDeclaration(
        in.spanFrom(start), modifiers.toSet(), resultType, name, parameters, body);
  }

  private boolean mayLackBody(Modifiers modifiers) {
    return modifiers.has(Modifier.ABSTRACT) || context.has(Feature.INTERFACES);
  }

  private BlockStatement expressionBody() {
    in.allowIf(Feature.EXPRESSION_BODIES, "'=>' bodies; use a block");
    in.advance();
    Expression value = expressions.statementExpression();
    in.expectSemicolon();
    return new BlockStatement(value.span(), List.of(new ResultStatement(value.span(), value)));
  }

  /** parameters = "(" [type name {"," type name}] ")" */
  private List<Parameter> parameters() {
    in.expect(Token.OPEN_PAREN);
    if (in.accept(Token.CLOSE_PAREN)) {
      return List.of();
    }
    List<Parameter> parameters = new ArrayList<>(4);
    do {
      int start = in.index();
      if (in.at(Token.THIS)) {
        throw in.omitted("extension methods");
      }
      TypeName type = types.type();
      Identifier name = in.expectName();
      if (in.at(Token.ASSIGN)) {
        throw in.omitted("optional parameters");
      }
      parameters.add(new Parameter(in.spanFrom(start), type, name));
    } while (in.accept(Token.COMMA));
    in.expect(Token.CLOSE_PAREN);
    return parameters;
  }

  /** constructor = name parameters [":" ("base" | "this") arguments] block */
  private Member constructor(int start, Modifiers modifiers, Identifier owner) {
    if (!in.atWord(owner.text())) {
      throw in.expected("a result type before the method's name");
    }
    if (!context.has(Feature.CONSTRUCTORS)) {
      in.allowIf(Feature.CONSTRUCTORS, "constructors; set the fields after 'new'");
      throw new OutOfStep();
    }
    modifiers.checkMember();
    Identifier name = in.takeName();
    List<Parameter> parameters = parameters();
    boolean lacksColon = in.at(Token.BASE) || in.at(Token.THIS);
    if (lacksColon) {
      in.error(SyntaxProblem.MISSING, in.gap(), ":");
    }
    ConstructorInitializer initializer =
        lacksColon || in.accept(Token.COLON) ? constructorInitializer() : null;
    if (modifiers.has(Modifier.STATIC)) {
      context.allowIf(Feature.GENERAL_CONSTRUCTORS, name.span(), "static constructors");
    } else if (initializer == null || !initializer.toBase()) {
      context.requireUnless(
          Feature.GENERAL_CONSTRUCTORS,
          name.span(),
          "': base(...)' after a constructor's parameters");
    }
    BlockStatement body = statements.block();
    return new ConstructorDeclaration(
        in.spanFrom(start), modifiers.toSet(), name, parameters, initializer, body);
  }

  private ConstructorInitializer constructorInitializer() {
    int start = in.index();
    boolean toBase = in.accept(Token.BASE);
    if (!toBase && !in.accept(Token.THIS)) {
      throw in.expected("'base' or 'this'");
    }
    List<Expression> arguments = expressions.arguments();
    return new ConstructorInitializer(in.spanFrom(start), toBase, arguments);
  }

  /** property = "=>" expression ";" | "{" accessor [accessor] "}" ["=" initializer ";"] */
  private Member property(int start, Modifiers modifiers, TypeName type, Identifier name) {
    if (!context.has(Feature.PROPERTIES)) {
      context.allowIf(Feature.PROPERTIES, name.span(), "properties; use a field or a method");
      throw new OutOfStep();
    }
    Accessor getter = null;
    Accessor setter = null;
    Expression initializer = null;
    if (in.at(Token.ARROW)) {
      BlockStatement body = expressionBody();
      getter = new Accessor(body.span(), Set.of(), body);
    } else {
      in.advance();
      do {
        int accessorStart = in.index();
        Modifiers access = new Modifiers(in);
        if (in.atWord("get")) {
          getter = accessor(accessorStart, access, getter);
        } else if (in.atWord("set")) {
          setter = accessor(accessorStart, access, setter);
        } else {
          throw in.expected("'get' or 'set'");
        }
      } while (!in.accept(Token.CLOSE_BRACE));
      if (in.accept(Token.ASSIGN)) {
        initializer = expressions.initializer();
        in.expectSemicolon();
      }
    }
    return new PropertyDeclaration(
        in.spanFrom(start), modifiers.toSet(), type, name, getter, setter, initializer);
  }

  /** accessor = modifiers ("get" | "set") (block | ";") */
  private Accessor accessor(int start, Modifiers modifiers, @Nullable Accessor earlier) {
    if (earlier != null) {
      in.error(SyntaxProblem.REPEATED, in.span(), "'" + in.word() + "'");
    }
    in.advance();
    if (in.at(Token.ARROW)) {
      throw in.omitted("'=>' after 'get' or 'set'; use a block");
    }
    BlockStatement body = in.accept(Token.SEMICOLON) ? null : statements.block();
    return new Accessor(in.spanFrom(start), modifiers.toSet(), body);
  }

  /** field = declarators ";" */
  private Member field(int start, Modifiers modifiers, TypeName type, Identifier first) {
    boolean constant = modifiers.has(Modifier.CONST);
    List<Declarator> declarators = variables.declarators(first, constant);
    in.expectSemicolon();
    if (constant) {
      checkConstants(declarators);
    } else {
      checkFields(declarators, modifiers.has(Modifier.STATIC));
    }
    return new FieldDeclaration(in.spanFrom(start), modifiers.toSet(), type, declarators);
  }

  private void checkConstants(List<Declarator> declarators) {
    Expression value = declarators.get(0).initializer();
    if (value == null
        || !context.has(Feature.CONSTANTS)
        || context.has(Feature.GENERAL_CONSTANTS)) {
      return;
    }
    boolean isPlain =
        value instanceof LiteralExpression literal
            && literal.value() != null
            && !(literal.value() instanceof Boolean)
            && !value.span().text().startsWith("-");
    if (!isPlain) {
      context.requireUnless(
          Feature.GENERAL_CONSTANTS,
          value.span(),
          "a constant's value to be one int, char or string literal");
    } else if (declarators.size() > 1) {
      context.allowIf(
          Feature.GENERAL_CONSTANTS,
          declarators.get(1).span(),
          "declarations of several constants at once");
    }
  }

  private void checkFields(List<Declarator> declarators, boolean isStatic) {
    boolean hasStatics =
        context.has(Feature.INITIALIZED_STATIC_FIELDS)
            || context.has(Feature.UNINITIALIZED_STATIC_FIELDS);
    if (isStatic && !hasStatics) {
      context.allowIf(
          Feature.UNINITIALIZED_STATIC_FIELDS,
          declarators.get(0).span(),
          "static fields; use 'const' or an instance field");
      return;
    }
    for (Declarator declarator : declarators) {
      Span span = declarator.span();
      if (declarator.initializer() == null) {
        if (isStatic) {
          context.requireUnless(
              Feature.UNINITIALIZED_STATIC_FIELDS, span, "an initializer for each static field");
        }
      } else if (isStatic) {
        context.allowIf(Feature.INITIALIZED_STATIC_FIELDS, span, "initializers for static fields");
      } else {
        context.allowIf(
            Feature.INITIALIZED_INSTANCE_FIELDS, span, "initializers for instance fields");
      }
    }
  }
}
