package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.CatchClause;
import org.cblang.ast.DoStatement;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Expression;
import org.cblang.ast.ExpressionStatement;
import org.cblang.ast.ForStatement;
import org.cblang.ast.ForeachStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.IfBranch;
import org.cblang.ast.IfStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.SwitchLabel;
import org.cblang.ast.SwitchSection;
import org.cblang.ast.SwitchStatement;
import org.cblang.ast.TryStatement;
import org.cblang.ast.TypeName;
import org.cblang.ast.WhileStatement;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;

/** Parses the statements of the C# family that hold other statements. */
final class ControlParser {
  private final Cursor in;
  private final TypeParser types;
  private final ExpressionParser expressions;
  private final VariableParser variables;
  private final StatementParser statements;

  ControlParser(
      Cursor in,
      TypeParser types,
      ExpressionParser expressions,
      VariableParser variables,
      StatementParser statements) {
    this.in = in;
    this.types = types;
    this.expressions = expressions;
    this.variables = variables;
    this.statements = statements;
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
      Statement body = statements.embedded();
      branches.add(new IfBranch(in.spanFrom(branchStart), condition, body));
      hasElse = in.accept(Token.ELSE);
    } while (hasElse && in.at(Token.IF));
    Statement otherwise = hasElse ? statements.embedded() : null;
    return new IfStatement(in.spanFrom(start), branches, otherwise);
  }

  /** while = "while" condition embedded */
  Statement whileStatement() {
    int start = in.index();
    in.advance();
    Expression condition = condition();
    Statement body = statements.embedded();
    return new WhileStatement(in.spanFrom(start), condition, body);
  }

  /** do = "do" embedded "while" condition ";" */
  Statement doStatement() {
    int start = keyword(Feature.DO, "'do' loop; use 'while'");
    Statement body = statements.embedded();
    in.expect(Token.WHILE);
    Expression condition = condition();
    in.expectSemicolon();
    return new DoStatement(in.spanFrom(start), body, condition);
  }

  /** for = "for" "(" (local | [expressions]) ";" [expression] ";" [expressions] ")" embedded */
  Statement forStatement() {
    int start = keyword(Feature.FOR, "'for' loop; use 'while'");
    in.context.muteOmissions(!in.context.has(Feature.FOR));
    in.expect(Token.OPEN_PAREN);
    List<Statement> initializers;
    if (types.atDeclaration()) {
      in.allowIf(
          Feature.GENERAL_FOR_HEADERS,
          "declaration in a 'for' header; declare the variable before the loop");
      initializers = List.of(variables.local());
    } else {
      initializers = expressionList(Token.SEMICOLON);
    }
    in.expect(Token.SEMICOLON);
    Expression condition = in.at(Token.SEMICOLON) ? null : expressions.expression();
    in.expect(Token.SEMICOLON);
    List<Statement> updates = expressionList(Token.CLOSE_PAREN);
    in.expect(Token.CLOSE_PAREN);
    in.context.muteOmissions(false);
    Statement body = statements.embedded();
    return new ForStatement(in.spanFrom(start), initializers, condition, updates, body);
  }

  /** expressions = expression {"," expression} */
  private List<Statement> expressionList(Token end) {
    List<Statement> list = new ArrayList<>(2);
    while (!list.isEmpty() || !in.at(end)) {
      Expression expression = expressions.statementExpression();
      list.add(new ExpressionStatement(expression.span(), expression));
      if (!in.at(Token.COMMA)) {
        break;
      }
      in.allowIf(Feature.GENERAL_FOR_HEADERS, "commas in a 'for' header");
      in.advance();
    }
    return list;
  }

  /** foreach = "foreach" "(" type name "in" expression ")" embedded */
  Statement foreachStatement() {
    int start = keyword(Feature.FOREACH, "'foreach' loop; use 'while' and an index");
    in.expect(Token.OPEN_PAREN);
    TypeName type = types.type();
    if (in.at(Token.IN)) {
      throw in.expected("a type and a name");
    }
    Identifier name = in.expectName();
    in.expect(Token.IN);
    Expression collection = expressions.expression();
    in.expect(Token.CLOSE_PAREN);
    Statement body = statements.embedded();
    return ifAvailable(
        Feature.FOREACH, new ForeachStatement(in.spanFrom(start), type, name, collection, body));
  }

  /** switch = "switch" condition "{" {section} "}" */
  Statement switchStatement() {
    int start = keyword(Feature.SWITCH, "'switch' statement; use 'if' and 'else'");
    Expression value = condition();
    if (!in.context.has(Feature.SWITCH)) {
      // Each 'break' in it would be another error in a dialect that lacks that too.
      throw new OutOfStep();
    }
    in.expectOpeningBrace();
    List<SwitchSection> sections = new ArrayList<>();
    while (!statements.atBlockEnd()) {
      sections.add(section());
    }
    in.expectClosingBrace();
    return new SwitchStatement(in.spanFrom(start), value, sections);
  }

  /** section = label {label} {statement}; label = ("case" expression | "default") ":" */
  private SwitchSection section() {
    int start = in.index();
    if (!atLabel()) {
      throw in.expected("'case' or 'default'");
    }
    List<SwitchLabel> labels = new ArrayList<>(2);
    while (atLabel()) {
      int labelStart = in.index();
      boolean isCase = in.at(Token.CASE);
      in.advance();
      Expression value = isCase ? expressions.expression() : null;
      in.expect(Token.COLON);
      labels.add(new SwitchLabel(in.spanFrom(labelStart), value));
    }
    List<Statement> body = new ArrayList<>();
    while (!atLabel() && !statements.atBlockEnd()) {
      body.add(statements.statement());
    }
    return new SwitchSection(in.spanFrom(start), labels, body);
  }

  private boolean atLabel() {
    return in.at(Token.CASE) || in.at(Token.DEFAULT);
  }

  /** try = "try" block {catch} ["finally" block], with at least one of the two */
  Statement tryStatement() {
    int start = keyword(Feature.EXCEPTIONS, "'try' statement");
    BlockStatement body = statements.block();
    List<CatchClause> catches = new ArrayList<>(2);
    while (in.at(Token.CATCH)) {
      catches.add(catchClause());
    }
    BlockStatement finallyBlock = in.accept(Token.FINALLY) ? statements.block() : null;
    if (catches.isEmpty() && finallyBlock == null) {
      in.error(
          SyntaxProblem.MISPLACED, in.spanOf(start), "'try'", "without a 'catch' or a 'finally'");
      return body;
    }
    return ifAvailable(
        Feature.EXCEPTIONS, new TryStatement(in.spanFrom(start), body, catches, finallyBlock));
  }

  /** catch = "catch" ["(" type [name] ")"] block */
  private CatchClause catchClause() {
    int start = in.index();
    in.advance();
    TypeName type = null;
    Identifier name = null;
    if (in.accept(Token.OPEN_PAREN)) {
      type = types.type();
      name = in.at(Token.CLOSE_PAREN) ? null : in.expectName();
      in.expect(Token.CLOSE_PAREN);
    }
    if (in.atWord("when")) {
      throw in.omitted("exception filters ('when')");
    }
    BlockStatement body = statements.block();
    return new CatchClause(in.spanFrom(start), type, name, body);
  }

  /** condition = "(" expression ")" */
  private Expression condition() {
    in.expect(Token.OPEN_PAREN);
    Expression condition = expressions.expression();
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
    return in.context.has(feature) ? statement : new ErrorStatement(statement.span());
  }
}
