package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.BaseExpression;
import org.cblang.ast.CheckedExpression;
import org.cblang.ast.CollectionExpression;
import org.cblang.ast.DefaultExpression;
import org.cblang.ast.ErrorExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.InterpolatedExpression;
import org.cblang.ast.InterpolationPart;
import org.cblang.ast.SizeofExpression;
import org.cblang.ast.SpreadExpression;
import org.cblang.ast.ThrowExpression;
import org.cblang.ast.TypeExpression;
import org.cblang.ast.TypeName;
import org.cblang.ast.TypeofExpression;
import org.cblang.internal.parse.Literals;
import org.cblang.internal.parse.Precedence;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lexer.Keywords;
import org.cblang.language.Feature;
import org.cblang.source.Span;

/** Parses the operands that start with a keyword, a bracket or an interpolated string. */
final class PrimaryParser extends Subparser {

  PrimaryParser(Subparsers parsers) {
    super(parsers);
  }

  Expression primary() {
    return switch (in.peek()) {
      case BASE -> base();
      case INTERPOLATION_START -> interpolated();
      case TYPEOF, SIZEOF -> typeOperator();
      case CHECKED, UNCHECKED -> checked();
      case DELEGATE -> new LambdaParser(parsers).lambda();
      case DEFAULT -> defaultValue();
      case THROW -> throwExpression();
      case OPEN_BRACKET -> collection();
      case OMITTED_KEYWORD, REF -> throw Keywords.refuse(in);
      default -> typeBeforeDot();
    };
  }

  private Expression missing() {
    if (in.isCutShort()) {
      return new ErrorExpression(in.gap());
    }
    throw in.expected("an expression");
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

    if (in.peek().builtinType() == null || in.peek(1) != Token.DOT) {
      return missing();
    }
    if (!in.has(Feature.TYPE_KEYWORD_ACCESS)) {
      in.allowIf(Feature.TYPE_KEYWORD_ACCESS, "members of the keyword '" + in.word() + "'");
      return new ErrorExpression(in.take());
    }
    TypeName type = parsers.types.keywordType();
    return new TypeExpression(type.span(), type);
  }

  /** typeOperator = ("typeof" | "sizeof") "(" type ")" */
  private Expression typeOperator() {
    int start = in.index();
    boolean isTypeof = in.at(Token.TYPEOF);
    in.advance();
    in.expect(Token.OPEN_PAREN);
    TypeName type = isTypeof ? parsers.types.unboundType() : parsers.types.type();
    in.expect(Token.CLOSE_PAREN);
    Span span = in.spanFrom(start);
    return isTypeof ? new TypeofExpression(span, type) : new SizeofExpression(span, type);
  }

  /** checked = ("checked" | "unchecked") "(" expression ")" */
  private Expression checked() {
    int start = in.index();
    boolean isChecked = in.at(Token.CHECKED);
    in.advance();
    in.expect(Token.OPEN_PAREN);
    Expression inner = parsers.expressions.expression();
    in.expect(Token.CLOSE_PAREN);
    return new CheckedExpression(in.spanFrom(start), isChecked, inner);
  }

  /** default = "default" ["(" type ")"] */
  private Expression defaultValue() {
    int start = in.index();
    if (in.peek(1) != Token.OPEN_PAREN) {
      return in.has(Feature.GENERAL_EXPRESSIONS)
          ? new DefaultExpression(in.take(), null)
          : missing();
    }
    in.require(Feature.GENERAL_EXPRESSIONS, "'default' operator");
    in.advance();
    in.advance();
    TypeName type = parsers.types.type();
    in.expect(Token.CLOSE_PAREN);
    return new DefaultExpression(in.spanFrom(start), type);
  }

  /** throw = "throw" binary */
  private Expression throwExpression() {
    if (!in.has(Feature.GENERAL_EXPRESSIONS) || in.isCutShort()) {
      return missing();
    }
    int start = in.index();
    in.require(Feature.EXCEPTIONS, "'throw' expression");
    in.advance();
    long mark = nesting.enter();
    Expression exception = parsers.expressions.binary(Precedence.LOWEST);
    nesting.leave(mark);
    return new ThrowExpression(in.spanFrom(start), exception);
  }

  /** collection = "[" [element {"," element} [","]] "]"; element = [".."] expression */
  private Expression collection() {
    if (!in.has(Feature.COLLECTION_EXPRESSIONS)) {
      return missing();
    }
    int start = in.index();
    in.advance();
    List<Expression> elements = new ArrayList<>();
    for (boolean more = !in.at(Token.CLOSE_BRACKET); more; more = nextItem(Token.CLOSE_BRACKET)) {
      int elementStart = in.index();
      if (in.accept(Token.DOT_DOT)) {
        long mark = nesting.enter();
        Expression collection = parsers.expressions.expression();
        nesting.leave(mark);
        elements.add(new SpreadExpression(in.spanFrom(elementStart), collection));
      } else {
        elements.add(parsers.expressions.expression());
      }
    }
    in.expect(Token.CLOSE_BRACKET);
    return new CollectionExpression(in.spanFrom(start), elements);
  }

  /** interpolated = start {text | "{" expression ["," expression] [format] "}"} end */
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
        Expression value = parsers.expressions.expression();
        Expression alignment = in.accept(Token.COMMA) ? parsers.expressions.expression() : null;
        String format = in.at(Token.FORMAT) ? in.word() : null;
        in.accept(Token.FORMAT);
        if (!in.accept(Token.HOLE_END)) {
          throw in.expected("'}'");
        }
        parts.add(new InterpolationPart(in.spanFrom(partStart), value, alignment, format));
      } else {
        throw in.expected("the end of the string");
      }
    }
    return new InterpolatedExpression(in.spanFrom(start), parts);
  }
}
