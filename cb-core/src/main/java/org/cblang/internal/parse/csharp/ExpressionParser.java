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
import org.cblang.ast.RangeExpression;
import org.cblang.ast.TypeName;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.parse.Literals;
import org.cblang.internal.parse.Precedence;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.cblang.internal.parse.csharp.lookahead.Operands;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Parses the operators of the C# family, by precedence climbing. */
final class ExpressionParser extends Subparser {
  private final boolean lambdas = in.has(Feature.LAMBDAS);

  /** The first token of the expression statement being parsed, where an assignment may start. */
  private int statementStart = -1;

  ExpressionParser(Subparsers parsers) {
    super(parsers);
  }

  /** Parses an expression that stands as a statement. */
  Expression statementExpression() {
    int outer = statementStart;
    statementStart = in.index();
    Expression expression = expression();
    statementStart = outer;
    return expression;
  }

  /** initializer = expression | arrayLiteral */
  Expression initializer() {
    return in.at(Token.OPEN_BRACE) ? new CreationParser(parsers).arrayLiteral() : expression();
  }

  /** expression = lambda | query | conditional | binary assignmentOperator expression */
  Expression expression() {
    long mark = nesting.enter();
    int start = in.index();
    Expression result;
    if (lambdas && !in.at(Token.LITERAL) && ahead.atLambda()) {
      result = new LambdaParser(parsers).lambda();
    } else {
      result = withBranches(binary(Precedence.LOWEST));
      if (in.at(Token.ARROW) && !lambdas) {
        throw in.omitted("lambdas or delegates", Feature.LAMBDAS);
      }
      if (in.at(Token.ASSIGN) || Operators.compound(in) != null) {
        result = assignment(result, start);
      }
    }
    nesting.leave(mark);
    return result;
  }

  /** conditional = binary ["?" expression ":" expression], after the binary */
  Expression withBranches(Expression condition) {
    if (!in.at(Token.QUESTION)) {
      return condition;
    }
    if (ahead.atConditionalAccess()) {
      throw in.omitted(
          "null-conditional operators ('?.'); compare with null", Feature.NULLABLE_TYPES);
    }
    in.allowIf(Feature.CONDITIONAL, "'?:' operator; use 'if'");
    nesting.wrap();
    in.advance();
    Lookahead.AwaitedColon outer = ahead.awaitedColon;
    ahead.awaitedColon = new Lookahead.AwaitedColon(in.index(), outer);
    Expression whenTrue = expression();
    ahead.awaitedColon = outer;
    if (!in.at(Token.COLON) && !in.isCutShort()) {
      throw in.expected("':'", "'?' needs both values, as in 'condition ? a : b'");
    }
    in.accept(Token.COLON);
    Expression whenFalse = expression();
    return new ConditionalExpression(
        condition.span().to(whenFalse.span()), condition, whenTrue, whenFalse);
  }

  private Expression assignment(Expression target, int start) {
    BinaryOperator operator = Operators.compound(in);
    if (operator != null && !in.has(Feature.COMPOUND_ASSIGNMENT)) {
      String symbol = operator.symbol();
      in.allowIf(
          Feature.COMPOUND_ASSIGNMENT,
          "'" + symbol + "=' operator; write 'x = x " + symbol + " y'");
    } else {
      checkTarget(target, start, "assignment inside an expression; make it a statement");
    }
    nesting.wrap();
    Operators.skip(in, operator);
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

  /**
   * binary = range {switch | with} {operator binary | typeTest}, for operators of at least a level
   */
  Expression binary(int lowest) {
    int start = in.index();
    // Going straight to the operand saves a stack frame for each level of nesting.
    Expression left =
        in.at(Token.DOT_DOT) ? range(null) : atPrefix() ? unary() : parsers.operands.postfix();
    if (in.at(Token.DOT_DOT)) {
      left = range(left);
    }
    while (in.peek(1) == Token.OPEN_BRACE && (atSwitch() || ahead.isWith(in.index()))) {
      nesting.wrap();
      left =
          in.at(Token.SWITCH)
              ? new SwitchParser(parsers).switchExpression(left)
              : new InitializerParser(parsers).with(left);
    }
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
      while ((operator = Operators.binary(in)) != null && Precedence.of(operator) == level) {
        if (level == Precedence.EQUALITY || level == Precedence.RELATIONAL) {
          if (compared && !in.has(Feature.CHAINED_COMPARISONS)) {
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
    Operators.check(in, operator);
    int start = in.index();
    Operators.skip(in, operator);
    Span span = in.spanFrom(start);
    long mark = nesting.enter();
    // Without chains, all comparisons are one level: the second is then found, and reported, above.
    boolean oneLevel = level == Precedence.EQUALITY && !in.has(Feature.CHAINED_COMPARISONS);
    Expression operand = binary((oneLevel ? Precedence.RELATIONAL : level) + 1);
    nesting.leave(mark);
    return new Operation(span, operator, operand);
  }

  private boolean atSwitch() {
    return in.at(Token.SWITCH) && in.has(Feature.PATTERNS);
  }

  /** range = unary | [unary] ".." [unary] */
  private Expression range(@Nullable Expression from) {
    in.require(Feature.RANGES, "ranges ('..')");
    nesting.wrap();
    Span dots = in.take();
    boolean hasEnd =
        in.at(Token.NAME) ? ahead.isName(in.index()) : Operands.startsExpression(in.peek());
    Expression to = hasEnd ? operand() : null;
    return new RangeExpression(
        (from == null ? dots : from.span()).to(to == null ? dots : to.span()), from, to);
  }

  /** typeTest = ("is" | "as") type | "is" pattern */
  private Expression typeTest(Expression operand) {
    boolean isTest = in.at(Token.IS);
    in.allowIf(Feature.TYPE_TESTS, isTest ? "'is' operator" : "'as' operator");
    in.advance();
    if (isTest && in.has(Feature.PATTERNS)) {
      return new PatternParser(parsers).test(operand);
    }
    TypeName type = parsers.types.testedType();
    if (isTest && ahead.isName(in.index())) {
      throw in.omitted("patterns; test with 'is', then cast", Feature.PATTERNS);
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
      case CARET -> atPrefix() ? prefix(UnaryOperator.FROM_END) : parsers.operands.postfix();
      default -> atPrefix() ? cast() : parsers.operands.postfix();
    };
  }

  private boolean atPrefix() {
    return switch (in.peek()) {
      case MINUS, PLUS, NOT, TILDE, INCREMENT, DECREMENT -> true;
      case CARET -> in.has(Feature.RANGES);
      case OPEN_PAREN -> ahead.atCast();
      default -> false;
    };
  }

  private Expression prefix(UnaryOperator operator, Feature feature, String description) {
    if (feature == Feature.PREFIX_INCREMENT && in.has(feature) && in.index() != statementStart) {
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
    TypeName type = parsers.types.type();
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
    BinaryOperator operator = Operators.binary(in);
    if (operator != null) {
      return Precedence.of(operator);
    }
    return in.at(Token.IS) || in.at(Token.AS) ? Precedence.RELATIONAL : 0;
  }
}
