package org.cblang.internal.parse.cslang;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ArrayLiteralExpression;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.CallExpression;
import org.cblang.ast.ClassTypeName;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.IndexExpression;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.NewObjectExpression;
import org.cblang.ast.Operation;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.ThisExpression;
import org.cblang.ast.TypeExpression;
import org.cblang.ast.TypeName;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.HalfTyped;
import org.cblang.internal.parse.Literals;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Parses the expressions of CSlang, by precedence climbing. */
final class CSlangExpressionParser {
  private static final int CONCATENATING = 1;
  private static final int RELATIONAL = 2;
  private static final int LOGICAL = 3;
  private static final int ADDING = 4;
  private static final int MULTIPLYING = 5;

  private final Cursor in;
  private final Nesting nesting;

  CSlangExpressionParser(Cursor in, Nesting nesting) {
    this.in = in;
    this.nesting = nesting;
  }

  static TypeName classType(Identifier name) {
    return new ClassTypeName(name.span(), List.of(name), List.of());
  }

  Expression expression() {
    return binary(0);
  }

  /** list = expression {"," expression} */
  List<Expression> list() {
    List<Expression> list = new ArrayList<>(4);
    do {
      list.add(expression());
    } while (in.accept(Token.COMMA));
    return list;
  }

  /** binary = (unary | postfix) {operator binary}, for the operators above a level */
  private Expression binary(int above) {
    long mark = nesting.enter();
    int start = in.index();
    Expression left = in.at(Token.MINUS) || in.at(Token.NOT) ? unary() : postfix();
    BinaryOperator operator = currentOperator();
    while (operator != null && level(operator) > above) {
      nesting.wrap();
      int level = level(operator);
      List<Operation> operations = new ArrayList<>(2);
      while (operator != null && level(operator) == level) {
        if (level <= RELATIONAL && !operations.isEmpty()) {
          throw in.omitted(
              level == RELATIONAL
                  ? "chains of comparisons; add parentheses, since '&&' and '||' bind tighter"
                  : "chains of '^'; add parentheses");
        }
        operations.add(new Operation(in.take(), operator, binary(level)));
        operator = currentOperator();
      }
      left = new BinaryExpression(in.spanFrom(start), left, operations);
    }
    nesting.leave(mark);
    return left;
  }

  /** unary = ("!" | "-") (unary | postfix) */
  private Expression unary() {
    if (Literals.atLeastValue(in)) {
      return Literals.leastValue(in);
    }

    UnaryOperator operator = in.at(Token.NOT) ? UnaryOperator.NOT : UnaryOperator.NEGATE;
    Span span = in.take();
    Expression operand = binary(MULTIPLYING);
    return new UnaryExpression(span.to(operand.span()), operator, operand);
  }

  /**
   * postfix = (named [arguments] | "(" expression ")" | primary) {"." name [arguments] | "["
   * expression "]"}, with no two indexes in a row
   */
  private Expression postfix() {
    int start = in.index();
    Expression result =
        switch (in.peek()) {
          case NAME, STATIC_NAME -> maybeCall(named());
          case OPEN_PAREN -> parenthesized();
          default -> primary();
        };
    while (in.at(Token.DOT) || in.at(Token.OPEN_BRACKET)) {
      nesting.wrap();
      if (in.accept(Token.DOT)) {
        if (in.at(Token.STATIC_NAME)) {
          throw in.fail(
              SyntaxProblem.MISPLACED,
              in.span(),
              "a static member",
              "after an object; put its class's name before the dot");
        }
        Identifier name = in.at(Token.NAME) ? in.takeName() : HalfTyped.missingName(in, false);
        result = maybeCall(new MemberExpression(in.spanFrom(start), result, name));
      } else if (result instanceof IndexExpression) {
        throw in.omitted("arrays of arrays");
      } else {
        in.advance();
        Expression index = expression();
        in.expect(Token.CLOSE_BRACKET);
        result = new IndexExpression(in.spanFrom(start), result, index);
      }
    }
    return result;
  }

  /** primary = literal | array | "self" | creation */
  private Expression primary() {
    return switch (in.peek()) {
      case LITERAL, LEAST_MAGNITUDE, TRUE, FALSE, NULL -> Literals.literal(in);
      case THIS -> new ThisExpression(in.take());
      case OPEN_BRACKET -> array();
      case NEW -> creation();
      case PLUS -> throw in.omitted("unary '+'");
      default -> throw in.expected("an expression");
    };
  }

  /** named = name | [name "."] staticName */
  private Expression named() {
    boolean qualifies =
        in.at(Token.NAME) && in.peek(1) == Token.DOT && in.peek(2) == Token.STATIC_NAME;
    Identifier first = in.takeName();
    if (!qualifies) {
      return new NameExpression(first.span(), first.text());
    }
    in.advance();
    Identifier member = in.takeName();
    return new MemberExpression(
        first.span().to(member.span()), new TypeExpression(first.span(), classType(first)), member);
  }

  private Expression maybeCall(Expression callee) {
    if (!in.at(Token.OPEN_PAREN)) {
      return callee;
    }
    nesting.wrap();
    List<Expression> arguments = arguments();
    return new CallExpression(callee.span().to(in.gap()), callee, arguments);
  }

  /** arguments = "(" [list] ")" */
  private List<Expression> arguments() {
    in.expect(Token.OPEN_PAREN);
    List<Expression> arguments = in.at(Token.CLOSE_PAREN) ? List.of() : list();
    in.expect(Token.CLOSE_PAREN);
    return arguments;
  }

  /** creation = "new" name arguments */
  private Expression creation() {
    int start = in.index();
    in.advance();
    // This counts as a level of its own, since it takes more stack than other expressions do.
    long mark = nesting.enter();
    TypeName type = classType(in.expectName());
    List<Expression> arguments = arguments();
    nesting.leave(mark);
    return new NewObjectExpression(in.spanFrom(start), type, arguments, List.of());
  }

  /** array = "[" literal {"," literal} "]" */
  private Expression array() {
    int start = in.index();
    in.advance();
    List<Expression> elements = new ArrayList<>();
    do {
      if (!in.at(Token.LITERAL)
          && !in.at(Token.LEAST_MAGNITUDE)
          && !in.at(Token.TRUE)
          && !in.at(Token.FALSE)) {
        throw in.expected("an int, float, bool or string literal");
      }
      elements.add(Literals.literal(in));
    } while (in.accept(Token.COMMA));
    if (!in.accept(Token.CLOSE_BRACKET)) {
      throw in.expected("',' or ']' in this list of literals");
    }
    return new ArrayLiteralExpression(in.spanFrom(start), elements);
  }

  private Expression parenthesized() {
    int start = in.index();
    in.advance();
    Expression inner = expression();
    in.expect(Token.CLOSE_PAREN);
    return new ParenthesizedExpression(in.spanFrom(start), inner);
  }

  private @Nullable BinaryOperator currentOperator() {
    return switch (in.peek()) {
      case SLASH -> BinaryOperator.REAL_DIVIDE;
      case BACKSLASH -> BinaryOperator.INTEGER_DIVIDE;
      case LEFT_ARROW ->
          throw in.fail(
              SyntaxProblem.MISPLACED,
              in.span(),
              "'<-'",
              "in an expression; to compare, write '< -'");
      case CARET -> BinaryOperator.CONCATENATE;
      default -> in.peek().binaryOperator();
    };
  }

  private static int level(BinaryOperator operator) {
    return switch (operator) {
      case CONCATENATE -> CONCATENATING;
      case AND_ALSO, OR_ELSE -> LOGICAL;
      case ADD, SUBTRACT -> ADDING;
      case MULTIPLY, REAL_DIVIDE, INTEGER_DIVIDE, REMAINDER -> MULTIPLYING;
      default -> RELATIONAL;
    };
  }
}
