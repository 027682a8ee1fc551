package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.ConstantPattern;
import org.cblang.ast.Designation;
import org.cblang.ast.DiscardPattern;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.IsExpression;
import org.cblang.ast.IsPatternExpression;
import org.cblang.ast.ListPattern;
import org.cblang.ast.LogicalPattern;
import org.cblang.ast.NotPattern;
import org.cblang.ast.Pattern;
import org.cblang.ast.RecursivePattern;
import org.cblang.ast.RelationalPattern;
import org.cblang.ast.SlicePattern;
import org.cblang.ast.Subpattern;
import org.cblang.ast.TypeName;
import org.cblang.ast.TypePattern;
import org.cblang.ast.VarPattern;
import org.cblang.internal.parse.Precedence;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Operands;
import org.cblang.internal.parse.csharp.lookahead.TypeScanner;
import org.jspecify.annotations.Nullable;

/** Parses patterns. Their words stay names wherever no pattern can follow them. */
final class PatternParser extends Subparser {
  /** Where a pattern stands, which says how far its constants reach and what {@code when} is. */
  enum Place {
    /** After {@code is}. */
    TEST,
    /** After {@code case}. */
    LABEL,
    /** In a {@code switch} expression. */
    ARM,
    /** In the brackets of another pattern. */
    INNER
  }

  PatternParser(Subparsers parsers) {
    super(parsers);
  }

  /** Parses what follows {@code is}. */
  Expression test(Expression operand) {
    int start = in.index();
    if (atLoneType()) {
      TypeName type = parsers.types.testedType();
      return new IsExpression(operand.span().to(type.span()), operand, type);
    }
    Pattern pattern = pattern(Place.TEST);
    return new IsPatternExpression(operand.span().to(in.spanFrom(start)), operand, pattern);
  }

  private boolean atLoneType() {
    int end = ahead.types.endOfTestedType(in.index());
    if (end == TypeScanner.NO_TYPE || in.at(Token.OPEN_PAREN) || atNot()) {
      return false;
    }
    return switch (in.kindAt(end)) {
      case NAME -> !ahead.isName(end);
      // As before there were patterns, "a is B + text" joins the answer to the text.
      case PLUS -> !(in.valueAt(end + 1) instanceof Number);
      case OPEN_PAREN, OPEN_BRACE, DOT -> false;
      default -> !continuesConstant(end, Place.TEST);
    };
  }

  /** pattern = conjunction {"or" conjunction}; conjunction = negation {"and" negation} */
  Pattern pattern(Place place) {
    return run(place, false);
  }

  private Pattern run(Place place, boolean isAnd) {
    long mark = nesting.enter();
    int start = in.index();
    List<Pattern> patterns = new ArrayList<>(2);
    do {
      patterns.add(isAnd ? negation(place) : run(place, true));
    } while (in.acceptContextual(isAnd ? "and" : "or"));
    nesting.leave(mark);
    return patterns.size() == 1
        ? patterns.get(0)
        : new LogicalPattern(in.spanFrom(start), isAnd, patterns);
  }

  /** negation = "not" negation | primary */
  private Pattern negation(Place place) {
    if (!atNot()) {
      return primary(place);
    }
    int start = in.index();
    in.advance();
    long mark = nesting.enter();
    Pattern inner = negation(place);
    nesting.leave(mark);
    return new NotPattern(in.spanFrom(start), inner);
  }

  private boolean atNot() {
    return in.atContextual("not")
        && startsPattern(in.index() + 1)
        && !((in.peek(1) == Token.PLUS || in.peek(1) == Token.MINUS) && ahead.isOwnName("not"));
  }

  private boolean startsPattern(int token) {
    return switch (in.kindAt(token)) {
      case OPEN_BRACE, OPEN_BRACKET, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, PLUS, MINUS ->
          true;
      default -> Operands.startsOnlyOperand(in.kindAt(token));
    };
  }

  /** primary = relational | list | "_" | "var" designation | recursive | type [name] | constant */
  private Pattern primary(Place place) {
    return switch (in.peek()) {
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> relational();
      case OPEN_BRACKET -> list(place);
      case OPEN_BRACE -> recursive(in.index(), null, place);
      case OPEN_PAREN ->
          atParenthesizedConstant(place) ? constant(place) : recursive(in.index(), null, place);
      default -> typed(place);
    };
  }

  /** relational = ("<" | "<=" | ">" | ">=") expression */
  private Pattern relational() {
    int start = in.index();
    BinaryOperator operator = Objects.requireNonNull(in.peek().binaryOperator());
    in.advance();
    Expression value = parsers.expressions.binary(Precedence.SHIFT);
    return new RelationalPattern(in.spanFrom(start), operator, value);
  }

  private Pattern typed(Place place) {
    int start = in.index();
    int end = ahead.types.endOfTestedType(start);
    Token next = in.kindAt(end);
    if (end == TypeScanner.NO_TYPE
        || next == Token.DOT
        || (next == Token.OPEN_PAREN && in.atContextual("nameof"))) {
      return constant(place);
    }
    if (end == start + 1
        && (next == Token.OPEN_PAREN || isDesignation(end, place))
        && in.acceptContextual("var")) {
      Designation designation = parsers.arguments.designation();
      return new VarPattern(in.spanFrom(start), designation);
    }
    if (next == Token.OPEN_PAREN || next == Token.OPEN_BRACE) {
      return recursive(start, parsers.types.typeBefore(end), place);
    }
    if (in.kindAt(end - 1) != Token.NAME || isDesignation(end, place)) {
      TypeName type = parsers.types.typeBefore(end);
      Designation designation = optionalDesignation(place);
      return new TypePattern(in.spanFrom(start), type, designation);
    }
    return end == start + 1 && in.atContextual("_") && !continuesConstant(end, place)
        ? new DiscardPattern(in.take())
        : constant(place);
  }

  private Pattern constant(Place place) {
    Expression value =
        switch (place) {
          case TEST -> parsers.expressions.binary(Precedence.SHIFT);
          case ARM -> parsers.expressions.binary(Precedence.LOWEST);
          case LABEL, INNER ->
              parsers.expressions.withBranches(parsers.expressions.binary(Precedence.LOWEST));
        };
    return new ConstantPattern(value.span(), value);
  }

  /** Tells {@code (1 + 2) * 3} and {@code (byte) 1} from a pattern in parentheses. */
  private boolean atParenthesizedConstant(Place place) {
    int next = ahead.brackets.partnerOf(in.index()) + 1;
    if (continuesConstant(next, place) || in.kindAt(next) == Token.DOT) {
      return true;
    }
    return Operands.startsOnlyOperand(in.kindAt(next))
        && (in.kindAt(next) != Token.NAME || isDesignation(next, place))
        && ahead.atCast();
  }

  private boolean continuesConstant(int token, Place place) {
    BinaryOperator operator = in.kindAt(token).binaryOperator();
    if (operator == null) {
      return in.kindAt(token) == Token.QUESTION && (place == Place.LABEL || place == Place.INNER);
    }
    return place != Place.TEST || Precedence.of(operator) >= Precedence.SHIFT;
  }

  /** recursive = [type] ["(" subpatterns ")"] ["{" subpatterns [","] "}"] [name] */
  private Pattern recursive(int start, @Nullable TypeName type, Place place) {
    List<Subpattern> positional = in.at(Token.OPEN_PAREN) ? subpatterns(Token.CLOSE_PAREN) : null;
    boolean hasBraces = in.at(Token.OPEN_BRACE);
    List<Subpattern> properties = hasBraces ? subpatterns(Token.CLOSE_BRACE) : List.of();
    Designation designation = optionalDesignation(place);
    if (type == null
        && !hasBraces
        && designation == null
        && positional != null
        && positional.size() == 1
        && positional.get(0).path().isEmpty()) {
      return positional.get(0).pattern();
    }
    return new RecursivePattern(in.spanFrom(start), type, positional, properties, designation);
  }

  /** subpattern = [name {"." name} ":"] pattern, where one in braces needs its names */
  private List<Subpattern> subpatterns(Token closing) {
    boolean inBraces = closing == Token.CLOSE_BRACE;
    in.advance();
    List<Subpattern> subpatterns = new ArrayList<>(4);
    for (boolean more = !in.at(closing);
        more;
        more = inBraces ? nextItem(closing) : in.accept(Token.COMMA)) {
      int start = in.index();
      List<Identifier> path = new ArrayList<>(2);
      if (inBraces || (in.at(Token.NAME) && in.peek(1) == Token.COLON)) {
        do {
          path.add(in.expectName());
        } while (in.accept(Token.DOT));
        in.expect(Token.COLON);
      }
      Pattern pattern = pattern(Place.INNER);
      subpatterns.add(new Subpattern(in.spanFrom(start), path, pattern));
    }
    in.expect(closing);
    return subpatterns;
  }

  /** list = "[" [element {"," element} [","]] "]" [name]; element = pattern | ".." [pattern] */
  private Pattern list(Place place) {
    int start = in.index();
    in.advance();
    List<Pattern> elements = new ArrayList<>(4);
    for (boolean more = !in.at(Token.CLOSE_BRACKET); more; more = nextItem(Token.CLOSE_BRACKET)) {
      int elementStart = in.index();
      if (in.accept(Token.DOT_DOT)) {
        Pattern inner = startsPattern(in.index()) ? pattern(Place.INNER) : null;
        elements.add(new SlicePattern(in.spanFrom(elementStart), inner));
      } else {
        elements.add(pattern(Place.INNER));
      }
    }
    in.expect(Token.CLOSE_BRACKET);
    Designation designation = optionalDesignation(place);
    return new ListPattern(in.spanFrom(start), elements, designation);
  }

  private @Nullable Designation optionalDesignation(Place place) {
    return isDesignation(in.index(), place) ? parsers.arguments.designation() : null;
  }

  private boolean isDesignation(int token, Place place) {
    if (in.isContextual(token, "and") || in.isContextual(token, "or")) {
      return !startsPattern(token + 1);
    }
    return ahead.isName(token)
        && !(in.isContextual(token, "when") && (place == Place.LABEL || place == Place.ARM));
  }
}
