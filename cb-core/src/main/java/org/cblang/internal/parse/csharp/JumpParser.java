package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Expression;
import org.cblang.ast.GotoStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.LabeledStatement;
import org.cblang.ast.ReturnStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.ThrowStatement;
import org.cblang.ast.YieldStatement;
import org.cblang.internal.parse.Token;
import org.cblang.language.Feature;
import org.cblang.source.Span;

/** Parses the statements that send control elsewhere, and labels. */
final class JumpParser extends Subparser {

  JumpParser(Subparsers parsers) {
    super(parsers);
  }

  /** jump = ("break" | "continue") ";" */
  Span jump(Feature feature, String description) {
    int start = in.index();
    in.allowIf(feature, description);
    in.advance();
    in.expectSemicolon();
    return in.spanFrom(start);
  }

  /** exit = ("return" | "throw") [expression] ";" */
  Statement exit() {
    int start = in.index();
    boolean isThrow = in.at(Token.THROW);
    if (isThrow) {
      in.allowIf(Feature.EXCEPTIONS, "'throw' statement");
    }
    in.context.muteOmissions(isThrow && !in.has(Feature.EXCEPTIONS));
    in.advance();
    Expression value =
        in.at(Token.SEMICOLON) || in.at(Token.CLOSE_BRACE)
            ? null
            : parsers.expressions.expression();
    in.context.muteOmissions(false);
    in.expectSemicolon();
    Span span = in.spanFrom(start);
    if (!isThrow) {
      return new ReturnStatement(span, value);
    }
    return in.has(Feature.EXCEPTIONS) ? new ThrowStatement(span, value) : new ErrorStatement(span);
  }

  /** goto = "goto" (name | "case" expression | "default") ";" */
  Statement gotoStatement() {
    int start = in.index();
    in.advance();
    Expression caseValue = in.accept(Token.CASE) ? parsers.expressions.expression() : null;
    Identifier label = caseValue != null || in.accept(Token.DEFAULT) ? null : in.expectName();
    in.expectSemicolon();
    return new GotoStatement(in.spanFrom(start), label, caseValue);
  }

  /** labeled = name ":" {name ":"} statement */
  Statement labeled() {
    in.require(Feature.GOTO, "labels or 'goto'");
    int start = in.index();
    List<Identifier> labels = new ArrayList<>(1);
    while (in.at(Token.NAME) && in.peek(1) == Token.COLON) {
      labels.add(in.takeName());
      in.advance();
    }
    if (parsers.statements.atBlockEnd()) {
      throw in.expected("a statement after the label, such as ';'");
    }
    Statement statement = parsers.statements.statement();
    return new LabeledStatement(in.spanFrom(start), labels, statement);
  }

  /** yield = "yield" ("return" expression | "break") ";" */
  Statement yieldStatement() {
    in.require(Feature.ITERATORS, "iterators ('yield')");
    int start = in.index();
    in.advance();
    boolean hasValue = in.at(Token.RETURN);
    in.advance();
    Expression value = hasValue ? parsers.expressions.expression() : null;
    in.expectSemicolon();
    return new YieldStatement(in.spanFrom(start), value);
  }
}
