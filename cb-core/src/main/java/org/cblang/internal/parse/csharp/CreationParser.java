package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ArrayLiteralExpression;
import org.cblang.ast.ArrayTypeName;
import org.cblang.ast.BuiltinTypeName;
import org.cblang.ast.ErrorExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.InitializerEntry;
import org.cblang.ast.NewArrayExpression;
import org.cblang.ast.NewObjectExpression;
import org.cblang.ast.OmittedTypeName;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/** Parses {@code new} in the C# family. */
final class CreationParser extends Subparser {

  CreationParser(Subparsers parsers) {
    super(parsers);
  }

  /** creation = "new" (anonymous | rank arrayLiteral | [type] newObject | type newArray) */
  Expression creation() {
    int start = in.index();
    in.advance();
    if (in.at(Token.OPEN_BRACE)) {
      in.require(Feature.RECORDS, "anonymous types");
      return new InitializerParser(parsers).anonymous(start);
    }
    if (in.at(Token.OPEN_BRACKET)) {
      int rank = parsers.types.rank();
      ArrayLiteralExpression elements = arrayLiteral();
      return new NewArrayExpression(in.spanFrom(start), null, null, elements, rank, List.of());
    }
    // This counts as a level of its own, since it takes more stack than other expressions do.
    long mark = nesting.enter();
    Expression creation =
        atTargetTyped() ? newObject(start, new OmittedTypeName(in.gap())) : typedCreation(start);
    nesting.leave(mark);
    return creation;
  }

  /** Tells {@code new(a, b)} from {@code new (A, B)[n]}. */
  private boolean atTargetTyped() {
    if (!in.at(Token.OPEN_PAREN) || !in.has(Feature.GENERAL_EXPRESSIONS)) {
      return false;
    }
    Token next = in.kindAt(ahead.types.endOfList(in.index()));
    return next != Token.OPEN_BRACKET && next != Token.QUESTION;
  }

  private Expression typedCreation(int start) {
    TypeName element =
        parsers.types.withoutNullableMark(parsers.types.elementType(TypeParser.ANYWHERE));
    TypeName type = parsers.types.suffixes(element, TypeParser.ANYWHERE);
    if (in.at(Token.OPEN_BRACKET)
        && (!(type instanceof ArrayTypeName) || in.has(Feature.TRAILING_ARRAY_SIZE))) {
      return sizedArray(start, type);
    }
    if (!(type instanceof ArrayTypeName array)) {
      return newObject(start, type);
    }
    if (!in.at(Token.OPEN_BRACE)) {
      throw in.expected("a size in the first brackets, or elements in braces");
    }
    ArrayLiteralExpression elements = arrayLiteral();
    return new NewArrayExpression(
        in.spanFrom(start), array.element(), null, elements, array.rank(), List.of());
  }

  /**
   * newArray = "[" expression {"," expression} "]" {rank} [arrayLiteral] | rank {rank} arrayLiteral
   */
  private Expression sizedArray(int start, TypeName base) {
    in.advance();
    List<Expression> sizes = new ArrayList<>(2);
    do {
      sizes.add(parsers.expressions.expression());
    } while (parsers.types.acceptDimension());
    in.expect(Token.CLOSE_BRACKET);
    TypeName element = parsers.types.ranks(base, true);
    if (in.at(Token.OPEN_BRACKET)) {
      throw in.fail(
          SyntaxProblem.MISPLACED,
          in.span(),
          "a second size",
          "in 'new'; create each row on its own");
    }
    ArrayLiteralExpression elements = in.at(Token.OPEN_BRACE) ? arrayLiteral() : null;
    return new NewArrayExpression(
        in.spanFrom(start),
        element,
        sizes.get(0),
        elements,
        sizes.size(),
        ArgumentParser.later(sizes));
  }

  /** arrayLiteral = "{" [initializer {"," initializer} [","]] "}" */
  ArrayLiteralExpression arrayLiteral() {
    long mark = nesting.enter();
    int start = in.index();
    in.allowIf(Feature.ARRAY_INITIALIZERS, "array initializers; assign each element");
    in.expect(Token.OPEN_BRACE);
    List<Expression> elements = new ArrayList<>();
    for (boolean more = !in.at(Token.CLOSE_BRACE); more; more = nextItem(Token.CLOSE_BRACE)) {
      elements.add(parsers.expressions.initializer());
    }
    in.expect(Token.CLOSE_BRACE);
    nesting.leave(mark);
    return new ArrayLiteralExpression(in.spanFrom(start), elements);
  }

  /** newObject = arguments [entries] | entries */
  private Expression newObject(int start, TypeName type) {

    List<Expression> arguments = List.of();
    if (!in.at(Token.OPEN_BRACE)) {
      if (!in.at(Token.OPEN_PAREN)) {
        throw in.expected(
            "'('", "'new' takes a type and then '()'; a static member needs no 'new'");
      }
      arguments = parsers.arguments.arguments();
    }
    List<InitializerEntry> entries =
        in.at(Token.OPEN_BRACE) ? new InitializerParser(parsers).entries() : List.of();
    Span span = in.spanFrom(start);
    if (!arguments.isEmpty() && !in.has(Feature.CONSTRUCTOR_ARGUMENTS)) {
      in.context.allowIf(Feature.CONSTRUCTOR_ARGUMENTS, span, "constructors that take arguments");
      return new ErrorExpression(span);
    }
    if (type instanceof BuiltinTypeName keyword
        && !keyword.type().isReference()
        && keyword.type() != BuiltinType.ERROR) {
      in.context.allowIf(
          Feature.TYPE_KEYWORD_ACCESS, span, "'new' for a value type; write a literal");
    }
    return new NewObjectExpression(span, type, arguments, entries);
  }
}
