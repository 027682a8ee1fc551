package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ArgumentExpression;
import org.cblang.ast.DeclarationExpression;
import org.cblang.ast.Designation;
import org.cblang.ast.ErrorExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.TupleExpression;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.HalfTyped;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Brackets;
import org.cblang.language.Feature;
import org.cblang.symbol.RefKind;
import org.jspecify.annotations.Nullable;

/** Parses the lists of expressions in brackets: arguments, indexes and tuples. */
final class ArgumentParser extends Subparser {

  ArgumentParser(Subparsers parsers) {
    super(parsers);
  }

  /** arguments = "(" [argument {"," argument}] ")" */
  List<Expression> arguments() {
    int opening = in.index();
    if (!in.accept(Token.OPEN_PAREN)) {
      throw in.expected("'('");
    }
    if (in.accept(Token.CLOSE_PAREN)) {
      return List.of();
    }
    List<Expression> arguments = new ArrayList<>(4);
    do {
      if (atMissingArgument(opening)) {
        arguments.add(missingArgument());
      } else {
        arguments.add(atMarkedArgument() ? markedArgument() : parsers.expressions.expression());
      }
    } while (in.accept(Token.COMMA));
    if (!in.at(Token.CLOSE_PAREN) && !in.isCutShort() && stopsShort(opening)) {
      // The arguments that were never typed must not draw errors of their own.
      arguments.add(new ErrorExpression(in.gap()));
      in.expected("')'");
      in.cutShort();
    }
    in.expect(Token.CLOSE_PAREN);
    return arguments;
  }

  private boolean atMissingArgument(int opening) {
    Token token = in.peek();
    if (token == Token.COMMA || token == Token.CLOSE_PAREN) {
      return true;
    }
    boolean mayDeclare = in.peek(1) == Token.NAME && in.atLineStart();
    return (mayDeclare || HalfTyped.endsStatement(token))
        && stopsShort(opening)
        && (HalfTyped.endsStatement(token) || ahead.declarations.atVariable());
  }

  private Expression missingArgument() {
    in.expected("an expression");
    in.hush();
    if (!in.at(Token.COMMA) && !in.at(Token.CLOSE_PAREN)) {
      in.cutShort();
    }
    return new ErrorExpression(in.gap());
  }

  /**
   * Tells whether a call is half typed: it is never closed, and its statement seems to end here.
   */
  private boolean stopsShort(int opening) {
    return (HalfTyped.endsStatement(in.peek()) || in.atLineStart())
        && !in.at(Token.INVALID)
        && ahead.brackets.partnerOf(opening) == Brackets.UNCLOSED;
  }

  /** indexes = "[" argument {"," argument} "]" */
  List<Expression> indexes() {
    in.advance();
    List<Expression> indexes = new ArrayList<>(2);
    do {
      indexes.add(
          in.has(Feature.GENERAL_PARAMETERS) && atMarkedArgument()
              ? markedArgument()
              : parsers.expressions.expression());
    } while (in.has(Feature.GENERAL_MEMBERS)
        ? in.accept(Token.COMMA)
        : parsers.types.acceptDimension());
    in.expect(Token.CLOSE_BRACKET);
    return indexes;
  }

  /** Returns all of a list but its first element, if it has one. */
  static List<Expression> later(List<Expression> all) {
    return all.size() <= 1 ? List.of() : all.subList(1, all.size());
  }

  /** argument = [name ":"] ["ref" | "in" | "out"] expression | [name ":"] "out" declaration */
  private Expression markedArgument() {
    int start = in.index();
    if (atNamed()) {
      in.require(Feature.GENERAL_PARAMETERS, "named arguments");
    }
    Identifier name = optionalName();
    RefKind refKind = refKind();

    long mark = nesting.enter();
    Expression value =
        refKind == RefKind.OUT && ahead.atDeclaredElement(false)
            ? declaration()
            : parsers.expressions.expression();
    nesting.leave(mark);
    return new ArgumentExpression(in.spanFrom(start), name, refKind, value);
  }

  /** Consumes {@code ref}, {@code out} or {@code in}, if one is here. */
  RefKind refKind() {
    RefKind kind =
        switch (in.peek()) {
          case REF -> RefKind.REF;
          case OUT -> RefKind.OUT;
          case IN -> in.has(Feature.GENERAL_PARAMETERS) ? RefKind.IN : RefKind.NONE;
          default -> RefKind.NONE;
        };
    if (kind != RefKind.NONE) {
      in.advance();
    }
    return kind;
  }

  private boolean atMarkedArgument() {
    return atNamed()
        || in.at(Token.REF)
        || in.at(Token.OUT)
        || (in.at(Token.IN) && in.has(Feature.GENERAL_PARAMETERS));
  }

  private boolean atNamed() {
    return in.at(Token.NAME) && in.peek(1) == Token.COLON;
  }

  private @Nullable Identifier optionalName() {
    if (!atNamed()) {
      return null;
    }
    Identifier name = in.takeName();
    in.advance();
    return name;
  }

  /** parenthesized = "(" expression ")" | "(" element "," element {"," element} ")" */
  Expression parenthesized() {
    if (!in.has(Feature.LAMBDAS) && atPlainLambdaParameters()) {
      throw in.omitted("lambdas or delegates", Feature.LAMBDAS);
    }
    int start = in.index();
    in.advance();
    boolean tuples = in.has(Feature.TUPLES);
    Expression first = tuples ? element(true) : parsers.expressions.expression();
    if (!tuples || (!in.at(Token.COMMA) && !(first instanceof ArgumentExpression))) {
      in.expect(Token.CLOSE_PAREN);
      return new ParenthesizedExpression(in.spanFrom(start), first);
    }
    List<Expression> elements = new ArrayList<>(4);
    elements.add(first);
    in.expect(Token.COMMA);
    do {
      elements.add(element(false));
    } while (in.accept(Token.COMMA));
    in.expect(Token.CLOSE_PAREN);
    return new TupleExpression(in.spanFrom(start), elements);
  }

  private boolean atPlainLambdaParameters() {
    int at = 1;
    while (in.peek(at) == Token.NAME
        || in.peek(at) == Token.COMMA
        || in.peek(at).builtinType() != null) {
      at++;
    }
    return in.peek(at) == Token.CLOSE_PAREN && in.peek(at + 1) == Token.ARROW;
  }

  /** element = [name ":"] (declaration | expression) */
  private Expression element(boolean isFirst) {
    int start = in.index();
    Identifier name = optionalName();
    Expression value =
        ahead.atDeclaredElement(isFirst) ? declaration() : parsers.expressions.expression();
    return name == null
        ? value
        : new ArgumentExpression(in.spanFrom(start), name, RefKind.NONE, value);
  }

  /** declaration = type designation */
  Expression declaration() {
    int start = in.index();
    TypeName type = parsers.types.type();
    Designation designation = designation();
    return new DeclarationExpression(in.spanFrom(start), type, designation);
  }

  /** designation = name | "(" [designation {"," designation}] ")" */
  Designation designation() {
    int start = in.index();
    if (!in.accept(Token.OPEN_PAREN)) {
      Identifier name = in.expectName();
      return new Designation(name.span(), name, List.of());
    }
    long mark = nesting.enter();
    List<Designation> elements = new ArrayList<>(4);
    for (boolean more = !in.at(Token.CLOSE_PAREN); more; more = in.accept(Token.COMMA)) {
      elements.add(designation());
    }
    in.expect(Token.CLOSE_PAREN);
    nesting.leave(mark);
    return new Designation(in.spanFrom(start), null, elements);
  }
}
