package org.cblang.internal.parse;

import org.cblang.ast.BinaryOperator;
import org.cblang.symbol.BuiltinType;
import org.jspecify.annotations.Nullable;

/** The kinds of token of all dialects. A {@link Vocabulary} says which ones a lexer produces. */
public enum Token {
  END,
  /** Text that the lexer has reported. The parser gives up on it without a second message. */
  INVALID,
  NAME,
  /** A CSlang name that starts with {@code @}. */
  STATIC_NAME,
  LITERAL,
  /** The digits of the least int or long, which fit their type only after a unary minus. */
  LEAST_MAGNITUDE,
  INTERPOLATION_START,
  INTERPOLATION_END,
  HOLE_START,
  HOLE_END,
  /** The keyword of a C# type that no dialect has. */
  OMITTED_TYPE,
  /** Any other C# keyword that no dialect has a use for. */
  OMITTED_KEYWORD,

  ABSTRACT("abstract"),
  AS("as"),
  BASE("base"),
  BOOL("bool"),
  BREAK("break"),
  CASE("case"),
  CATCH("catch"),
  CHAR("char"),
  CLASS("class"),
  CONST("const"),
  CONSTRUCTOR("constructor"),
  CONTINUE("continue"),
  DEFAULT("default"),
  DO("do"),
  DOUBLE("double"),
  ELIF("elif"),
  ELSE("else"),
  FALSE("false"),
  FINALLY("finally"),
  FLOAT("float"),
  FOR("for"),
  FOREACH("foreach"),
  FUNC("func"),
  IF("if"),
  IN("in"),
  INPUT("input"),
  INT("int"),
  INTERFACE("interface"),
  INTERNAL("internal"),
  IS("is"),
  LONG("long"),
  NEW("new"),
  NULL("null"),
  OBJECT("object"),
  OVERRIDE("override"),
  PRINT("print"),
  PRIVATE("private"),
  PROTECTED("protected"),
  PUBLIC("public"),
  READONLY("readonly"),
  RETURN("return"),
  SEALED("sealed"),
  SET("set"),
  STATIC("static"),
  STRING("string"),
  SWITCH("switch"),
  THIS("this"),
  THROW("throw"),
  TRUE("true"),
  TRY("try"),
  USING("using"),
  VAR("var"),
  VIRTUAL("virtual"),
  VOID("void"),
  WHILE("while"),

  OPEN_PAREN("("),
  CLOSE_PAREN(")"),
  OPEN_BRACKET("["),
  CLOSE_BRACKET("]"),
  OPEN_BRACE("{"),
  CLOSE_BRACE("}"),
  DOT("."),
  COMMA(","),
  SEMICOLON(";"),
  COLON(":"),
  QUESTION("?"),
  COALESCE("??"),
  ARROW("=>"),
  LEFT_ARROW("<-"),
  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  SLASH("/"),
  BACKSLASH("\\"),
  PERCENT("%"),
  AMPERSAND("&"),
  BAR("|"),
  CARET("^"),
  TILDE("~"),
  NOT("!"),
  AND("&&"),
  OR("||"),
  INCREMENT("++"),
  DECREMENT("--"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  /** Two of these make a shift, so that {@code List<List<int>>} needs no special case. */
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  SHIFT_LEFT("<<"),
  ASSIGN("="),
  COLON_ASSIGN(":="),
  PLUS_ASSIGN("+="),
  MINUS_ASSIGN("-="),
  STAR_ASSIGN("*="),
  SLASH_ASSIGN("/="),
  PERCENT_ASSIGN("%="),
  AMPERSAND_ASSIGN("&="),
  BAR_ASSIGN("|="),
  CARET_ASSIGN("^="),
  SHIFT_LEFT_ASSIGN("<<=");

  /** The usual spelling, or empty if there are many. */
  public final String text;

  Token() {
    this("");
  }

  Token(String text) {
    this.text = text;
  }

  /** Returns the type that this keyword names, or null. */
  public @Nullable BuiltinType builtinType() {
    return switch (this) {
      case VOID -> BuiltinType.VOID;
      case BOOL -> BuiltinType.BOOL;
      case CHAR -> BuiltinType.CHAR;
      case INT -> BuiltinType.INT;
      case LONG -> BuiltinType.LONG;
      case FLOAT -> BuiltinType.FLOAT;
      case DOUBLE -> BuiltinType.DOUBLE;
      case STRING -> BuiltinType.STRING;
      case OBJECT -> BuiltinType.OBJECT;
      case OMITTED_TYPE -> BuiltinType.ERROR;
      default -> null;
    };
  }

  /** Returns the binary operator that this token is in C#, or null. */
  public @Nullable BinaryOperator binaryOperator() {
    return switch (this) {
      case PLUS -> BinaryOperator.ADD;
      case MINUS -> BinaryOperator.SUBTRACT;
      case STAR -> BinaryOperator.MULTIPLY;
      case SLASH -> BinaryOperator.DIVIDE;
      case PERCENT -> BinaryOperator.REMAINDER;
      case SHIFT_LEFT -> BinaryOperator.SHIFT_LEFT;
      case AMPERSAND -> BinaryOperator.AND;
      case BAR -> BinaryOperator.OR;
      case CARET -> BinaryOperator.XOR;
      case AND -> BinaryOperator.AND_ALSO;
      case OR -> BinaryOperator.OR_ELSE;
      case EQUAL -> BinaryOperator.EQUAL;
      case NOT_EQUAL -> BinaryOperator.NOT_EQUAL;
      case LESS -> BinaryOperator.LESS;
      case LESS_OR_EQUAL -> BinaryOperator.LESS_OR_EQUAL;
      case GREATER -> BinaryOperator.GREATER;
      case GREATER_OR_EQUAL -> BinaryOperator.GREATER_OR_EQUAL;
      case COALESCE -> BinaryOperator.COALESCE;
      default -> null;
    };
  }
}
