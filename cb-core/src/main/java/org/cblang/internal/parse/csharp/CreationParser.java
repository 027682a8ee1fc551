package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ArrayLiteralExpression;
import org.cblang.ast.ArrayTypeName;
import org.cblang.ast.BuiltinTypeName;
import org.cblang.ast.ErrorExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.InitializerEntry;
import org.cblang.ast.NewArrayExpression;
import org.cblang.ast.NewObjectExpression;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/** Parses {@code new} in the C# family, with its initializers. */
final class CreationParser {
  private final Cursor in;
  private final Nesting nesting;
  private final TypeParser types;
  private final ExpressionParser expressions;

  CreationParser(Cursor in, Nesting nesting, TypeParser types, ExpressionParser expressions) {
    this.in = in;
    this.nesting = nesting;
    this.types = types;
    this.expressions = expressions;
  }

  /** creation = "new" ("[" "]" arrayLiteral | elementType (newArray | newObject)) */
  Expression creation() {
    int start = in.index();
    in.advance();
    if (in.at(Token.OPEN_BRACE)) {
      throw in.omitted("anonymous types");
    }
    if (in.accept(Token.OPEN_BRACKET)) {
      types.rejectSecondDimension();
      in.expect(Token.CLOSE_BRACKET);
      ArrayLiteralExpression elements = arrayLiteral();
      return new NewArrayExpression(in.spanFrom(start), null, null, elements);
    }
    // This counts as a level of its own, since it takes more stack than other expressions do.
    long mark = nesting.enter();
    TypeName type = types.withoutNullableMark(types.elementType());
    Expression creation =
        in.at(Token.OPEN_BRACKET) ? newArray(start, type) : newObject(start, type);
    nesting.leave(mark);
    return creation;
  }

  /** newArray = "[" expression "]" {"[" "]"} [arrayLiteral] | "[" "]" {"[" "]"} arrayLiteral */
  private Expression newArray(int start, TypeName base) {
    TypeName element = types.ranks(base, false);
    Expression size = null;
    if (element instanceof ArrayTypeName array
        && !(in.at(Token.OPEN_BRACKET) && in.context.has(Feature.TRAILING_ARRAY_SIZE))) {
      if (!in.at(Token.OPEN_BRACE)) {
        throw in.expected("a size in the first brackets, or elements in braces");
      }
      element = array.element();
    } else {
      in.advance();
      size = expressions.expression();
      types.rejectSecondDimension();
      in.expect(Token.CLOSE_BRACKET);
      element = types.ranks(element, true);
      if (in.at(Token.OPEN_BRACKET)) {
        throw in.fail(
            SyntaxProblem.MISPLACED,
            in.span(),
            "a second size",
            "in 'new'; create each row on its own");
      }
    }
    ArrayLiteralExpression elements = in.at(Token.OPEN_BRACE) ? arrayLiteral() : null;
    return new NewArrayExpression(in.spanFrom(start), element, size, elements);
  }

  /** arrayLiteral = "{" [initializer {"," initializer} [","]] "}" */
  ArrayLiteralExpression arrayLiteral() {
    long mark = nesting.enter();
    int start = in.index();
    in.allowIf(Feature.ARRAY_INITIALIZERS, "array initializers; assign each element");
    in.expect(Token.OPEN_BRACE);
    List<Expression> elements = new ArrayList<>();
    while (!in.at(Token.CLOSE_BRACE)) {
      elements.add(expressions.initializer());
      if (!in.accept(Token.COMMA)) {
        break;
      }
    }
    in.expect(Token.CLOSE_BRACE);
    nesting.leave(mark);
    return new ArrayLiteralExpression(in.spanFrom(start), elements);
  }

  /** newObject = arguments [entries] | entries */
  private Expression newObject(int start, TypeName type) {

    List<Expression> arguments = List.of();
    if (!in.at(Token.OPEN_BRACE)) {
      arguments = expressions.arguments();
    }
    List<InitializerEntry> entries = in.at(Token.OPEN_BRACE) ? entries() : List.of();
    Span span = in.spanFrom(start);
    if (!arguments.isEmpty() && !in.context.has(Feature.CONSTRUCTOR_ARGUMENTS)) {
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

  /** entries = "{" [entry {"," entry} [","]] "}", where all entries assign or none does */
  private List<InitializerEntry> entries() {
    in.allowIf(Feature.OBJECT_INITIALIZERS, "object or collection initializers");
    in.advance();
    List<InitializerEntry> entries = new ArrayList<>();
    boolean assigns = atAssignedEntry();
    while (!in.at(Token.CLOSE_BRACE)) {
      if (atAssignedEntry() != assigns) {
        throw in.fail(
            SyntaxProblem.MISPLACED,
            in.span(),
            "a mix of assignments and elements",
            "in one initializer");
      }
      entries.add(assigns ? assignedEntry() : addedEntry());
      if (!in.accept(Token.COMMA)) {
        break;
      }
    }
    in.expect(Token.CLOSE_BRACE);
    return entries;
  }

  private boolean atAssignedEntry() {
    return in.at(Token.OPEN_BRACKET) || (in.at(Token.NAME) && in.peek(1) == Token.ASSIGN);
  }

  /** assignedEntry = (name | "[" expression "]") "=" expression */
  private InitializerEntry assignedEntry() {
    int start = in.index();
    Identifier member = null;
    Expression index = null;
    if (in.accept(Token.OPEN_BRACKET)) {
      index = expressions.expression();
      in.expect(Token.CLOSE_BRACKET);
    } else {
      member = in.takeName();
    }
    in.expect(Token.ASSIGN);
    if (in.at(Token.OPEN_BRACE)) {
      throw in.omitted("nested initializers without 'new'");
    }
    Expression value = expressions.expression();
    return new InitializerEntry(in.spanFrom(start), member, index, List.of(value));
  }

  /** addedEntry = expression | "{" expression {"," expression} "}" */
  private InitializerEntry addedEntry() {
    int start = in.index();
    boolean braced = in.accept(Token.OPEN_BRACE);
    List<Expression> values = new ArrayList<>(2);
    do {
      values.add(expressions.expression());
    } while (braced && in.accept(Token.COMMA));
    if (braced) {
      in.expect(Token.CLOSE_BRACE);
    }
    return new InitializerEntry(in.spanFrom(start), null, null, values);
  }
}
