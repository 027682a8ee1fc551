package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.CatchClause;
import org.cblang.ast.CheckedStatement;
import org.cblang.ast.DoStatement;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Expression;
import org.cblang.ast.ExpressionStatement;
import org.cblang.ast.ForStatement;
import org.cblang.ast.ForeachDeconstructionStatement;
import org.cblang.ast.ForeachStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.IfBranch;
import org.cblang.ast.IfStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.TryStatement;
import org.cblang.ast.TypeName;
import org.cblang.ast.UsingStatement;
import org.cblang.ast.WhileStatement;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;

/** Parses the branches, loops and guarded statements of the C# family. */
final class ControlParser extends Subparser {

  ControlParser(Subparsers parsers) {
    super(parsers);
  }

  /** if = "if" condition embedded {"else" "if" condition embedded} ["else" embedded] */
  Statement ifStatement() {
    int start = in.index();
    List<IfBranch> branches = new ArrayList<>(2);
    boolean hasElse;
    do {
      int branchStart = in.index();
      in.advance();
      Expression condition = condition();
      Statement body = parsers.statements.embedded();
      branches.add(new IfBranch(in.spanFrom(branchStart), condition, body));
      hasElse = in.accept(Token.ELSE);
    } while (hasElse && in.at(Token.IF));
    Statement otherwise = hasElse ? parsers.statements.embedded() : null;
    return new IfStatement(in.spanFrom(start), branches, otherwise);
  }

  /** while = "while" condition embedded */
  Statement whileStatement() {
    int start = in.index();
    in.advance();
    Expression condition = condition();
    Statement body = parsers.statements.embedded();
    return new WhileStatement(in.spanFrom(start), condition, body);
  }

  /** do = "do" embedded "while" condition ";" */
  Statement doStatement() {
    int start = keyword(Feature.DO, "'do' loop; use 'while'");
    Statement body = parsers.statements.embedded();
    in.expect(Token.WHILE);
    Expression condition = condition();
    in.expectSemicolon();
    return new DoStatement(in.spanFrom(start), body, condition);
  }

  /** for = "for" "(" (local | [expressions]) ";" [expression] ";" [expressions] ")" embedded */
  Statement forStatement() {
    int start = keyword(Feature.FOR, "'for' loop; use 'while'");
    in.context.muteOmissions(!in.has(Feature.FOR));
    in.expect(Token.OPEN_PAREN);
    List<Statement> initializers;
    if (ahead.declarations.atVariable()) {
      in.allowIf(
          Feature.GENERAL_FOR_HEADERS,
          "declaration in a 'for' header; declare the variable before the loop");
      initializers = List.of(new VariableParser(parsers).local());
    } else {
      initializers = expressionList(Token.SEMICOLON);
    }
    in.expect(Token.SEMICOLON);
    Expression condition = in.at(Token.SEMICOLON) ? null : parsers.expressions.expression();
    in.expect(Token.SEMICOLON);
    List<Statement> updates = expressionList(Token.CLOSE_PAREN);
    in.expect(Token.CLOSE_PAREN);
    in.context.muteOmissions(false);
    Statement body = parsers.statements.embedded();
    return new ForStatement(in.spanFrom(start), initializers, condition, updates, body);
  }

  /** expressions = expression {"," expression} */
  private List<Statement> expressionList(Token end) {
    List<Statement> list = new ArrayList<>(2);
    while (!list.isEmpty() || !in.at(end)) {
      list.add(statementOf(parsers.expressions.statementExpression()));
      if (!in.at(Token.COMMA)) {
        break;
      }
      in.allowIf(Feature.GENERAL_FOR_HEADERS, "commas in a 'for' header");
      in.advance();
    }
    return list;
  }

  /** foreach = "foreach" "(" (type name | deconstruction) "in" expression ")" embedded */
  Statement foreachStatement() {
    int start = keyword(Feature.FOREACH, "'foreach' loop; use 'while' and an index");
    in.expect(Token.OPEN_PAREN);
    if (ahead.atDeconstruction()
        || (in.at(Token.OPEN_PAREN)
            && in.has(Feature.TUPLES)
            && ahead.brackets.after(in.index()) == Token.IN)) {
      Expression target = parsers.operands.postfix();
      Expression collection = collection();
      Statement body = parsers.statements.embedded();
      return ifAvailable(
          Feature.FOREACH,
          new ForeachDeconstructionStatement(in.spanFrom(start), target, collection, body));
    }
    TypeName type = in.at(Token.REF) ? parsers.types.resultType() : parsers.types.type();
    if (in.at(Token.IN)) {
      throw in.expected("a type and a name");
    }
    Identifier name = in.expectName();
    Expression collection = collection();
    Statement body = parsers.statements.embedded();
    return ifAvailable(
        Feature.FOREACH, new ForeachStatement(in.spanFrom(start), type, name, collection, body));
  }

  private Expression collection() {
    in.expect(Token.IN);
    Expression collection = parsers.expressions.expression();
    in.expect(Token.CLOSE_PAREN);
    return collection;
  }

  /** using = "using" "(" (local | expression) ")" embedded | "using" local ";" */
  Statement usingStatement() {
    int start = in.index();
    in.advance();
    if (!in.accept(Token.OPEN_PAREN)) {
      Statement local = new VariableParser(parsers).local();
      in.expectSemicolon();
      return new UsingStatement(in.spanFrom(start), local, null);
    }
    Statement resource =
        ahead.declarations.atVariable()
            ? new VariableParser(parsers).local()
            : statementOf(parsers.expressions.expression());
    in.expect(Token.CLOSE_PAREN);
    Statement body = parsers.statements.embedded();
    return new UsingStatement(in.spanFrom(start), resource, body);
  }

  private static Statement statementOf(Expression expression) {
    return new ExpressionStatement(expression.span(), expression);
  }

  /** checked = ("checked" | "unchecked") block */
  Statement checkedStatement() {
    int start = in.index();
    boolean isChecked = in.at(Token.CHECKED);
    in.advance();
    BlockStatement body = parsers.statements.block();
    return new CheckedStatement(in.spanFrom(start), isChecked, body);
  }

  /** try = "try" block {catch} ["finally" block], with at least one of the two */
  Statement tryStatement() {
    int start = keyword(Feature.EXCEPTIONS, "'try' statement");
    BlockStatement body = parsers.statements.block();
    List<CatchClause> catches = new ArrayList<>(2);
    while (in.at(Token.CATCH)) {
      catches.add(catchClause());
    }
    BlockStatement finallyBlock = in.accept(Token.FINALLY) ? parsers.statements.block() : null;
    if (catches.isEmpty() && finallyBlock == null) {
      in.error(
          SyntaxProblem.MISPLACED, in.spanOf(start), "'try'", "without a 'catch' or a 'finally'");
      return body;
    }
    return ifAvailable(
        Feature.EXCEPTIONS, new TryStatement(in.spanFrom(start), body, catches, finallyBlock));
  }

  /** catch = "catch" ["(" type [name] ")"] ["when" condition] block */
  private CatchClause catchClause() {
    int start = in.index();
    in.advance();
    TypeName type = null;
    Identifier name = null;
    if (in.accept(Token.OPEN_PAREN)) {
      type = parsers.types.type();
      name = in.at(Token.CLOSE_PAREN) ? null : in.expectName();
      in.expect(Token.CLOSE_PAREN);
    }
    Expression filter = null;
    if (in.atWord("when")) {
      in.require(Feature.GENERAL_STATEMENTS, "exception filters ('when')");
      in.advance();
      filter = condition();
    }
    BlockStatement body = parsers.statements.block();
    return new CatchClause(in.spanFrom(start), type, name, body, filter);
  }

  /** condition = "(" expression ")" */
  private Expression condition() {
    in.expect(Token.OPEN_PAREN);
    Expression condition = parsers.expressions.expression();
    in.expect(Token.CLOSE_PAREN);
    return condition;
  }

  /** Consumes a keyword that needs a feature, and returns its index. */
  private int keyword(Feature feature, String description) {
    in.allowIf(feature, description);
    in.advance();
    return in.index() - 1;
  }

  /** Keeps a refused statement from the checker, whose library may lack what it depends on. */
  private Statement ifAvailable(Feature feature, Statement statement) {
    return in.has(feature) ? statement : new ErrorStatement(statement.span());
  }
}
