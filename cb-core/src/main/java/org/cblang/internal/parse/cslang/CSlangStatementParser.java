package org.cblang.internal.parse.cslang;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.BreakStatement;
import org.cblang.ast.CallExpression;
import org.cblang.ast.ContinueStatement;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Expression;
import org.cblang.ast.ExpressionStatement;
import org.cblang.ast.ForStatement;
import org.cblang.ast.IfBranch;
import org.cblang.ast.IfStatement;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.ReturnStatement;
import org.cblang.ast.Statement;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Recovery;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.source.Span;

/** Parses the statements of CSlang. */
final class CSlangStatementParser {
  private final Cursor in;
  private final Nesting nesting;
  private final CSlangExpressionParser expressions;
  private final CSlangVariableParser variables;

  CSlangStatementParser(
      Cursor in,
      Nesting nesting,
      CSlangExpressionParser expressions,
      CSlangVariableParser variables) {
    this.in = in;
    this.nesting = nesting;
    this.expressions = expressions;
    this.variables = variables;
  }

  /** block = "{" {statement} "}" */
  BlockStatement block() {
    int start = in.index();
    in.expectOpeningBrace();
    List<Statement> statements = new ArrayList<>();
    while (!atBlockEnd()) {
      statements.add(statement());
    }
    in.expectClosingBrace();
    return new BlockStatement(in.spanFrom(start), statements);
  }

  private boolean atBlockEnd() {
    return in.at(Token.CLOSE_BRACE)
        || in.at(Token.END)
        || ((in.at(Token.FUNC) || in.at(Token.CLASS)) && in.lacksClosingBrace());
  }

  private Statement statement() {
    long mark = nesting.enter();
    int start = in.index();
    in.resume();
    try {
      return unguardedStatement();
    } catch (OutOfStep reported) {
      if (in.context.keepsBrokenTrees) {
        return new Recovery(in, start).skipStatement(this::block);
      }
      new Recovery(in, start).skipAll();
      return new ErrorStatement(in.spanFrom(start));
    } finally {
      nesting.leave(mark);
    }
  }

  /** statement = block | variables | if | for | simple ";" */
  private Statement unguardedStatement() {
    return switch (in.peek()) {
      case OPEN_BRACE -> block();
      case VAR, CONST -> variables.locals();
      case IF -> ifStatement();
      case FOR -> forStatement();
      case BREAK -> terminated(new BreakStatement(in.take()));
      case CONTINUE -> terminated(new ContinueStatement(in.take()));
      case RETURN -> terminated(returnStatement());
      case ELSE -> throw in.fail(SyntaxProblem.MISPLACED, in.span(), "'else'", "without an 'if'");
      default -> terminated(assignmentOrCall());
    };
  }

  private Statement terminated(Statement statement) {
    in.expectSemicolon();
    return statement;
  }

  /** if = "if" [block] expression block ["else" block] */
  private Statement ifStatement() {
    int start = in.index();
    in.advance();
    nesting.wrap();
    Statement before = in.at(Token.OPEN_BRACE) ? body() : null;
    Expression condition = expressions.expression();
    Statement body = body();
    List<IfBranch> branches = List.of(new IfBranch(in.spanFrom(start), condition, body));
    if (in.at(Token.ELSE) && in.peek(1) == Token.IF) {
      in.advance();
      throw in.omitted("'else if'; write 'else { if ... }'");
    }
    Statement otherwise = in.accept(Token.ELSE) ? body() : null;
    Span span = in.spanFrom(start);
    Statement choice = new IfStatement(span, branches, otherwise);
    return before == null ? choice : new BlockStatement(span, List.of(before, choice));
  }

  /** for = "for" assignment ";" expression ";" assignment block */
  private Statement forStatement() {
    int start = in.index();
    in.advance();
    Statement initializer = assignment(expressions.expression());
    in.expect(Token.SEMICOLON);
    Expression condition = expressions.expression();
    in.expect(Token.SEMICOLON);
    Statement update = assignment(expressions.expression());
    Statement body = body();
    return new ForStatement(
        in.spanFrom(start), List.of(initializer), condition, List.of(update), body);
  }

  private Statement body() {
    long mark = nesting.enter();
    Statement body = block();
    nesting.leave(mark);
    return body;
  }

  /** return = "return" [expression] */
  private Statement returnStatement() {
    int start = in.index();
    in.advance();
    Expression value =
        in.at(Token.SEMICOLON) || in.at(Token.CLOSE_BRACE) ? null : expressions.expression();
    return new ReturnStatement(in.spanFrom(start), value);
  }

  private Statement assignmentOrCall() {
    if (in.atWord("while")
        && in.peek(1) != Token.COLON_ASSIGN
        && in.peek(1) != Token.DOT
        && in.peek(1) != Token.OPEN_BRACKET) {
      throw in.omitted("'while' loop; use 'for'");
    }
    Expression first = expressions.expression();
    if (in.isCutShort() || (first instanceof CallExpression && !in.at(Token.COLON_ASSIGN))) {
      return new ExpressionStatement(first.span(), first);
    }
    if (in.at(Token.SEMICOLON)) {
      throw in.fail(
          SyntaxProblem.MISPLACED,
          first.span(),
          "an expression other than a call",
          "as a statement");
    }
    return assignment(first);
  }

  /** assignment = target ":=" expression */
  private Statement assignment(Expression target) {
    if (target instanceof ParenthesizedExpression && in.at(Token.COLON_ASSIGN)) {
      throw in.omitted("parentheses around what is assigned");
    }
    in.expect(Token.COLON_ASSIGN);
    Expression value = expressions.expression();
    Span span = target.span().to(value.span());
    return new ExpressionStatement(span, new AssignmentExpression(span, target, null, value));
  }
}
