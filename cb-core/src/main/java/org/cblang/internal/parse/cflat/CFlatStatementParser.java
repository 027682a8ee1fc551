package org.cblang.internal.parse.cflat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.BuiltinTypeName;
import org.cblang.ast.Declarator;
import org.cblang.ast.Expression;
import org.cblang.ast.ExpressionStatement;
import org.cblang.ast.ForStatement;
import org.cblang.ast.FunctionStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.IfBranch;
import org.cblang.ast.IfStatement;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.NameExpression;
import org.cblang.ast.Parameter;
import org.cblang.ast.ReturnStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.TypeName;
import org.cblang.ast.WhileStatement;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Recovery;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/** Parses the statements and functions of C Flat. */
final class CFlatStatementParser {
  private final Cursor in;
  private final Nesting nesting;
  private final CFlatExpressionParser expressions;

  CFlatStatementParser(Cursor in) {
    this.in = in;
    this.nesting = new Nesting(in);
    this.expressions = new CFlatExpressionParser(in, nesting);
  }

  /** program = {statement} */
  List<Statement> program() {
    List<Statement> statements = new ArrayList<>();
    while (!in.at(Token.END)) {
      if (in.at(Token.CLOSE_BRACE) && in.context.hasErrors()) {
        // Its opening brace is likely to be what the earlier error was about.
        in.advance();
      } else {
        statements.add(statement());
      }
    }
    return statements;
  }

  /** block = "{" {statement} "}" */
  private BlockStatement block() {
    long mark = nesting.enter();
    int start = in.index();
    expressions.expectBracket(Token.OPEN_BRACE);
    List<Statement> statements = new ArrayList<>();
    while (!in.at(Token.CLOSE_BRACE) && !in.at(Token.END)) {
      statements.add(statement());
    }
    if (!in.accept(Token.CLOSE_BRACE)) {
      expressions.reportBracket(Token.CLOSE_BRACE);
    }
    nesting.leave(mark);
    return new BlockStatement(in.spanFrom(start), statements);
  }

  private Statement statement() {
    long mark = nesting.enter();
    int start = in.index();
    try {
      return unguardedStatement();
    } catch (OutOfStep reported) {
      return new Recovery(in, start).skipStatement(this::block);
    } finally {
      nesting.leave(mark);
    }
  }

  /** statement = selection | while | for | function | simple ";" */
  private Statement unguardedStatement() {
    if (in.peek(1) == Token.ASSIGN
        && in.atWord()
        && in.peek().builtinType() == null
        && !in.at(Token.SET)) {
      throw in.at(Token.NAME)
          ? missingType()
          : in.fail(SyntaxProblem.KEYWORD_AS_IDENTIFIER, in.span());
    }
    return switch (in.peek()) {
      case IF -> selection();
      case WHILE -> whileLoop();
      case FOR -> forLoop();
      case ELSE, ELIF ->
          throw in.fail(SyntaxProblem.BRANCH_OUT_OF_ORDER, in.span(), "if", in.word());
      case CLOSE_BRACE ->
          throw in.fail(SyntaxProblem.BRACKET_EXPECTED, in.span(), "Open brace", "{");
      case VOID -> function();
      case INT, STRING, BOOL ->
          in.peek(2) == Token.OPEN_PAREN && in.peek(1) != Token.ASSIGN
              ? function()
              : terminated(declaration());
      case SET -> terminated(assignment());
      case RETURN -> terminated(returnStatement());
      default -> terminated(expressionStatement());
    };
  }

  private OutOfStep missingType() {
    String hint = "to assign to a variable that exists, write 'set " + in.word() + " = ...'";
    in.context.reportWithHint(SyntaxProblem.PART_EXPECTED, in.span(), hint, "Data type");
    return new OutOfStep();
  }

  private Statement terminated(Statement statement) {
    if (!in.accept(Token.SEMICOLON)) {
      in.error(SyntaxProblem.SEMICOLON_EXPECTED, in.gap());
      if (!in.atLineStart() || in.at(Token.OPEN_BRACE)) {
        throw new OutOfStep();
      }
    }
    return statement;
  }

  /** selection = "if" condition block {"elif" condition block} ["else" block] */
  private Statement selection() {
    int start = in.index();
    List<IfBranch> branches = new ArrayList<>(2);
    do {
      int branchStart = in.index();
      in.advance();
      Expression condition = expressions.enclosed();
      Statement body = block();
      branches.add(new IfBranch(in.spanFrom(branchStart), condition, body));
    } while (in.at(Token.ELIF));
    Statement otherwise = in.accept(Token.ELSE) ? block() : null;
    if (in.at(Token.ELIF)) {
      throw in.fail(SyntaxProblem.BRANCH_OUT_OF_ORDER, in.span(), "elif", "else");
    }
    return new IfStatement(in.spanFrom(start), branches, otherwise);
  }

  /** while = "while" condition block */
  private Statement whileLoop() {
    int start = in.index();
    in.advance();
    Expression condition = expressions.enclosed();
    Statement body = block();
    return new WhileStatement(in.spanFrom(start), condition, body);
  }

  /** for = "for" "(" declaration ";" expression ";" assignment ")" block */
  private Statement forLoop() {
    int start = in.index();
    in.advance();
    expressions.openParenthesis();
    if (!atDataType()) {
      throw in.fail(SyntaxProblem.PART_EXPECTED, in.span(), "Declaration");
    }
    Statement initializer = terminated(declaration());
    Expression condition = expressions.expression();
    if (!in.accept(Token.SEMICOLON)) {
      throw in.fail(SyntaxProblem.SEMICOLON_EXPECTED, in.gap());
    }
    if (!in.at(Token.SET)) {
      throw in.fail(SyntaxProblem.PART_EXPECTED, in.span(), "Assignment with 'set'");
    }
    Statement update = assignment();
    expressions.expectBracket(Token.CLOSE_PAREN);
    Statement body = block();
    return new ForStatement(
        in.spanFrom(start), List.of(initializer), condition, List.of(update), body);
  }

  /** function = (dataType | "void") name "(" [parameter {"," parameter}] ")" block */
  private Statement function() {
    int start = in.index();
    TypeName resultType =
        in.at(Token.VOID) ? new BuiltinTypeName(in.take(), BuiltinType.VOID) : dataType();
    Identifier name = name();
    expressions.openParenthesis();
    List<Parameter> parameters = new ArrayList<>();
    if (!in.at(Token.CLOSE_PAREN) && !in.at(Token.OPEN_BRACE)) {
      do {
        parameters.add(parameter());
      } while (in.accept(Token.COMMA));
    }
    if (atDataType() || in.at(Token.NAME)) {
      throw in.fail(SyntaxProblem.COMMA_EXPECTED, in.gap());
    }
    expressions.expectBracket(Token.CLOSE_PAREN);
    BlockStatement body = block();
    Span span = in.spanFrom(start);
    return new FunctionStatement(
        span, new MethodDeclaration(span, Set.of(), resultType, name, parameters, body));
  }

  /** parameter = dataType name */
  private Parameter parameter() {
    TypeName type = dataType();
    Identifier name = name();
    return new Parameter(type.span().to(name.span()), type, name);
  }

  /** declaration = dataType name "=" expression */
  private Statement declaration() {
    TypeName type = dataType();
    Identifier name = name();
    in.expect(Token.ASSIGN);
    Expression value = expressions.expression();
    Declarator declarator = new Declarator(name.span().to(value.span()), name, value);
    return new LocalStatement(type.span().to(value.span()), Set.of(), type, List.of(declarator));
  }

  /** assignment = "set" name "=" expression */
  private Statement assignment() {
    Span keyword = in.take();
    Identifier name = name();
    in.expect(Token.ASSIGN);
    Expression value = expressions.expression();
    Span span = keyword.to(value.span());
    return new ExpressionStatement(
        span,
        new AssignmentExpression(span, new NameExpression(name.span(), name.text()), null, value));
  }

  /** return = "return" [expression] */
  private Statement returnStatement() {
    int start = in.index();
    in.advance();
    boolean bare = in.at(Token.SEMICOLON) || in.at(Token.CLOSE_BRACE) || in.at(Token.END);
    Expression value = bare ? null : expressions.expression();
    return new ReturnStatement(in.spanFrom(start), value);
  }

  /** expressionStatement = print | expression */
  private Statement expressionStatement() {
    Expression expression = in.at(Token.PRINT) ? expressions.print() : expressions.expression();
    return new ExpressionStatement(expression.span(), expression);
  }

  private boolean atDataType() {
    return in.at(Token.INT) || in.at(Token.STRING) || in.at(Token.BOOL);
  }

  /** dataType = "int" | "string" | "bool" */
  private TypeName dataType() {
    BuiltinType type = in.peek().builtinType();
    if (type == null || type == BuiltinType.VOID) {
      throw in.fail(SyntaxProblem.PART_EXPECTED, in.span(), "Data type");
    }
    return new BuiltinTypeName(in.take(), type);
  }

  private Identifier name() {
    if (in.at(Token.NAME)) {
      return in.takeName();
    }
    throw in.atWord()
        ? in.fail(SyntaxProblem.KEYWORD_AS_IDENTIFIER, in.span())
        : in.fail(SyntaxProblem.PART_EXPECTED, in.span(), "Identifier");
  }
}
