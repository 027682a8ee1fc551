package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.AsExpression;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.CastExpression;
import org.cblang.ast.ConditionalExpression;
import org.cblang.ast.ErrorExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.IsExpression;
import org.cblang.ast.Operation;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.TypeName;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Literals;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.Precedence;
import org.cblang.internal.parse.Token;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Parses the operators of the C# family, by precedence climbing. */
final class ExpressionParser {

  private final Cursor in;
  private final Nesting nesting;
  private final TypeParser types;
  private final PrimaryParser primaries;

  /** The first token of the expression statement being parsed, where an assignment may start. */
  private int statementStart = -1;

  ExpressionParser(Cursor in, Nesting nesting, TypeParser types) {
    this.in = in;
    this.nesting = nesting;
    this.types = types;
    this.primaries = new PrimaryParser(in, nesting, types, this);
  }

  /** Parses an expression that stands as a statement. */
  Expression statementExpression() {
    statementStart = in.index();
    return expression();
  }

  /** initializer = expression | arrayLiteral */
  Expression initializer() {
    return in.at(Token.OPEN_BRACE) ? primaries.creations.arrayLiteral() : expression();
  }

  /** arguments = "(" [expression {"," expression}] ")" */
  List<Expression> arguments() {
    in.expect(Token.OPEN_PAREN);
    if (in.accept(Token.CLOSE_PAREN)) {
      return List.of();
    }
    List<Expression> arguments = new ArrayList<>(4);
    do {
      if (in.at(Token.NAME) && in.peek(1) == Token.COLON) {
        throw in.omitted("named arguments");
      }
      arguments.add(expression());
    } while (in.accept(Token.COMMA));
    in.expect(Token.CLOSE_PAREN);
    return arguments;
  }

  /** expression = binary ["?" expression ":" expression | assignmentOperator expression] */
  Expression expression() {
    long mark = nesting.enter();
    int start = in.index();
    Expression result = binary(Precedence.LOWEST);
    if (in.at(Token.QUESTION)) {
      result = conditional(result);
    } else if (in.at(Token.ARROW)) {
      throw in.omitted("lambdas or delegates");
    } else if (in.at(Token.ASSIGN) || compoundOperator() != null) {
      result = assignment(result, start);
    }
    nesting.leave(mark);
    return result;
  }

  private Expression conditional(Expression condition) {
    if (in.peek(1) == Token.DOT || in.peek(1) == Token.OPEN_BRACKET) {
      throw in.omitted("null-conditional operators ('?.'); compare with null");
    }
    in.allowIf(Feature.CONDITIONAL, "'?:' operator; use 'if'");
    nesting.wrap();
    in.advance();
    Expression whenTrue = expression();
    in.expect(Token.COLON);
    Expression whenFalse = expression();
    return new ConditionalExpression(
        condition.span().to(whenFalse.span()), condition, whenTrue, whenFalse);
  }

  private Expression assignment(Expression target, int start) {
    BinaryOperator operator = compoundOperator();
    if (operator != null && !in.context.has(Feature.COMPOUND_ASSIGNMENT)) {
      String symbol = operator.symbol();
      in.allowIf(
          Feature.COMPOUND_ASSIGNMENT,
          "'" + symbol + "=' operator; write 'x = x " + symbol + " y'");
    } else {
      checkTarget(target, start, "assignment inside an expression; make it a statement");
    }
    nesting.wrap();
    skipOperator(operator);
    Expression value = expression();
    return new AssignmentExpression(in.spanFrom(start), target, operator, value);
  }

  /** Checks that what starts at a token may be assigned, or incremented, where it stands. */
  void checkTarget(Expression target, int start, String ifNested) {
    if (start != statementStart) {
      in.allowIf(Feature.NESTED_ASSIGNMENT, ifNested);
    } else if (target instanceof ParenthesizedExpression) {
      in.allowIf(Feature.GENERAL_POSTFIX, "parentheses around what is assigned");
    }
  }

  /** binary = unary {operator binary | ("is" | "as") type}, for operators of at least a level */
  private Expression binary(int lowest) {
    int start = in.index();
    // Going straight to the operand saves a stack frame for each level of nesting.
    Expression left = atPrefix() ? unary() : primaries.postfix();
    boolean compared = false;
    for (int level; (level = currentLevel()) >= lowest; ) {
      nesting.wrap();
      if (in.at(Token.IS) || in.at(Token.AS)) {
        left = typeTest(left);
        continue;
      }
      List<Operation> operations = List.of();
      boolean refused = false;
      BinaryOperator operator;
      while ((operator = currentOperator()) != null && Precedence.of(operator) == level) {
        if (level == Precedence.EQUALITY || level == Precedence.RELATIONAL) {
          if (compared && !in.context.has(Feature.CHAINED_COMPARISONS)) {
            refused = true;
            in.allowIf(Feature.CHAINED_COMPARISONS, "chains of comparisons; add parentheses");
          }
          compared = true;
        }
        operations = append(operations, operation(operator, level));
      }
      Span span = in.spanFrom(start);
      left = refused ? new ErrorExpression(span) : new BinaryExpression(span, left, operations);
    }
    return left;
  }

  /** Most runs have one operator, and a node keeps an immutable list without copying it. */
  private static List<Operation> append(List<Operation> operations, Operation next) {
    if (operations.isEmpty()) {
      return List.of(next);
    }
    List<Operation> longer = operations.size() == 1 ? new ArrayList<>(operations) : operations;
    longer.add(next);
    return longer;
  }

  private Operation operation(BinaryOperator operator, int level) {
    checkOperator(operator);
    int start = in.index();
    skipOperator(operator);
    Span span = in.spanFrom(start);
    long mark = nesting.enter();
    // Without chains, all comparisons are one level: the second is then found, and reported, above.
    boolean oneLevel = level == Precedence.EQUALITY && !in.context.has(Feature.CHAINED_COMPARISONS);
    Expression operand = binary((oneLevel ? Precedence.RELATIONAL : level) + 1);
    nesting.leave(mark);
    return new Operation(span, operator, operand);
  }

  private Expression typeTest(Expression operand) {
    boolean isTest = in.at(Token.IS);
    in.allowIf(Feature.TYPE_TESTS, isTest ? "'is' operator" : "'as' operator");
    in.advance();
    TypeName type = types.testedType();
    if (isTest && in.at(Token.NAME)) {
      throw in.omitted("patterns; test with 'is', then cast");
    }
    Span span = operand.span().to(type.span());
    return isTest ? new IsExpression(span, operand, type) : new AsExpression(span, operand, type);
  }

  /** unary = (prefixOperator | "(" type ")") unary | postfix */
  private Expression unary() {
    return switch (in.peek()) {
      case MINUS ->
          Literals.atLeastValue(in) ? Literals.leastValue(in) : prefix(UnaryOperator.NEGATE);
      case PLUS -> prefix(UnaryOperator.PLUS, Feature.UNARY_PLUS, "unary '+'");
      case NOT ->
          prefix(UnaryOperator.NOT, Feature.LOGICAL_NOT, "'!' operator; reverse the comparison");
      case TILDE -> prefix(UnaryOperator.COMPLEMENT, Feature.COMPLEMENT, "'~' operator");
      case INCREMENT ->
          prefix(UnaryOperator.PRE_INCREMENT, Feature.PREFIX_INCREMENT, "prefix '++'");
      case DECREMENT ->
          prefix(UnaryOperator.PRE_DECREMENT, Feature.PREFIX_INCREMENT, "prefix '--'");
      default -> atPrefix() ? cast() : primaries.postfix();
    };
  }

  private boolean atPrefix() {
    return switch (in.peek()) {
      case MINUS, PLUS, NOT, TILDE, INCREMENT, DECREMENT -> true;
      case OPEN_PAREN -> types.atCast();
      default -> false;
    };
  }

  private Expression prefix(UnaryOperator operator, Feature feature, String description) {
    if (feature == Feature.PREFIX_INCREMENT
        && in.context.has(feature)
        && in.index() != statementStart) {
      in.allowIf(Feature.NESTED_ASSIGNMENT, "'++' or '--' inside an expression");
    }
    in.allowIf(feature, description);
    return prefix(operator);
  }

  private Expression prefix(UnaryOperator operator) {
    int start = in.index();
    in.advance();
    Expression operand = operand();
    return new UnaryExpression(in.spanFrom(start), operator, operand);
  }

  private Expression cast() {
    int start = in.index();
    in.allowIf(Feature.CASTS, "casts");
    in.advance();
    TypeName type = types.type();
    in.expect(Token.CLOSE_PAREN);
    Expression operand = operand();
    return new CastExpression(in.spanFrom(start), type, operand);
  }

  private Expression operand() {
    long mark = nesting.enter();
    Expression operand = unary();
    nesting.leave(mark);
    return operand;
  }

  private int currentLevel() {
    BinaryOperator operator = currentOperator();
    if (operator != null) {
      return Precedence.of(operator);
    }
    return in.at(Token.IS) || in.at(Token.AS) ? Precedence.RELATIONAL : 0;
  }

  private @Nullable BinaryOperator currentOperator() {
    if (in.at(Token.GREATER) && in.touchesNext()) {
      if (in.peek(1) == Token.GREATER) {
        return BinaryOperator.SHIFT_RIGHT;
      }
      if (in.peek(1) == Token.GREATER_OR_EQUAL) {
        return null;
      }
    }
    return in.peek().binaryOperator();
  }

  private @Nullable BinaryOperator compoundOperator() {
    return switch (in.peek()) {
      case PLUS_ASSIGN -> BinaryOperator.ADD;
      case MINUS_ASSIGN -> BinaryOperator.SUBTRACT;
      case STAR_ASSIGN -> BinaryOperator.MULTIPLY;
      case SLASH_ASSIGN -> BinaryOperator.DIVIDE;
      case PERCENT_ASSIGN -> BinaryOperator.REMAINDER;
      case AMPERSAND_ASSIGN -> BinaryOperator.AND;
      case BAR_ASSIGN -> BinaryOperator.OR;
      case CARET_ASSIGN -> BinaryOperator.XOR;
      case SHIFT_LEFT_ASSIGN -> BinaryOperator.SHIFT_LEFT;
      // Any other '>' has been taken as an operator by now, so this one starts '>>='.
      case GREATER -> BinaryOperator.SHIFT_RIGHT;
      default -> null;
    };
  }

  private void skipOperator(@Nullable BinaryOperator operator) {
    in.advance();
    if (operator == BinaryOperator.SHIFT_RIGHT) {
      in.advance();
    }
  }

  private void checkOperator(BinaryOperator operator) {
    Feature feature =
        switch (operator) {
          case REMAINDER -> Feature.REMAINDER;
          case AND, OR, XOR -> Feature.BITWISE_OPERATORS;
          case SHIFT_LEFT, SHIFT_RIGHT -> Feature.SHIFTS;
          case COALESCE -> Feature.COALESCE;
          default -> null;
        };
    if (feature != null && !in.context.has(feature)) {
      in.allowIf(feature, "'" + operator.symbol() + "' operator");
    }
  }
}
