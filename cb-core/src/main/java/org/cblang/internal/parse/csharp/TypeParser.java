package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ArrayTypeName;
import org.cblang.ast.BuiltinTypeName;
import org.cblang.ast.ClassTypeName;
import org.cblang.ast.Identifier;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/** Parses the types of the C# family, and looks ahead to tell them from expressions. */
final class TypeParser {
  /** What {@link #endOfType} returns where no type starts. */
  static final int NO_TYPE = -1;

  private final Cursor in;
  private final Nesting nesting;

  TypeParser(Cursor in, Nesting nesting) {
    this.in = in;
    this.nesting = nesting;
  }

  /** resultType = "void" | type */
  TypeName resultType() {
    return in.at(Token.VOID) ? new BuiltinTypeName(in.take(), BuiltinType.VOID) : type();
  }

  /** type = elementType {"[" "]"} */
  TypeName type() {
    return withoutNullableMark(arrayOrElementType());
  }

  /** Parses the type after {@code is} or {@code as}, where a {@code ?} may start a conditional. */
  TypeName testedType() {
    TypeName type = arrayOrElementType();
    return isNullableMark(in.index()) ? withoutNullableMark(type) : type;
  }

  /** Reports and skips a {@code ?} after a type, so that what it declares is still declared. */
  TypeName withoutNullableMark(TypeName type) {
    if (!in.at(Token.QUESTION)) {
      return type;
    }
    in.context.omitted(in.span(), "nullable types ('T?')");
    return ranks(new BuiltinTypeName(type.span().to(in.take()), BuiltinType.ERROR), false);
  }

  private TypeName arrayOrElementType() {
    long mark = nesting.enter();
    TypeName type = ranks(elementType(), false);
    nesting.leave(mark);
    return type;
  }

  /** Parses the pairs of brackets after a type. {@code inArray} says it is an element already. */
  TypeName ranks(TypeName element, boolean inArray) {
    TypeName type = element;
    int depth = inArray ? 1 : 0;
    while (in.at(Token.OPEN_BRACKET)
        && (in.peek(1) == Token.CLOSE_BRACKET || in.peek(1) == Token.COMMA)) {
      if (++depth == 2) {
        in.allowIf(Feature.JAGGED_ARRAYS, "arrays of arrays");
      }
      nesting.wrap();
      in.advance();
      rejectSecondDimension();
      type = new ArrayTypeName(type.span().to(in.take()), type, 0);
    }
    return type;
  }

  void rejectSecondDimension() {
    if (in.at(Token.COMMA)) {
      throw in.omitted(
          "multidimensional arrays ('[,]')"
              + (in.context.has(Feature.JAGGED_ARRAYS) ? "; use '[][]'" : ""));
    }
  }

  /** elementType = keyword | name {"." name} ["<" type {"," type} ">"] */
  TypeName elementType() {
    return in.at(Token.NAME) ? classType() : keywordType();
  }

  TypeName keywordType() {
    BuiltinType type = in.peek().builtinType();
    if (type == null) {
      throw in.at(Token.OMITTED_KEYWORD)
          ? in.omitted(Omissions.describe(in.word()))
          : in.expected("a type");
    }
    boolean available =
        switch (type) {
          case BOOL -> has(Feature.BOOL);
          case LONG -> has(Feature.LONG);
          case FLOAT -> has(Feature.FLOAT);
          case DOUBLE -> has(Feature.DOUBLE);
          case VOID -> {
            in.error(
                SyntaxProblem.MISPLACED, in.span(), "'void'", "except as the result of a method");
            yield false;
          }
          case ERROR -> {
            in.context.omitted(in.span(), Omissions.describe(in.word()));
            yield false;
          }
          default -> true;
        };
    return new BuiltinTypeName(in.take(), available ? type : BuiltinType.ERROR);
  }

  private boolean has(Feature keyword) {
    if (!in.context.has(keyword)) {
      in.allowIf(keyword, "'" + in.word() + "' type");
    }
    return in.context.has(keyword);
  }

  private TypeName classType() {
    int start = in.index();
    Identifier first = in.takeName();
    if (!in.at(Token.DOT) && !in.at(Token.LESS)) {
      return new ClassTypeName(first.span(), List.of(first), List.of());
    }
    List<Identifier> parts = new ArrayList<>();
    parts.add(first);
    while (in.accept(Token.DOT)) {
      parts.add(in.expectName());
    }
    List<TypeName> arguments = new ArrayList<>();
    if (in.accept(Token.LESS)) {
      do {
        arguments.add(type());
      } while (in.accept(Token.COMMA));
      in.expect(Token.GREATER);
    }
    Span span = in.spanFrom(start);
    if (!arguments.isEmpty() && !in.context.has(Feature.TYPE_ARGUMENTS)) {
      in.context.allowIf(Feature.TYPE_ARGUMENTS, span, "generic types");
    } else if (parts.size() > 1 && !in.context.has(Feature.QUALIFIED_NAMES)) {
      in.context.allowIf(Feature.QUALIFIED_NAMES, span, "qualified type names");
    } else {
      return new ClassTypeName(span, parts, arguments);
    }
    return new BuiltinTypeName(span, BuiltinType.ERROR);
  }

  /**
   * Tells whether a declaration starts here: a type, and then something that is not an operator.
   */
  boolean atDeclaration() {
    if (!in.at(Token.NAME)) {
      return in.peek().builtinType() != null && in.peek(1) != Token.DOT;
    }
    int end = endOfType(in.index(), Integer.MAX_VALUE);
    if (end == NO_TYPE) {
      return false;
    }
    if (in.kindAt(end) == Token.QUESTION) {
      return in.kindAt(end + 1) == Token.NAME && followsDeclaredName(end + 2) && !hasColon(end);
    }
    // "a.b c)" is more likely a call that lacks its parenthesis.
    return in.kindAt(end) == Token.NAME
        && (in.peek(1) != Token.DOT
            || in.context.has(Feature.QUALIFIED_NAMES)
            || followsDeclaredName(end + 1));
  }

  private boolean followsDeclaredName(int token) {
    Token kind = in.kindAt(token);
    return kind == Token.ASSIGN || kind == Token.SEMICOLON || kind == Token.COMMA;
  }

  /** Tells {@code a ? b = 1 : 2} from {@code A? b = c ? 1 : 2}, given the first {@code ?}. */
  private boolean hasColon(int question) {
    int open = 1;
    for (int at = question + 1; open > 0; at++) {
      switch (in.kindAt(at)) {
        case QUESTION -> open++;
        case COLON -> open--;
        case SEMICOLON, END -> {
          return false;
        }
        default -> {}
      }
    }
    return true;
  }

  /**
   * Returns the index after the type that starts at a token, or {@link #NO_TYPE}. It consumes
   * nothing, and gives up on type arguments nested deeper than {@code maxDepth}.
   */
  int endOfType(int start, int maxDepth) {
    int at = start;
    int depth = 0;
    while (true) {
      if (in.kindAt(at) != Token.NAME && in.kindAt(at).builtinType() == null) {
        return NO_TYPE;
      }
      boolean isName = in.kindAt(at++) == Token.NAME;
      if (isName && in.kindAt(at) == Token.DOT) {
        at++;
      } else if (isName && in.kindAt(at) == Token.LESS && depth++ < maxDepth) {
        at++;
      } else {
        at = endOfRanks(at);
        for (; depth > 0 && in.kindAt(at) == Token.GREATER; depth--) {
          at = endOfRanks(at + 1);
        }
        if (depth == 0) {
          return at;
        }
        if (in.kindAt(at++) != Token.COMMA) {
          return NO_TYPE;
        }
      }
    }
  }

  /** As in C#, {@code (a)} is a cast if it can only be a type, or if an operand follows it. */
  boolean atCast() {
    if (in.peek(1).builtinType() != null) {
      return in.peek(2) != Token.DOT && in.peek(2) != Token.NAME;
    }
    int end = endOfType(in.index() + 1, Integer.MAX_VALUE);
    if (end == NO_TYPE || in.kindAt(end) != Token.CLOSE_PAREN) {
      return false;
    }
    Token next = in.kindAt(end + 1);
    return switch (next) {
      case NAME,
          LITERAL,
          LEAST_MAGNITUDE,
          INTERPOLATION_START,
          OPEN_PAREN,
          NOT,
          TILDE,
          NEW,
          THIS,
          BASE,
          TRUE,
          FALSE,
          NULL,
          DEFAULT,
          OMITTED_KEYWORD,
          INVALID ->
          true;
      default -> next.builtinType() != null || in.kindAt(end - 1) != Token.NAME;
    };
  }

  /** Tells whether a type, a name and a parenthesis come next. */
  boolean atMethod() {
    int end = endOfType(in.index(), Integer.MAX_VALUE);
    return end != NO_TYPE && in.kindAt(end) == Token.NAME && in.kindAt(end + 1) == Token.OPEN_PAREN;
  }

  private int endOfRanks(int start) {
    int end = isNullableMark(start) ? start + 1 : start;
    while (in.kindAt(end) == Token.OPEN_BRACKET) {
      int close = end + 1;
      while (in.kindAt(close) == Token.COMMA) {
        close++;
      }
      if (in.kindAt(close) != Token.CLOSE_BRACKET) {
        break;
      }
      end = close + 1;
    }
    return end;
  }

  /** Tells whether a token is a {@code ?} with no operand after it. */
  private boolean isNullableMark(int token) {
    if (in.kindAt(token) != Token.QUESTION) {
      return false;
    }
    return switch (in.kindAt(token + 1)) {
      case CLOSE_PAREN, GREATER, COMMA, SEMICOLON -> true;
      case OPEN_BRACKET -> in.kindAt(token + 2) == Token.CLOSE_BRACKET;
      default -> false;
    };
  }
}
