package org.cblang.internal.parse.csharp;

import java.util.List;
import org.cblang.ast.CallExpression;
import org.cblang.ast.ConditionalAccessExpression;
import org.cblang.ast.ConditionalReceiverExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.IndexExpression;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.ThisExpression;
import org.cblang.ast.TypeName;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.parse.HalfTyped;
import org.cblang.internal.parse.Literals;
import org.cblang.internal.parse.Token;
import org.cblang.language.Feature;

/** Parses the everyday operands of the C# family, and the dots, indexes and calls after them. */
final class OperandParser extends Subparser {

  OperandParser(Subparsers parsers) {
    super(parsers);
  }

  /** postfix = primary {suffix | "++" | "--"} */
  Expression postfix() {
    int start = in.index();
    // Parentheses and calls nest deepest, so they are parsed with few frames between.
    Expression result =
        switch (in.peek()) {
          case NAME -> name();
          case LITERAL, LEAST_MAGNITUDE, TRUE, FALSE, NULL -> Literals.literal(in);
          case THIS -> new ThisExpression(in.take());
          case OPEN_PAREN -> parsers.arguments.parenthesized();
          case NEW -> new CreationParser(parsers).creation();
          default -> new PrimaryParser(parsers).primary();
        };
    return suffixes(result, start, true);
  }

  /** suffix = ["?"] ("." name [typeArguments] | indexes) | arguments | "!" */
  private Expression suffixes(Expression operand, int start, boolean withIncrements) {
    Expression result = operand;
    boolean reported = false;
    while (true) {
      Token token = in.peek();
      if (token == Token.DOT || token == Token.OPEN_BRACKET || token == Token.OPEN_PAREN) {
        if (!reported && !mayPrecedeSuffix(result)) {
          reported = true;
          in.allowIf(
              Feature.GENERAL_POSTFIX,
              "'" + token.text + "' after this kind of expression; store it in a variable first");
        }
        nesting.wrap();
        if (token == Token.OPEN_PAREN) {
          List<Expression> arguments = parsers.arguments.arguments();
          result = new CallExpression(in.spanFrom(start), result, arguments);
        } else {
          result = token == Token.DOT ? member(result, start) : index(result, start);
        }
      } else if ((token == Token.INCREMENT || token == Token.DECREMENT) && withIncrements) {
        nesting.wrap();
        result = increment(result, start);
      } else if (token == Token.NOT && in.has(Feature.NULLABLE_TYPES)) {
        nesting.wrap();
        result =
            new UnaryExpression(result.span().to(in.take()), UnaryOperator.NULL_FORGIVING, result);
      } else if (token == Token.QUESTION
          && in.has(Feature.NULLABLE_TYPES)
          && ahead.atConditionalAccess()) {
        result = conditionalAccess(result, start);
      } else {
        return result;
      }
    }
  }

  private Expression conditionalAccess(Expression target, int start) {
    nesting.wrap();
    in.advance();
    long mark = nesting.enter();
    Expression rest = suffixes(new ConditionalReceiverExpression(target.span()), start, false);
    nesting.leave(mark);
    return new ConditionalAccessExpression(in.spanFrom(start), target, rest);
  }

  /** Without general postfix operators, only designators and a string's members qualify. */
  private boolean mayPrecedeSuffix(Expression target) {
    if (in.has(Feature.GENERAL_POSTFIX)) {
      return true;
    }
    return switch (target.kind()) {
      case NAME, THIS, BASE, TYPE, INDEX, CONDITIONAL_RECEIVER, ERROR -> true;
      case MEMBER -> !(((MemberExpression) target).target() instanceof LiteralExpression);
      case LITERAL -> in.at(Token.DOT) && ((LiteralExpression) target).value() instanceof String;
      default -> false;
    };
  }

  private Expression member(Expression target, int start) {
    in.advance();
    Identifier name =
        atMemberName()
            ? in.takeName()
            : HalfTyped.missingName(
                in, in.peek(1) == Token.NAME && ahead.declarations.atVariable());
    List<TypeName> typeArguments = typeArguments();
    return new MemberExpression(in.spanFrom(start), target, name, typeArguments);
  }

  /** After a space, a name may be the next clause of a query, or start the next statement. */
  private boolean atMemberName() {
    return in.at(Token.NAME)
        && (in.touchesNext(in.index() - 1)
            || (ahead.isName(in.index()) && !ahead.declarations.atVariableAfterDot()));
  }

  private List<TypeName> typeArguments() {
    if (!in.at(Token.LESS) || !ahead.atTypeArguments()) {
      return List.of();
    }
    in.require(Feature.GENERICS, "type arguments in an expression, except after 'new'");
    return parsers.types.typeArguments();
  }

  private Expression index(Expression target, int start) {
    List<Expression> indexes = parsers.arguments.indexes();
    return new IndexExpression(
        in.spanFrom(start), target, indexes.get(0), ArgumentParser.later(indexes));
  }

  private Expression increment(Expression operand, int start) {
    boolean up = in.at(Token.INCREMENT);
    if (in.has(Feature.POSTFIX_INCREMENT)) {
      parsers.expressions.checkTarget(
          operand, start, "'++' or '--' inside an expression; make it a statement");
    } else {
      in.allowIf(
          Feature.POSTFIX_INCREMENT,
          up ? "'++' operator; write 'x = x + 1'" : "'--' operator; write 'x = x - 1'");
    }
    in.advance();
    return new UnaryExpression(
        in.spanFrom(start),
        up ? UnaryOperator.POST_INCREMENT : UnaryOperator.POST_DECREMENT,
        operand);
  }

  /** name = ["global" "::"] identifier [typeArguments] */
  private Expression name() {
    int start = in.index();
    Token next = in.peek(1);
    if (next == Token.DOT
        || next == Token.CLOSE_PAREN
        || next == Token.SEMICOLON
        || next == Token.ASSIGN
        || next == Token.COMMA
        || (next.binaryOperator() != null && next != Token.LESS)) {
      String plain = in.word();
      return new NameExpression(in.take(), plain);
    }
    if (next == Token.OPEN_PAREN && ahead.atDeconstruction()) {
      return parsers.arguments.declaration();
    }
    if (ahead.atQuery()) {
      in.require(Feature.QUERIES, "LINQ queries; use a loop");
      return new QueryParser(parsers).query();
    }
    if (atAwait()) {
      throw in.omitted("'async' or 'await'");
    }
    boolean isGlobal = next == Token.DOUBLE_COLON && parsers.types.acceptGlobal();
    String text = isGlobal ? in.expectName().text() : in.word();
    if (!isGlobal) {
      in.advance();
    }
    List<TypeName> typeArguments = typeArguments();
    Expression name = new NameExpression(in.spanFrom(start), text, typeArguments, isGlobal);
    return in.at(Token.DOUBLE_COLON) && !isGlobal ? member(name, start) : name;
  }

  /** Tells whether {@code await} stands before an operand, where it cannot be a name. */
  boolean atAwait() {
    if (!in.atContextual("await") || !in.context.isModern) {
      return false;
    }
    return switch (in.peek(1)) {
      case NEW, THIS, BASE, FOREACH, USING -> true;
      default -> ahead.isName(in.index() + 1) && !ahead.isOwnName("await");
    };
  }
}
