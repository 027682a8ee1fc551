package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ConstantPattern;
import org.cblang.ast.Expression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.Pattern;
import org.cblang.ast.PatternExpression;
import org.cblang.ast.Statement;
import org.cblang.ast.SwitchArm;
import org.cblang.ast.SwitchExpression;
import org.cblang.ast.SwitchLabel;
import org.cblang.ast.SwitchSection;
import org.cblang.ast.SwitchStatement;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Precedence;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.cblang.language.Feature;

/** Parses {@code switch} statements and expressions. */
final class SwitchParser extends Subparser {

  SwitchParser(Subparsers parsers) {
    super(parsers);
  }

  /** switch = "switch" (condition | tuple) "{" {section} "}" */
  Statement switchStatement() {
    int start = in.index();
    in.allowIf(Feature.SWITCH, "'switch' statement; use 'if' and 'else'");
    in.advance();
    if (!in.at(Token.OPEN_PAREN)) {
      throw in.expected("'('");
    }
    Expression value = parsers.arguments.parenthesized();
    if (!in.has(Feature.SWITCH)) {
      // Each 'break' in it would be another error in a dialect that lacks that too.
      throw new OutOfStep();
    }
    List<SwitchSection> sections = new ArrayList<>();
    if (!in.isCutShort()) {
      in.expectOpeningBrace();
      while (!parsers.statements.atBlockEnd()) {
        sections.add(section());
      }
      in.expectClosingBrace();
    }
    return new SwitchStatement(
        in.spanFrom(start),
        value instanceof ParenthesizedExpression outer ? outer.inner() : value,
        sections);
  }

  /** section = label {label} {statement} */
  private SwitchSection section() {
    int start = in.index();
    if (!atLabel()) {
      throw in.expected("'case' or 'default'");
    }
    List<SwitchLabel> labels = new ArrayList<>(2);
    while (atLabel()) {
      labels.add(label());
    }
    List<Statement> body = new ArrayList<>();
    while (!atLabel() && !parsers.statements.atBlockEnd()) {
      body.add(parsers.statements.statement());
    }
    return new SwitchSection(in.spanFrom(start), labels, body);
  }

  private boolean atLabel() {
    return in.at(Token.CASE)
        || (in.at(Token.DEFAULT)
            && (in.peek(1) != Token.OPEN_PAREN || !in.has(Feature.GENERAL_EXPRESSIONS)));
  }

  /** label = ("case" pattern ["when" expression] | "default") ":" */
  private SwitchLabel label() {
    int start = in.index();
    boolean isCase = in.at(Token.CASE);
    in.advance();
    Expression value = null;
    Expression guard = null;
    if (isCase && in.has(Feature.PATTERNS)) {
      Lookahead.AwaitedColon outer = ahead.awaitedColon;
      ahead.awaitedColon = new Lookahead.AwaitedColon(in.index(), outer);
      value = labelValue(new PatternParser(parsers).pattern(PatternParser.Place.LABEL));
      guard = in.acceptContextual("when") ? parsers.expressions.expression() : null;
      ahead.awaitedColon = outer;
    } else if (isCase) {
      value = parsers.expressions.expression();
    }
    in.expect(Token.COLON);
    return new SwitchLabel(in.spanFrom(start), value, guard);
  }

  private static Expression labelValue(Pattern pattern) {
    return switch (pattern.kind()) {
      case CONSTANT -> ((ConstantPattern) pattern).value();
      // A label has 'default' for that, so here it is the name of a constant.
      case DISCARD -> new NameExpression(pattern.span(), "_");
      default -> new PatternExpression(pattern.span(), pattern);
    };
  }

  /** switchExpression = "switch" "{" [arm {"," arm} [","]] "}" */
  Expression switchExpression(Expression value) {
    int start = in.index();
    in.allowIf(Feature.SWITCH, "'switch' expression");
    in.advance();
    in.advance();
    List<SwitchArm> arms = new ArrayList<>();
    for (boolean more = !in.at(Token.CLOSE_BRACE); more; more = nextItem(Token.CLOSE_BRACE)) {
      arms.add(arm());
    }
    if (!in.at(Token.CLOSE_BRACE) && !in.isCutShort()) {
      throw in.expected("',' or '}'");
    }
    in.expect(Token.CLOSE_BRACE);
    return new SwitchExpression(value.span().to(in.spanFrom(start)), value, arms);
  }

  /** arm = pattern ["when" binary] "=>" expression */
  private SwitchArm arm() {
    long mark = nesting.enter();
    int start = in.index();
    Pattern pattern = new PatternParser(parsers).pattern(PatternParser.Place.ARM);
    Expression guard =
        in.acceptContextual("when") ? parsers.expressions.binary(Precedence.LOWEST) : null;
    in.expect(Token.ARROW);
    Expression value = parsers.expressions.expression();
    nesting.leave(mark);
    return new SwitchArm(in.spanFrom(start), pattern, guard, value);
  }
}
