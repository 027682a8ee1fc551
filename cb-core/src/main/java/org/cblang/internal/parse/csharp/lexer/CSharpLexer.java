package org.cblang.internal.parse.csharp.lexer;

import org.cblang.internal.parse.Characters;
import org.cblang.internal.parse.Lexer;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.Vocabulary;
import org.cblang.language.Feature;

/** The lexer of the C# family. It knows all of C#'s tokens, so that omissions can be named. */
public final class CSharpLexer extends Lexer {
  private static final Vocabulary VOCABULARY =
      new Vocabulary(
              "abstract as base bool break case catch char class const continue default do double else"
                  + " false finally float for foreach if in int interface internal is long new null"
                  + " object override private protected public readonly return sealed static string"
                  + " switch this throw true try using virtual void while"
                  + " ( ) [ ] { } . , ; : ? ?? => + - * / % & | ^ ~ ! && || ++ -- == != < <= > >= <<"
                  + " = += -= *= /= %= &= |= ^= <<=")
          .with(Token.OMITTED_TYPE, "byte", "decimal", "sbyte", "short", "uint", "ulong", "ushort")
          .with(
              Token.OMITTED_KEYWORD,
              "checked",
              "delegate",
              "enum",
              "event",
              "explicit",
              "extern",
              "fixed",
              "goto",
              "implicit",
              "lock",
              "namespace",
              "operator",
              "out",
              "params",
              "ref",
              "sizeof",
              "stackalloc",
              "struct",
              "typeof",
              "unchecked",
              "unsafe",
              "volatile");

  private static final String OBJECT = "Object";

  private final CSharpNumbers numbers = new CSharpNumbers(in);
  private final CSharpStrings strings = new CSharpStrings(in);
  private final boolean capitalizedObject;

  public CSharpLexer(ParseContext context) {
    super(context, VOCABULARY);
    capitalizedObject = context.has(Feature.CAPITALIZED_OBJECT);
  }

  @Override
  protected void scanToken(char first) {
    if (strings.scanHoleBoundary(first)) {
      return;
    }
    if (startsName(first)) {
      name();
    } else if (Characters.isDigit(first) || (first == '.' && Characters.isDigit(in.peek(1)))) {
      numbers.scan();
    } else if (first == '\'') {
      strings.scanChar();
    } else if (strings.atString(first)) {
      strings.scanString();
    } else if (first == '@' && startsName(in.peek(1))) {
      verbatimName();
    } else if (first == '#' && Characters.isLetter(in.peek(1))) {
      int start = in.offset;
      in.skipLine();
      context.omitted(in.spanFrom(start), "preprocessor directives");
    } else {
      scanSymbol();
    }
  }

  /** name = (letter | "_") {letter | digit | "_"} */
  private void name() {
    int start = in.offset;
    skipName();
    if (in.text.charAt(start) == '_') {
      context.allowIf(Feature.LEADING_UNDERSCORES, in.spanFrom(start), "names that start with '_'");
    }
    if (capitalizedObject
        && in.offset - start == OBJECT.length()
        && in.text.startsWith(OBJECT, start)) {
      in.emit(Token.OBJECT, start, OBJECT);
    } else {
      emitWord(start);
    }
  }

  private void verbatimName() {
    int start = in.offset++;
    context.allowIf(Feature.UNICODE_NAMES, in.spanFrom(start), "names that start with '@'");
    skipName();
    in.emit(Token.NAME, start, in.textFrom(start + 1));
  }

  private void skipName() {
    int start = in.offset;
    in.skipWord();
    if (in.peek() > 0x7F && continuesName(in.peek())) {
      while (continuesName(in.peek())) {
        in.offset++;
      }
      context.allowIf(Feature.UNICODE_NAMES, in.spanFrom(start), "names with letters beyond ASCII");
    }
  }

  private static boolean startsName(char c) {
    return Characters.isLetter(c)
        || c == '_'
        || (c > 0x7F && (Character.isLetter(c) || Character.getType(c) == Character.LETTER_NUMBER));
  }

  private static boolean continuesName(char c) {
    return switch (Character.getType(c)) {
      case Character.DECIMAL_DIGIT_NUMBER,
          Character.CONNECTOR_PUNCTUATION,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK ->
          true;
      default -> startsName(c);
    };
  }
}
