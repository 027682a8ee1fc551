package org.cblang.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.BreakStatement;
import org.cblang.ast.ContinueStatement;
import org.cblang.ast.Declarator;
import org.cblang.ast.EmptyStatement;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Expression;
import org.cblang.ast.ExpressionStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.NameExpression;
import org.cblang.ast.NewObjectExpression;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.ReturnStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.ThrowStatement;
import org.cblang.ast.TypeName;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;

/** Parses the blocks, declarations and simple statements of the C# family. */
final class StatementParser {
  private final Cursor in;
  private final Nesting nesting;
  private final TypeParser types;
  private final ExpressionParser expressions;
  private final ControlParser control;

  /** The first token of the snippet's current statement, which may turn out to be its result. */
  private int snippetStatementStart = -1;

  private int openBlocks;

  StatementParser(Cursor in, Nesting nesting, TypeParser types, ExpressionParser expressions) {
    this.in = in;
    this.nesting = nesting;
    this.types = types;
    this.expressions = expressions;
    this.control = new ControlParser(in, types, expressions, this);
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
    Statement local = local();
    in.expectSemicolon();
    return local;
  }

  /** local = ["const"] type declarator {"," declarator} */
  Statement local() {
    int start = in.index();
    boolean constant = in.at(Token.CONST);
    if (constant) {
      in.allowIf(Feature.GENERAL_CONSTANTS, "local constants");
      in.advance();
    }
    if (atMethod()) {
      throw in.omitted("methods inside methods");
    }
    TypeName type = types.type();
    List<Declarator> declarators = declarators(in.expectName(), constant);
    for (int i = 0; i < declarators.size() && !constant; i++) {
      Declarator declarator = declarators.get(i);
      if (declarator.initializer() == null) {
        in.context.requireUnless(
            Feature.UNINITIALIZED_LOCALS, declarator.span(), "an initializer for each local");
      } else {
        in.context.allowIf(
            Feature.INITIALIZED_LOCALS,
            declarator.span(),
            "initializers for locals; declare, then assign");
      }
    }
    return new LocalStatement(
        in.spanFrom(start), constant ? Set.of(Modifier.CONST) : Set.of(), type, declarators);
  }

  /** Tells whether a type, a name and a parenthesis come next. */
  boolean atMethod() {
    int end = types.endOfType(in.index(), Integer.MAX_VALUE);
    return end != TypeParser.NO_TYPE
        && in.kindAt(end) == Token.NAME
        && in.kindAt(end + 1) == Token.OPEN_PAREN;
  }

  /** declarators = name ["=" initializer] {"," name ["=" initializer]}, after the first name */
  List<Declarator> declarators(Identifier first, boolean constant) {
    List<Declarator> declarators = new ArrayList<>(2);
    for (Identifier name = first; ; name = in.expectName()) {
      if (in.at(Token.OPEN_BRACKET)) {
        throw in.fail(
            SyntaxProblem.MISPLACED, in.span(), "'['", "after the name; put '[]' after the type");
      }
      if (constant && !in.at(Token.ASSIGN)) {
        throw in.expected("'=' and the constant's value");
      }
      Expression value = in.accept(Token.ASSIGN) ? expressions.initializer() : null;
      declarators.add(
          new Declarator(value == null ? name.span() : name.span().to(value.span()), name, value));
      if (!in.at(Token.COMMA)) {
        return declarators;
      }
      if (declarators.size() == 1) {
        in.allowIf(Feature.MULTIPLE_DECLARATORS, "declarations of several variables at once");
      }
      in.advance();
    }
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
