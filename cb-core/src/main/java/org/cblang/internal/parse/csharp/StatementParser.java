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
import org.cblang.ast.FunctionStatement;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.NameExpression;
import org.cblang.ast.NewObjectExpression;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.UsingStatement;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Recovery;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;

/** Parses blocks, and finds which statement is next. */
final class StatementParser extends Subparser {
  private static final List<String> BLOCK_KEYWORDS =
      List.of("if", "else", "while", "for", "switch", "try", "catch", "finally");

  /** The first token of the snippet's current statement, which may turn out to be its result. */
  private int snippetStatementStart = -1;

  private int openBlocks;

  StatementParser(Subparsers parsers) {
    super(parsers);
  }

  /** block = "{" {statement} "}" */
  BlockStatement block() {
    int start = in.index();
    in.expectOpeningBrace();
    List<Statement> statements = new ArrayList<>();
    int outerBlocks = openBlocks++;
    while (!atBlockEnd() || atSpareBrace()) {
      if (in.at(Token.CLOSE_BRACE)) {
        statements.add(new ErrorStatement(in.span()));
        in.skipSpareBrace();
      } else {
        statements.add(statement());
      }
    }
    openBlocks = outerBlocks;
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
    if (in.isCutShort()) {
      return new ErrorStatement(in.gap());
    }
    if (atBlockEnd()) {
      throw in.expected("a statement");
    }
    Statement body = statement();
    boolean declares =
        switch (body.kind()) {
          case LOCAL, FUNCTION, LABELED -> true;
          case USING -> ((UsingStatement) body).body() == null;
          default -> false;
        };
    if (declares) {
      in.context.report(
          SyntaxProblem.MISPLACED,
          body.span(),
          body.kind() == Statement.Kind.LABELED ? "a label" : "a declaration",
          "as a whole body; put it in braces");
      return new ErrorStatement(body.span());
    }
    return body;
  }

  Statement statement() {
    long mark = nesting.enter();
    switch (in.peek()) {
      // These become twice as many levels of IR as other statements do.
      case FOR, FOREACH, SWITCH, TRY, USING -> nesting.enter();
      default -> {}
    }
    int start = in.index();
    int openQueries = ahead.openQueries;
    Lookahead.AwaitedColon awaitedColon = ahead.awaitedColon;
    in.resume();
    try {
      return unguardedStatement();
    } catch (OutOfStep reported) {
      ahead.openQueries = openQueries;
      ahead.awaitedColon = awaitedColon;
      return recover(start);
    } finally {
      nesting.leave(mark);
    }
  }

  /** Skips what remains of a statement or member, but still parses the blocks that it has. */
  Statement recover(int start) {
    in.context.muteOmissions(false);
    return new Recovery(in, start).skipStatement(this::block);
  }

  private Statement unguardedStatement() {
    return switch (in.peek()) {
      case NAME -> namedStatement();
      case OPEN_BRACE -> block();
      case SEMICOLON -> new EmptyStatement(in.take());
      case IF -> new ControlParser(parsers).ifStatement();
      case WHILE -> new ControlParser(parsers).whileStatement();
      case DO -> new ControlParser(parsers).doStatement();
      case FOR -> new ControlParser(parsers).forStatement();
      case FOREACH -> new ControlParser(parsers).foreachStatement();
      case TRY -> new ControlParser(parsers).tryStatement();
      case USING -> usingStatement();
      case CHECKED, UNCHECKED ->
          in.peek(1) == Token.OPEN_PAREN
              ? expressionStatement()
              : new ControlParser(parsers).checkedStatement();
      case SWITCH -> new SwitchParser(parsers).switchStatement();
      case BREAK ->
          new BreakStatement(new JumpParser(parsers).jump(Feature.BREAK, "'break' statement"));
      case CONTINUE ->
          new ContinueStatement(
              new JumpParser(parsers).jump(Feature.CONTINUE, "'continue' statement"));
      case RETURN, THROW -> new JumpParser(parsers).exit();
      case GOTO -> new JumpParser(parsers).gotoStatement();
      case ELSE -> throw misplaced("without an 'if'");
      case CATCH, FINALLY -> throw misplaced("without a 'try'");
      case CASE -> strayCase();
      case STATIC -> {
        if (!atFunction(in.index())) {
          throw misplaced("inside a method");
        }
        yield function();
      }
      case PUBLIC,
          PRIVATE,
          PROTECTED,
          INTERNAL,
          VIRTUAL,
          OVERRIDE,
          ABSTRACT,
          READONLY,
          CLASS,
          STRUCT,
          ENUM,
          NAMESPACE,
          EVENT ->
          throw misplaced("inside a method");
      default -> plainStatement();
    };
  }

  /** Parses a statement that starts with a name, which may be a contextual keyword. */
  private Statement namedStatement() {
    Token next = in.peek(1);
    if (next == Token.ASSIGN || next == Token.INCREMENT) {
      return expressionStatement();
    }
    if (next == Token.COLON) {
      return new JumpParser(parsers).labeled();
    }
    if ((next == Token.RETURN || (next == Token.BREAK && in.has(Feature.ITERATORS)))
        && in.atWord("yield")) {
      return new JumpParser(parsers).yieldStatement();
    }
    // Most start with what could be a type, but has no word after it.
    int end = ahead.types.endOfType(in.index());
    boolean mayDeclare = in.wordAt(end) != null || in.kindAt(end) == Token.QUESTION;
    return !mayDeclare || parsers.operands.atAwait() ? expressionStatement() : plainStatement();
  }

  private Statement plainStatement() {
    if (atFunction(in.index())) {
      return function();
    }
    if (!in.at(Token.CONST) && !ahead.declarations.atVariable()) {
      return expressionStatement();
    }
    Statement local = new VariableParser(parsers).local();
    in.expectSemicolon();
    return local;
  }

  private boolean atFunction(int start) {
    if (!in.has(Feature.LOCAL_FUNCTIONS)) {
      return false;
    }
    int at = ahead.afterAttributes(start);
    while (in.kindAt(at) == Token.STATIC
        || ahead.declarations.isContextualModifier(at)
        || ahead.declarations.isOmittedModifier(at)) {
      at++;
    }
    return ahead.declarations.isMethod(in.kindAt(at) == Token.REF ? at + 1 : at);
  }

  private Statement function() {
    Member member = new DeclarationParser(parsers).localFunction();
    return member instanceof MethodDeclaration function
        ? new FunctionStatement(function.span(), function)
        : new ErrorStatement(member.span());
  }

  /** The labels after a stray one are likely of the same broken switch, and go with it. */
  private Statement strayCase() {
    int start = in.index();
    OutOfStep reported = misplaced("outside a 'switch'");
    if (!in.context.isModern) {
      throw reported;
    }
    while (!atBlockEnd()) {
      new Recovery(in, in.index()).skipAll();
    }
    return new ErrorStatement(in.spanFrom(start));
  }

  private Statement usingStatement() {
    if (!ahead.declarations.atUsingStatement()) {
      throw misplaced("except at the start of the source");
    }
    in.require(Feature.GENERAL_STATEMENTS, "'using' statement");
    return new ControlParser(parsers).usingStatement();
  }

  private OutOfStep misplaced(String where) {
    return in.fail(SyntaxProblem.MISPLACED, in.span(), "'" + in.word() + "'", where);
  }

  /** expressionStatement = expression ";" */
  private Statement expressionStatement() {
    int start = in.index();
    Expression expression = parsers.expressions.statementExpression();
    if (start == snippetStatementStart && in.at(Token.END)) {
      return new ResultStatement(expression.span(), expression);
    }
    if (in.at(Token.OPEN_BRACE) && in.kindAt(start) == Token.NAME) {
      Span first = in.spanOf(start);
      String keyword = Spelling.nearest(first.text(), BLOCK_KEYWORDS);
      if (keyword != null) {
        in.errorWithFix(
            SyntaxProblem.EXPECTED,
            first,
            null,
            Fix.replace(first, keyword),
            "'" + keyword + "'",
            "'" + first.text() + "'");
        throw new OutOfStep();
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
