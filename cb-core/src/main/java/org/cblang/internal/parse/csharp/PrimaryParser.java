package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.BaseExpression;
import org.cblang.ast.CallExpression;
import org.cblang.ast.ErrorExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.IndexExpression;
import org.cblang.ast.InterpolatedExpression;
import org.cblang.ast.InterpolationPart;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.ThisExpression;
import org.cblang.ast.TypeExpression;
import org.cblang.ast.TypeName;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Literals;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.Token;
import org.cblang.language.Feature;
import org.cblang.source.Span;

/** Parses the operands of the C# family, and the dots, indexes and calls after them. */
final class PrimaryParser {
  /** Keeps the search for {@code F<T>(} linear in a long run of {@code <}. */
  private static final int TYPE_ARGUMENT_LOOKAHEAD = 8;

  final CreationParser creations;
  private final Cursor in;
  private final Nesting nesting;
  private final TypeParser types;
  private final ExpressionParser expressions;

  PrimaryParser(Cursor in, Nesting nesting, TypeParser types, ExpressionParser expressions) {
    this.in = in;
    this.nesting = nesting;
    this.types = types;
    this.expressions = expressions;
    this.creations = new CreationParser(in, nesting, types, expressions);
  }

  /** postfix = (primary | parenthesized) {"." name | index | arguments | "++" | "--"} */
  Expression postfix() {
    int start = in.index();
    // Parentheses and calls nest deepest, so they are parsed from here, with few frames between.
    Expression result = in.at(Token.OPEN_PAREN) ? parenthesized() : primary();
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
          List<Expression> arguments = expressions.arguments();
          result = new CallExpression(in.spanFrom(start), result, arguments);
        } else {
          result = token == Token.DOT ? member(result, start) : index(result, start);
        }
      } else if (token == Token.INCREMENT || token == Token.DECREMENT) {
        nesting.wrap();
        result = increment(result, start);
      } else {
        if (token == Token.LESS && in.peek(-1) == Token.NAME) {
          rejectTypeArguments();
        }
        return result;
      }
    }
  }

  /** Without general postfix operators, only designators and a string's members qualify. */
  private boolean mayPrecedeSuffix(Expression target) {
    if (in.context.has(Feature.GENERAL_POSTFIX)) {
      return true;
    }
    return switch (target.kind()) {
      case NAME, THIS, BASE, TYPE, INDEX, ERROR -> true;
      case MEMBER -> !(((MemberExpression) target).target() instanceof LiteralExpression);
      case LITERAL -> in.at(Token.DOT) && ((LiteralExpression) target).value() instanceof String;
      default -> false;
    };
  }

  private Expression member(Expression target, int start) {
    in.advance();
    Identifier name = in.expectName();
    return new MemberExpression(in.spanFrom(start), target, name);
  }

  /** index = "[" expression "]" */
  private Expression index(Expression target, int start) {
    in.advance();
    Expression index = expressions.expression();
    types.rejectSecondDimension();
    in.expect(Token.CLOSE_BRACKET);
    return new IndexExpression(in.spanFrom(start), target, index);
  }

  private Expression increment(Expression operand, int start) {
    boolean up = in.at(Token.INCREMENT);
    if (in.context.has(Feature.POSTFIX_INCREMENT)) {
      expressions.checkTarget(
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

  /** C# reads {@code F<A>(x)} as a generic call, never as two comparisons. */
  private void rejectTypeArguments() {
    int end = types.endOfType(in.index() - 1, TYPE_ARGUMENT_LOOKAHEAD);
    if (end != TypeParser.NO_TYPE
        && (in.kindAt(end) == Token.OPEN_PAREN || in.kindAt(end) == Token.DOT)) {
      throw in.omitted("type arguments in an expression, except after 'new'");
    }
  }

  /** primary = name | literal | interpolated | "this" | "base" | typeKeyword | creation */
  private Expression primary() {
    return switch (in.peek()) {
      case NAME -> name();
      case LITERAL, LEAST_MAGNITUDE, TRUE, FALSE, NULL -> Literals.literal(in);

      case THIS -> new ThisExpression(in.take());
      case BASE -> base();
      case NEW -> creations.creation();
      case INTERPOLATION_START -> interpolated();
      case OMITTED_KEYWORD -> throw in.omitted(Omissions.describe(in.word()));
      default -> typeBeforeDot();
    };
  }

  private Expression name() {
    String name = in.word();
    if (in.peek(1) == Token.NAME && in.peek(2) == Token.IN && name.equals("from")) {
      throw in.omitted("LINQ queries; use a loop");
    }
    return new NameExpression(in.take(), name);
  }

  private Expression base() {
    in.allowIf(Feature.BASE_ACCESS, "access through 'base'");
    Span span = in.take();
    if (!in.at(Token.DOT) && !in.at(Token.OPEN_BRACKET)) {
      throw in.expected("'.' after 'base'");
    }
    return new BaseExpression(span);
  }

  private Expression typeBeforeDot() {
    if (in.at(Token.DEFAULT) && in.peek(1) == Token.OPEN_PAREN) {
      throw in.omitted("'default' operator");
    }
    if (in.peek().builtinType() == null || in.peek(1) != Token.DOT) {
      throw in.expected("an expression");
    }
    if (!in.context.has(Feature.TYPE_KEYWORD_ACCESS)) {
      in.allowIf(Feature.TYPE_KEYWORD_ACCESS, "members of the keyword '" + in.word() + "'");
      return new ErrorExpression(in.take());
    }
    TypeName type = types.keywordType();
    return new TypeExpression(type.span(), type);
  }

  /** parenthesized = "(" expression ")" */
  private Expression parenthesized() {
    if (atLambdaParameters()) {
      throw in.omitted("lambdas or delegates");
    }
    int start = in.index();
    in.advance();
    Expression inner = expressions.expression();
    in.expect(Token.CLOSE_PAREN);
    return new ParenthesizedExpression(in.spanFrom(start), inner);
  }

  private boolean atLambdaParameters() {
    int ahead = 1;
    while (in.peek(ahead) == Token.NAME
        || in.peek(ahead) == Token.COMMA
        || in.peek(ahead).builtinType() != null) {
      ahead++;
    }
    return in.peek(ahead) == Token.CLOSE_PAREN && in.peek(ahead + 1) == Token.ARROW;
  }

  /** interpolated = start {text | "{" expression ["," expression] "}"} end */
  private Expression interpolated() {
    int start = in.index();
    in.advance();
    List<InterpolationPart> parts = new ArrayList<>();
    while (!in.accept(Token.INTERPOLATION_END)) {
      int partStart = in.index();
      if (in.at(Token.LITERAL)) {
        Expression text = Literals.literal(in);
        parts.add(new InterpolationPart(text.span(), text, null));
      } else if (in.accept(Token.HOLE_START)) {
        Expression value = expressions.expression();
        Expression alignment = in.accept(Token.COMMA) ? expressions.expression() : null;
        if (!in.accept(Token.HOLE_END)) {
          throw in.expected("'}'");
        }
        parts.add(new InterpolationPart(in.spanFrom(partStart), value, alignment));
      } else {
        throw in.expected("the end of the string");
      }
    }
    return new InterpolatedExpression(in.spanFrom(start), parts);
  }
}
