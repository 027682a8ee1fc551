package org.cblang.internal.parse;

import org.cblang.ast.BinaryOperator;
import org.cblang.language.Feature;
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
  /** The text after the colon in a hole. */
  FORMAT,
  /** The keyword of a C# type that the dialect lacks. */
  OMITTED_TYPE("", BuiltinType.ERROR),
  /** Any other C# keyword that the dialect has no use for. */
  OMITTED_KEYWORD,

  ABSTRACT("abstract"),
  AS("as"),
  BASE("base"),
  BOOL("bool", BuiltinType.BOOL),
  BREAK("break"),
  BYTE("byte", BuiltinType.UINT8, Feature.GENERAL_NUMBERS),
  CASE("case"),
  CATCH("catch"),
  CHAR("char", BuiltinType.CHAR),
  CHECKED("checked", Feature.GENERAL_NUMBERS),
  CLASS("class"),
  CONST("const"),
  CONSTRUCTOR("constructor"),
  CONTINUE("continue"),
  DECIMAL("decimal", BuiltinType.DECIMAL, Feature.GENERAL_NUMBERS),
  DEFAULT("default"),
  DELEGATE("delegate", Feature.LAMBDAS),
  DO("do"),
  DOUBLE("double", BuiltinType.DOUBLE),
  ELIF("elif"),
  ELSE("else"),
  ENUM("enum", Feature.ENUMS),
  EVENT("event", Feature.LAMBDAS),
  EXPLICIT("explicit", Feature.GENERAL_MEMBERS),
  FALSE("false"),
  FINALLY("finally"),
  FLOAT("float", BuiltinType.FLOAT),
  FOR("for"),
  FOREACH("foreach"),
  FUNC("func"),
  GOTO("goto", Feature.GOTO),
  IF("if"),
  IMPLICIT("implicit", Feature.GENERAL_MEMBERS),
  IN("in"),
  INPUT("input"),
  INT("int", BuiltinType.INT),
  INTERFACE("interface"),
  INTERNAL("internal"),
  IS("is"),
  LONG("long", BuiltinType.LONG),
  NAMESPACE("namespace", Feature.NAMESPACES),
  NEW("new"),
  NULL("null"),
  OBJECT("object", BuiltinType.OBJECT),
  OPERATOR("operator", Feature.GENERAL_MEMBERS),
  OUT("out", Feature.GENERAL_PARAMETERS),
  OVERRIDE("override"),
  PARAMS("params", Feature.GENERAL_PARAMETERS),
  PRINT("print"),
  PRIVATE("private"),
  PROTECTED("protected"),
  PUBLIC("public"),
  READONLY("readonly"),
  REF("ref", Feature.GENERAL_PARAMETERS),
  RETURN("return"),
  SBYTE("sbyte", BuiltinType.INT8, Feature.GENERAL_NUMBERS),
  SEALED("sealed"),
  SET("set"),
  SHORT("short", BuiltinType.INT16, Feature.GENERAL_NUMBERS),
  SIZEOF("sizeof", Feature.GENERAL_EXPRESSIONS),
  STATIC("static"),
  STRING("string", BuiltinType.STRING),
  STRUCT("struct", Feature.STRUCTS),
  SWITCH("switch"),
  THIS("this"),
  THROW("throw"),
  TRUE("true"),
  TRY("try"),
  TYPEOF("typeof", Feature.GENERAL_EXPRESSIONS),
  UINT("uint", BuiltinType.UINT32, Feature.GENERAL_NUMBERS),
  ULONG("ulong", BuiltinType.UINT64, Feature.GENERAL_NUMBERS),
  UNCHECKED("unchecked", Feature.GENERAL_NUMBERS),
  USHORT("ushort", BuiltinType.UINT16, Feature.GENERAL_NUMBERS),
  USING("using"),
  VAR("var"),
  VIRTUAL("virtual"),
  VOID("void", BuiltinType.VOID),
  VOLATILE("volatile", Feature.GENERAL_MEMBERS),
  WHILE("while"),

  OPEN_PAREN("("),
  CLOSE_PAREN(")"),
  OPEN_BRACKET("["),
  CLOSE_BRACKET("]"),
  OPEN_BRACE("{"),
  CLOSE_BRACE("}"),
  DOT("."),
  DOT_DOT(".."),
  COMMA(","),
  SEMICOLON(";"),
  COLON(":"),
  DOUBLE_COLON("::"),
  QUESTION("?"),
  COALESCE("??", BinaryOperator.COALESCE),
  ARROW("=>"),
  LEFT_ARROW("<-"),
  PLUS("+", BinaryOperator.ADD),
  MINUS("-", BinaryOperator.SUBTRACT),
  STAR("*", BinaryOperator.MULTIPLY),
  SLASH("/", BinaryOperator.DIVIDE),
  BACKSLASH("\\"),
  PERCENT("%", BinaryOperator.REMAINDER),
  AMPERSAND("&", BinaryOperator.AND),
  BAR("|", BinaryOperator.OR),
  CARET("^", BinaryOperator.XOR),
  TILDE("~"),
  NOT("!"),
  AND("&&", BinaryOperator.AND_ALSO),
  OR("||", BinaryOperator.OR_ELSE),
  INCREMENT("++"),
  DECREMENT("--"),
  EQUAL("==", BinaryOperator.EQUAL),
  NOT_EQUAL("!=", BinaryOperator.NOT_EQUAL),
  LESS("<", BinaryOperator.LESS),
  LESS_OR_EQUAL("<=", BinaryOperator.LESS_OR_EQUAL),
  /** Two of these make a shift, so that {@code List<List<int>>} needs no special case. */
  GREATER(">", BinaryOperator.GREATER),
  GREATER_OR_EQUAL(">=", BinaryOperator.GREATER_OR_EQUAL),
  SHIFT_LEFT("<<", BinaryOperator.SHIFT_LEFT),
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
  COALESCE_ASSIGN("??="),
  SHIFT_LEFT_ASSIGN("<<=");

  /** The usual spelling, or empty if there are many. */
  public final String text;

  /** The feature without which this keyword is only there to be refused, if there is one. */
  public final @Nullable Feature feature;

  private final @Nullable BuiltinType type;
  private final @Nullable BinaryOperator operator;

  Token() {
    this("");
  }

  Token(String text) {
    this(text, null, null, null);
  }

  Token(String text, Feature feature) {
    this(text, null, null, feature);
  }

  Token(String text, BuiltinType type) {
    this(text, type, null, null);
  }

  Token(String text, BuiltinType type, Feature feature) {
    this(text, type, null, feature);
  }

  Token(String text, BinaryOperator operator) {
    this(text, null, operator, null);
  }

  Token(
      String text,
      @Nullable BuiltinType type,
      @Nullable BinaryOperator operator,
      @Nullable Feature feature) {
    this.text = text;
    this.type = type;
    this.operator = operator;
    this.feature = feature;
  }

  /** Returns the type that this keyword names, or null. */
  public @Nullable BuiltinType builtinType() {
    return type;
  }

  /** Returns the binary operator that this token is in C#, or null. */
  public @Nullable BinaryOperator binaryOperator() {
    return operator;
  }
}
