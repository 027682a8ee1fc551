package org.cblang.internal.problem;

import org.cblang.diagnostic.Severity;

/** What the lexers and parsers report. */
public enum SyntaxProblem implements Problem {
  STRAY_CHARACTER(
      1001,
      "unexpected character {0}",
      "The character is part of no token. Remove it, or put it in a string."),
  TYPOGRAPHIC_CHARACTER(
      1002,
      "typographic {0} where a plain {1} is needed",
      "Word processors replace quotes, dashes and spaces with look-alikes. Type the plain one."),
  UNCLOSED_COMMENT(
      1003,
      "this comment is never closed",
      "A comment that opens with /* needs a */. Where comments nest, each /* needs its own."),
  NESTED_COMMENT(
      1004,
      "nested comment; C# would end the outer one at the first '*/'",
      "Comments nest in this dialect but not in C#, so a C# compiler would read the source differently."),
  UNCLOSED_LITERAL(
      1005,
      "this {0} is never closed",
      "A string or char needs its closing quote, on the same line unless it is verbatim."),
  BAD_ESCAPE(
      1006,
      "invalid escape '{0}'",
      "A backslash starts one of a fixed set of escapes. Write two for a backslash itself."),
  BAD_CHAR_LITERAL(
      1007,
      "a char literal holds exactly one character",
      "Single quotes hold one UTF-16 code unit. Put text in double quotes."),
  BAD_NUMBER(
      1008,
      "malformed number '{0}'",
      "A number has letters that are no suffix, or lacks digits. A name cannot start with a digit."),
  NUMBER_TOO_LARGE(
      1009, "this number is too large for {0}", "The literal is outside the range of its type."),
  LONE_BRACE(
      1010,
      "a lone '}' in an interpolated string; write '}}'",
      "Braces mark the holes of an interpolated string, so a literal one is doubled."),
  BAD_RAW_STRING(
      1011,
      "in a raw string, {0}",
      "A raw string closes with as many quotes as it opens with. If it spans lines, those quotes stand alone on the last, whose indentation every line shares."),
  BAD_DIRECTIVE(
      1012,
      "bad directive: {0}",
      "A directive stands alone on its line. Each #if needs an #endif, and each #region an #endregion."),
  ERROR_DIRECTIVE(1013, "#error: {0}", "The source itself asks for this error."),
  WARNING_DIRECTIVE(1014, "#warning: {0}", "The source itself asks for this warning."),
  EXPECTED(1101, "expected {0}, but found {1}", "The grammar needs something else at this place."),
  MISSING(1102, "expected '{0}'", "A semicolon or a closing bracket is missing after this place."),
  RESERVED_WORD(
      1103,
      "'{0}' is a keyword and cannot be a name",
      "Keywords are reserved, even those that the dialect has no use for. Choose another name."),
  MISPLACED(1104, "{0} is not allowed {1}", "The construct exists, but not at this place."),
  REPEATED(1105, "{0} is repeated", "A modifier or an accessor may be written once."),
  TOO_DEEP(
      1106,
      "the code is nested more than {0} levels deep",
      "Brackets, blocks and chains of calls all count. Move a part into a variable or a method, or raise CompilerLimits.maxNesting."),
  FOREIGN_SYNTAX(
      1107,
      "{0}; {1}",
      "This is how another language, a spreadsheet or plain text would say it. The message names the habit and then gives C#'s way, as in: 'System.out' is Java's; write 'Console.WriteLine'."),
  NOTHING_BETWEEN(
      1108,
      "something is missing between {0} and {1}",
      "Two values stand side by side. An operator joins them, and a comma separates arguments."),
  OMITTED(
      1201,
      "{0} has no {1}",
      "The dialect leaves this out. The message or its hint says what to use instead."),
  REQUIRED(
      1202, "{0} requires {1}", "The dialect insists on something that C# lets you leave out."),
  INITIALIZER_COUNT(
      1203,
      "the numbers of names ({0}) and of values ({1}) differ",
      "A CSlang declaration gives a value to each of its names, or to none."),
  TOKEN_NOT_RECOGNIZED(1301, "Token not recognized.", "The character is part of no C Flat token."),
  IDENTIFIER_NOT_ACCEPTED(
      1302,
      "Identifier not accepted. Identifiers should consist of English letters and numbers, and should start with an English letter.",
      "A C Flat name has no underscore or dollar sign, and does not start with a digit."),
  STRING_NOT_CLOSED(
      1303,
      "Invalid string. String should be closed.",
      "A C Flat string closes on the line where it opens."),
  COMMENT_NOT_CLOSED(
      1304,
      "Invalid multiline comment. Multiline comments should be closed.",
      "A C Flat comment that opens with /* needs a */."),
  SEMICOLON_EXPECTED(
      1305, "Semicolon ';' expected.", "A simple C Flat statement ends in a semicolon."),
  COMMA_EXPECTED(1306, "Coma ',' expected.", "Commas separate C Flat's parameters and arguments."),
  BRACKET_EXPECTED(
      1307,
      "{0} '{1}' expected.",
      "C Flat needs parentheses around each condition, and braces around each body."),
  UNARY_OPERAND_EXPECTED(
      1308,
      "Unary operators should be in front of an expression.",
      "C Flat's 'not' and unary minus come before their operand."),
  BINARY_OPERAND_EXPECTED(
      1309,
      "Binary operator should be between two expressions.",
      "An operand of a C Flat operator is missing."),
  PART_EXPECTED(
      1310,
      "{0} expected.",
      "C Flat's grammar needs the named part here. An assignment starts with 'set'."),
  BRANCH_OUT_OF_ORDER(
      1311,
      "\"{0}\" should come before \"{1}\"",
      "A C Flat selection is one 'if', any number of 'elif', and at most one 'else'."),
  KEYWORD_AS_IDENTIFIER(
      1312,
      "Keyword can't be used as identifier.",
      "C Flat's keywords are reserved. Choose another name.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  SyntaxProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }

  @Override
  public Severity severity() {
    return this == NESTED_COMMENT || this == WARNING_DIRECTIVE ? Severity.WARNING : Severity.ERROR;
  }
}
