package org.cblang.internal.parse.cflat;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.CallExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.Operation;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Literals;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Precedence;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.source.Span;

/** Parses the expressions of C Flat, by precedence climbing. */
final class CFlatExpressionParser {
  private final Cursor in;
  private final Nesting nesting;

  CFlatExpressionParser(Cursor in, Nesting nesting) {
    this.in = in;
    this.nesting = nesting;
  }

  Expression expression() {
    Expression expression = binary(0);
    if (in.at(Token.NOT) && !atOperand(1)) {
      throw in.fail(SyntaxProblem.UNARY_OPERAND_EXPECTED, in.span());
    }
    return expression;
  }

  /** enclosed = "(" expression ")" */
  Expression enclosed() {
    openParenthesis();
    Expression inner = expression();
    expectBracket(Token.CLOSE_PAREN);
    return inner;
  }

  /** print = "print" "(" expression ")" */
  Expression print() {
    int start = in.index();
    Expression callee = name();
    openParenthesis();
    Expression argument = argument();
    expectBracket(Token.CLOSE_PAREN);
    return new CallExpression(in.spanFrom(start), callee, List.of(argument));
  }

  void openParenthesis() {
    expectBracket(Token.OPEN_PAREN);
    if (in.at(Token.END)) {
      expectBracket(Token.CLOSE_PAREN);
    }
  }

  void expectBracket(Token bracket) {
    if (!in.accept(bracket)) {
      reportBracket(bracket);
      throw new OutOfStep();
    }
  }

  void reportBracket(Token bracket) {
    String name =
        switch (bracket) {
          case OPEN_BRACE -> "Open brace";
          case CLOSE_BRACE -> "Close brace";
          case OPEN_PAREN -> "Open parenthesis";
          default -> "Close parenthesis";
        };
    in.error(SyntaxProblem.BRACKET_EXPECTED, in.gap(), name, bracket.text);
  }

  /** binary = (unary | primary) {operator binary}, for the operators above a level */
  private Expression binary(int above) {
    long mark = nesting.enter();
    int start = in.index();
    Expression left = in.at(Token.MINUS) || in.at(Token.NOT) ? unary() : primary();
    BinaryOperator operator = in.peek().binaryOperator();
    while (operator != null && Precedence.of(operator) > above) {
      nesting.wrap();
      int level = Precedence.of(operator);
      List<Operation> operations = new ArrayList<>(2);
      while (operator != null && Precedence.of(operator) == level) {
        Span span = takeOperator(SyntaxProblem.BINARY_OPERAND_EXPECTED);
        operations.add(new Operation(span, operator, binary(level)));
        operator = in.peek().binaryOperator();
      }
      left = new BinaryExpression(in.spanFrom(start), left, operations);
    }
    nesting.leave(mark);
    return left;
  }

  /** unary = ("-" | "not") (unary | primary) */
  private Expression unary() {
    if (Literals.atLeastValue(in)) {
      return Literals.leastValue(in);
    }

    UnaryOperator operator = in.at(Token.NOT) ? UnaryOperator.NOT : UnaryOperator.NEGATE;
    Span span = takeOperator(SyntaxProblem.UNARY_OPERAND_EXPECTED);
    Expression operand = binary(Integer.MAX_VALUE);
    return new UnaryExpression(span.to(operand.span()), operator, operand);
  }

  private Span takeOperator(SyntaxProblem ifNoOperand) {
    if (!atOperand(1)) {
      throw in.fail(ifNoOperand, in.span());
    }
    return in.take();
  }

  /** primary = literal | name | call | enclosed */
  private Expression primary() {
    int start = in.index();
    if (in.at(Token.OPEN_PAREN)) {
      Expression inner = enclosed();
      return new ParenthesizedExpression(in.spanFrom(start), inner);
    }
    if (in.at(Token.INPUT) || (in.at(Token.NAME) && in.peek(1) == Token.OPEN_PAREN)) {
      return call();
    }
    if (atOperand(0)) {
      return in.at(Token.NAME) ? name() : Literals.literal(in);
    }
    throw in.peek().binaryOperator() != null
        ? in.fail(SyntaxProblem.BINARY_OPERAND_EXPECTED, in.span())
        : in.fail(SyntaxProblem.PART_EXPECTED, in.span(), "Expression");
  }

  /** call = (name | "input") "(" [expression {"," expression}] ")" */
  private Expression call() {
    int start = in.index();
    Expression callee = name();
    openParenthesis();
    List<Expression> arguments = new ArrayList<>(4);
    if (!in.at(Token.CLOSE_PAREN) && !in.at(Token.SEMICOLON)) {
      do {
        arguments.add(argument());
      } while (in.accept(Token.COMMA));
    }
    expectBracket(Token.CLOSE_PAREN);
    return new CallExpression(in.spanFrom(start), callee, arguments);
  }

  private Expression argument() {
    Expression argument = expression();
    if (atOperand(0)) {
      throw in.fail(SyntaxProblem.COMMA_EXPECTED, in.gap());
    }
    return argument;
  }

  private Expression name() {
    String name = in.word();
    return new NameExpression(in.take(), name);
  }

  private boolean atOperand(int ahead) {
    return switch (in.peek(ahead)) {
      case NAME, LITERAL, LEAST_MAGNITUDE, TRUE, FALSE, INPUT, OPEN_PAREN, MINUS, NOT -> true;
      default -> false;
    };
  }
}
