package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ArrayTypeName;
import org.cblang.ast.BuiltinTypeName;
import org.cblang.ast.ClassTypeName;
import org.cblang.ast.Identifier;
import org.cblang.ast.NullableTypeName;
import org.cblang.ast.OmittedTypeName;
import org.cblang.ast.TupleElement;
import org.cblang.ast.TupleTypeName;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lexer.Keywords;
import org.cblang.internal.parse.csharp.lookahead.TypeScanner;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/** Parses the types of the C# family. */
final class TypeParser extends Subparser {
  /** The end of a type that may go as far as it can. */
  static final int ANYWHERE = Integer.MAX_VALUE;

  private boolean mayBeUnbound;

  TypeParser(Subparsers parsers) {
    super(parsers);
  }

  /** resultType = "void" | type */
  TypeName resultType() {
    if (in.at(Token.REF)) {
      throw Keywords.refuse(in);
    }
    return in.at(Token.VOID) ? new BuiltinTypeName(in.take(), BuiltinType.VOID) : type();
  }

  /** type = elementType {"?" | rank} */
  TypeName type() {
    TypeName type = withoutNullableMark(typeBefore(ANYWHERE));
    if (in.at(Token.STAR) && in.context.isModern) {
      throw in.omitted("pointers or other unsafe code");
    }
    return type;
  }

  /** Parses the type after {@code is} or {@code as}, where a {@code ?} may start a conditional. */
  TypeName testedType() {
    int end =
        in.has(Feature.NULLABLE_TYPES)
            ? ahead.types.endOfTestedType(in.index())
            : TypeScanner.NO_TYPE;
    TypeName type = typeBefore(end == TypeScanner.NO_TYPE ? ANYWHERE : end);
    return ahead.types.isSurelyNullableMark(in.index()) ? withoutNullableMark(type) : type;
  }

  /** Parses the operand of {@code typeof}, which may be void or lack its type arguments. */
  TypeName unboundType() {
    mayBeUnbound = true;
    try {
      return resultType();
    } finally {
      mayBeUnbound = false;
    }
  }

  /** Parses a type that stops at a token, even if that could carry it on. */
  TypeName typeBefore(int end) {
    long mark = nesting.enter();
    TypeName type = suffixes(elementType(end), end);
    nesting.leave(mark);
    return type;
  }

  /**
   * Without nullable types, reports and skips a {@code ?}, so that what it declares is still
   * declared.
   */
  TypeName withoutNullableMark(TypeName type) {
    if (!in.at(Token.QUESTION) || in.has(Feature.NULLABLE_TYPES)) {
      return type;
    }
    in.context.reportWithHint(
        SyntaxProblem.OMITTED,
        in.span(),
        in.context.supersetHint(Feature.NULLABLE_TYPES),
        in.context.language.name(),
        "nullable types ('T?')");
    return ranks(new BuiltinTypeName(type.span().to(in.take()), BuiltinType.ERROR), false);
  }

  TypeName suffixes(TypeName element, int end) {
    TypeName type = ranks(element, false);
    while (in.at(Token.QUESTION)
        && in.index() < end
        && type.kind() != TypeName.Kind.NULLABLE
        && in.has(Feature.NULLABLE_TYPES)) {
      nesting.wrap();
      type = ranks(new NullableTypeName(type.span().to(in.take()), type), false);
    }
    return type;
  }

  /**
   * Parses the ranks after a type, of which the first is outermost. {@code inArray} says that the
   * type is an element already.
   */
  TypeName ranks(TypeName element, boolean inArray) {
    if (!atRank()) {
      return element;
    }
    List<Integer> ranks = new ArrayList<>(2);
    List<Span> ends = new ArrayList<>(2);
    while (atRank()) {
      if (ranks.size() == (inArray ? 0 : 1)) {
        in.allowIf(Feature.JAGGED_ARRAYS, "arrays of arrays");
      }
      nesting.wrap();
      ranks.add(rank());
      ends.add(in.spanOf(in.index() - 1));
    }
    TypeName type = element;
    for (int i = 0; i < ranks.size(); i++) {
      type =
          new ArrayTypeName(type.span().to(ends.get(i)), type, 0, ranks.get(ranks.size() - 1 - i));
    }
    return type;
  }

  private boolean atRank() {
    return in.at(Token.OPEN_BRACKET)
        && (in.peek(1) == Token.CLOSE_BRACKET || in.peek(1) == Token.COMMA);
  }

  /** rank = "[" {","} "]" */
  int rank() {
    in.advance();
    int rank = 1;
    while (acceptDimension()) {
      rank++;
    }
    in.expect(Token.CLOSE_BRACKET);
    return rank;
  }

  /** Consumes the comma before a further dimension, if one is here. */
  boolean acceptDimension() {
    if (in.at(Token.COMMA)) {
      in.require(
          Feature.MULTIDIMENSIONAL_ARRAYS,
          "multidimensional arrays ('[,]')"
              + (in.has(Feature.JAGGED_ARRAYS) ? "; use '[][]'" : ""));
    }
    return in.accept(Token.COMMA);
  }

  /** elementType = keyword | classType | tupleType */
  TypeName elementType(int end) {
    if (in.at(Token.NAME)) {
      return classType(end);
    }
    return in.at(Token.OPEN_PAREN) && in.has(Feature.TUPLES) ? tupleType() : keywordType();
  }

  TypeName keywordType() {
    BuiltinType type = in.peek().builtinType();
    if (type == null) {
      throw in.at(Token.OMITTED_KEYWORD) ? Keywords.refuse(in) : in.expected("a type");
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
            Keywords.report(in);
            yield false;
          }
          default -> true;
        };
    return new BuiltinTypeName(in.take(), available ? type : BuiltinType.ERROR);
  }

  private boolean has(Feature keyword) {
    if (!in.has(keyword)) {
      in.allowIf(keyword, "'" + in.word() + "' type");
    }
    return in.has(keyword);
  }

  /** tupleType = "(" type [name] "," type [name] {"," type [name]} ")" */
  private TypeName tupleType() {
    int start = in.index();
    in.advance();
    List<TupleElement> elements = new ArrayList<>(2);
    do {
      int elementStart = in.index();
      TypeName type = type();
      Identifier name = in.at(Token.NAME) ? in.takeName() : null;
      elements.add(new TupleElement(in.spanFrom(elementStart), type, name));
    } while (in.accept(Token.COMMA));
    if (elements.size() < 2) {
      throw in.expected("',' and a second element of the tuple");
    }
    in.expect(Token.CLOSE_PAREN);
    return new TupleTypeName(in.spanFrom(start), elements);
  }

  /** classType = ["global" "::"] name [typeArguments] {"." name [typeArguments]} */
  private TypeName classType(int end) {
    int start = in.index();
    Token next = in.peek(1);
    if (next != Token.DOT && next != Token.LESS && next != Token.DOUBLE_COLON) {
      Identifier name = in.takeName();
      return new ClassTypeName(name.span(), List.of(name), List.of());
    }
    boolean isGlobal = acceptGlobal();
    List<Identifier> parts = new ArrayList<>();
    List<List<TypeName>> outer = new ArrayList<>();
    boolean hasOuter = false;
    List<TypeName> arguments;
    while (true) {
      parts.add(in.expectName());
      arguments = in.at(Token.LESS) ? typeArguments() : List.of();
      boolean continues =
          in.at(Token.DOT) || (in.at(Token.DOUBLE_COLON) && in.index() == start + 1);
      if (!continues || in.index() >= end || (!arguments.isEmpty() && !in.has(Feature.GENERICS))) {
        break;
      }
      in.advance();
      outer.add(arguments);
      hasOuter |= !arguments.isEmpty();
    }
    Span span = in.spanFrom(start);
    if ((hasOuter || !arguments.isEmpty()) && !in.has(Feature.TYPE_ARGUMENTS)) {
      in.context.allowIf(Feature.TYPE_ARGUMENTS, span, "generic types");
    } else if (parts.size() > 1 && !in.has(Feature.QUALIFIED_NAMES)) {
      in.context.allowIf(Feature.QUALIFIED_NAMES, span, "qualified type names");
    } else {
      return new ClassTypeName(span, parts, arguments, hasOuter ? outer : List.of(), isGlobal);
    }
    return new BuiltinTypeName(span, BuiltinType.ERROR);
  }

  /** Consumes {@code global::}. After an alias, {@code ::} gives the same tree as a dot. */
  boolean acceptGlobal() {
    return in.peek(1) == Token.DOUBLE_COLON
        && in.acceptContextual("global")
        && in.accept(Token.DOUBLE_COLON);
  }

  /** typeArguments = "<" type {"," type} ">" | "<" {","} ">" */
  List<TypeName> typeArguments() {
    in.advance();
    boolean unbound = mayBeUnbound && (in.at(Token.COMMA) || in.at(Token.GREATER));
    List<TypeName> arguments = new ArrayList<>(2);
    do {
      arguments.add(unbound ? new OmittedTypeName(in.gap()) : type());
    } while (in.accept(Token.COMMA));
    in.expect(Token.GREATER);
    return arguments;
  }
}
