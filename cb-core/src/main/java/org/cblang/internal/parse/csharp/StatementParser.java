package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.BreakStatement;
import org.cblang.ast.ContinueStatement;
import org.cblang.ast.EmptyStatement;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Expression;
import org.cblang.ast.ExpressionStatement;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.NameExpression;
import org.cblang.ast.NewObjectExpression;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.ReturnStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.ThrowStatement;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Recovery;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;

/** Parses the blocks and simple statements of the C# family. */
final class StatementParser {
  private static final List<String> BLOCK_KEYWORDS =
      List.of("if", "else", "while", "for", "switch", "try", "catch", "finally");

  private final Cursor in;
  private final Nesting nesting;
  private final TypeParser types;
  private final ExpressionParser expressions;
  private final VariableParser variables;
  private final ControlParser control;

  /** The first token of the snippet's current statement, which may turn out to be its result. */
  private int snippetStatementStart = -1;

  private int openBlocks;

  StatementParser(
      Cursor in,
      Nesting nesting,
      TypeParser types,
      ExpressionParser expressions,
      VariableParser variables) {
    this.in = in;
    this.nesting = nesting;
    this.types = types;
    this.expressions = expressions;
    this.variables = variables;
    this.control = new ControlParser(in, types, expressions, variables, this);
  }

  /** block = "{" {statement} "}" */
  BlockStatement block() {
    int start = in.index();
    in.expectOpeningBrace();
    List<Statement> statements = new ArrayList<>();
    openBlocks++;
    while (!atBlockEnd() || atSpareBrace()) {
      if (in.at(Token.CLOSE_BRACE)) {
        statements.add(new ErrorStatement(in.span()));
        in.skipSpareBrace();
      } else {
        statements.add(statement());
      }
    }
    openBlocks--;
    if (!in.at(Token.CLOSE_BRACE)) {
      statements.add(new ErrorStatement(in.gap()));
    }
    in.expectClosingBrace();
    return new BlockStatement(in.spanFrom(start), statements);
  }

  /** Where the source lacks a closing brace, the start of a member ends the block too. */
  boolean atBlockEnd() {
    return switch (in.peek()) {
      case CLOSE_BRACE, END -> true;
      case PUBLIC, PRIVATE, PROTECTED, INTERNAL, STATIC, VIRTUAL, OVERRIDE, ABSTRACT, CLASS ->
          in.lacksClosingBrace();
      default -> false;
    };
  }

  /** Tells whether the brace here would close a method's body before its statements are over. */
  private boolean atSpareBrace() {
    if (openBlocks != 1 || !in.at(Token.CLOSE_BRACE) || !in.hasSpareClosingBrace()) {
      return false;
    }
    return switch (in.peek(1)) {
      case IF, ELSE, WHILE, FOR, FOREACH, DO, SWITCH, TRY, RETURN, THROW, THIS -> true;
      case NAME ->
          in.peek(2) == Token.ASSIGN || (in.peek(2) == Token.DOT && in.peek(4) == Token.OPEN_PAREN);
      default -> false;
    };
  }

  /** snippetStatement = statement | expression end */
  Statement snippetStatement() {
    snippetStatementStart = in.index();
    return statement();
  }

  /** Parses the body of an {@code if} or a loop. */
  Statement embedded() {
    if (atBlockEnd()) {
      throw in.expected("a statement");
    }
    Statement body = statement();
    if (body instanceof LocalStatement) {
      in.context.report(
          SyntaxProblem.MISPLACED,
          body.span(),
          "a declaration",
          "as a whole body; put it in braces");
      return new ErrorStatement(body.span());
    }
    return body;
  }

  Statement statement() {
    long mark = nesting.enter();
    switch (in.peek()) {
      // These become twice as many levels of IR as other statements do.
      case FOR, FOREACH, SWITCH, TRY -> nesting.enter();
      default -> {}
    }
    int start = in.index();
    try {
      return unguardedStatement();
    } catch (OutOfStep reported) {
      recover(start);
      return new ErrorStatement(in.spanFrom(start));
    } finally {
      nesting.leave(mark);
    }
  }

  /** Skips what remains of a statement or member, but still parses the blocks that it has. */
  void recover(int start) {
    in.context.muteOmissions(false);
    Recovery recovery = new Recovery(in, start);
    while (recovery.skipToBody()) {
      block();
      if (!recovery.continues()) {
        return;
      }
    }
  }

  private Statement unguardedStatement() {
    return switch (in.peek()) {
      case OPEN_BRACE -> block();
      case SEMICOLON -> new EmptyStatement(in.take());
      case IF -> control.ifStatement();
      case WHILE -> control.whileStatement();
      case DO -> control.doStatement();
      case FOR -> control.forStatement();
      case FOREACH -> control.foreachStatement();
      case SWITCH -> control.switchStatement();
      case TRY -> control.tryStatement();
      case BREAK -> new BreakStatement(jump(Feature.BREAK, "'break' statement"));
      case CONTINUE -> new ContinueStatement(jump(Feature.CONTINUE, "'continue' statement"));
      case RETURN, THROW -> exit();
      case ELSE -> throw misplaced("without an 'if'");
      case CATCH, FINALLY -> throw misplaced("without a 'try'");
      case CASE -> throw misplaced("outside a 'switch'");
      case PUBLIC,
          PRIVATE,
          PROTECTED,
          INTERNAL,
          STATIC,
          VIRTUAL,
          OVERRIDE,
          ABSTRACT,
          READONLY,
          CLASS ->
          throw misplaced("inside a method");
      case USING ->
          throw in.peek(1) == Token.OPEN_PAREN
              ? in.omitted("'using' statement")
              : misplaced("except at the start of the source");
      default ->
          in.at(Token.CONST) || types.atDeclaration() ? localStatement() : expressionStatement();
    };
  }

  private OutOfStep misplaced(String where) {
    return in.fail(SyntaxProblem.MISPLACED, in.span(), "'" + in.word() + "'", where);
  }

  /** jump = ("break" | "continue") ";" */
  private Span jump(Feature feature, String description) {
    int start = in.index();
    in.allowIf(feature, description);
    in.advance();
    in.expectSemicolon();
    return in.spanFrom(start);
  }

  /** exit = ("return" | "throw") [expression] ";" */
  private Statement exit() {
    int start = in.index();
    boolean isThrow = in.at(Token.THROW);
    if (isThrow) {
      in.allowIf(Feature.EXCEPTIONS, "'throw' statement");
    }
    in.context.muteOmissions(isThrow && !in.context.has(Feature.EXCEPTIONS));
    in.advance();
    Expression value =
        in.at(Token.SEMICOLON) || in.at(Token.CLOSE_BRACE) ? null : expressions.expression();
    in.context.muteOmissions(false);
    in.expectSemicolon();
    Span span = in.spanFrom(start);
    if (!isThrow) {
      return new ReturnStatement(span, value);
    }
    return in.context.has(Feature.EXCEPTIONS)
        ? new ThrowStatement(span, value)
        : new ErrorStatement(span);
  }

  private Statement localStatement() {
    Statement local = variables.local();
    in.expectSemicolon();
    return local;
  }

  /** expressionStatement = expression ";" */
  private Statement expressionStatement() {
    int start = in.index();
    if (in.at(Token.NAME) && in.peek(1) == Token.COLON) {
      throw in.omitted("labels or 'goto'");
    }
    if (in.peek(1) == Token.RETURN && in.atWord("yield")) {
      throw in.omitted("iterators ('yield')");
    }
    Expression expression = expressions.statementExpression();
    if (start == snippetStatementStart && in.at(Token.END)) {
      return new ResultStatement(expression.span(), expression);
    }
    if (in.at(Token.OPEN_BRACE) && in.kindAt(start) == Token.NAME) {
      Span first = in.spanOf(start);
      String keyword = Spelling.nearest(first.text(), BLOCK_KEYWORDS);
      if (keyword != null) {
        throw in.fail(SyntaxProblem.EXPECTED, first, "'" + keyword + "'", "'" + first.text() + "'");
      }
    }
    if (!in.at(Token.SEMICOLON) && expression instanceof NameExpression) {
      // A lone name is more likely a misspelled keyword or a broken declaration than a statement.
      throw in.atWord()
              && !in.atLineStart()
              && (in.peek(1) == Token.SEMICOLON || in.peek(1) == Token.ASSIGN)
          ? in.fail(SyntaxProblem.RESERVED_WORD, in.span(), in.word())
          : in.fail(SyntaxProblem.MISSING, in.gap(), ";");
    }
    in.expectSemicolon();
    if (expression instanceof NewObjectExpression) {
      in.context.allowIf(
          Feature.CREATION_STATEMENTS,
          expression.span(),
          "'new' as a statement; assign the object");
    }
    return new ExpressionStatement(in.spanFrom(start), expression);
  }
}
