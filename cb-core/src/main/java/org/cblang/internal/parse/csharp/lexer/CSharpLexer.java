package org.cblang.internal.parse.csharp.lexer;

import org.cblang.internal.parse.Characters;
import org.cblang.internal.parse.Lexer;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.Tokens;
import org.cblang.language.Feature;
import org.jspecify.annotations.Nullable;

/** The lexer of the C# family. It knows all of C#'s words, so that omissions can be named. */
public final class CSharpLexer extends Lexer {
  private static final String OBJECT = "Object";

  private final CSharpNumbers numbers = new CSharpNumbers(in);
  private final CSharpStrings strings = new CSharpStrings(in);
  private final boolean capitalizedObject;
  private final boolean generalText;
  private @Nullable Directives directives;

  public CSharpLexer(ParseContext context) {
    super(context, Keywords.VOCABULARY);
    capitalizedObject = context.has(Feature.CAPITALIZED_OBJECT);
    generalText = context.has(Feature.GENERAL_TEXT);
  }

  /** Scans the whole source. */
  public Tokens tokens() {
    Tokens tokens = scan();
    if (directives != null) {
      directives.finish();
    }
    return tokens;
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
    } else {
      switch (first) {
        case '\'' -> strings.scanChar();
        case '"', '$', '@' -> stringOrVerbatimName(first);
        case '#' -> directive();
        case '.' -> symbol(Token.DOT_DOT, in.peek(1) == '.' && context.isModern);
        case ':' ->
            symbol(Token.DOUBLE_COLON, in.peek(1) == ':' && context.has(Feature.NAMESPACES));
        case '?' ->
            symbol(
                Token.COALESCE_ASSIGN,
                in.peek(1) == '?' && in.peek(2) == '=' && context.has(Feature.NULLABLE_TYPES));
        default -> other(first);
      }
    }
  }

  private void stringOrVerbatimName(char first) {
    if (strings.atString(first)) {
      strings.scanString();
    } else if (first == '@' && (startsName(in.peek(1)) || (generalText && in.peek(1) == '\\'))) {
      int start = in.offset++;
      context.allowIf(Feature.UNICODE_NAMES, in.spanFrom(start), "names that start with '@'");
      skipName();
      in.emit(Token.NAME, start, atEscape() ? escapedName(start + 1) : in.textFrom(start + 1));
    } else {
      other(first);
    }
  }

  private void directive() {
    if (context.has(Feature.PREPROCESSOR_DIRECTIVES)) {
      if (directives == null) {
        directives = new Directives(in);
      }
      directives.scan();
    } else if (Characters.isLetter(in.peek(1))) {
      int start = in.offset;
      in.skipLine();
      context.allowIf(
          Feature.PREPROCESSOR_DIRECTIVES, in.spanFrom(start), "preprocessor directives");
    } else {
      scanSymbol();
    }
  }

  /** Scans a symbol that only some dialects have, or else the shorter one that it starts with. */
  private void symbol(Token longer, boolean isHere) {
    if (isHere) {
      in.offset += longer.text.length();
      in.emit(longer, in.offset - longer.text.length(), null);
    } else {
      scanSymbol();
    }
  }

  private void other(char first) {
    if (first == '\\' && atEscape()) {
      int start = in.offset;
      in.emit(Token.NAME, start, escapedName(start));
    } else if (first > 0x7F && generalText && (Character.isSpaceChar(first) || first == '\uFEFF')) {
      in.offset++;
    } else if (!(context.isModern
        && (first > 0x7F || first == '`' || first == '$')
        && ForeignCharacters.scan(in))) {
      scanSymbol();
    }
  }

  /** name = (letter | "_") {letter | digit | "_"} */
  private void name() {
    int start = in.offset;
    char first = in.peek();
    skipName();
    if (first == '_') {
      context.allowIf(Feature.LEADING_UNDERSCORES, in.spanFrom(start), "names that start with '_'");
    }
    if (atEscape()) {
      in.emit(Token.NAME, start, escapedName(start));
    } else if (capitalizedObject
        && in.offset - start == OBJECT.length()
        && in.text.startsWith(OBJECT, start)) {
      in.emit(Token.OBJECT, start, OBJECT);
    } else {
      emitWord(start);
    }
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

  /** Tells whether a Unicode escape for a character of a name is here. */
  private boolean atEscape() {
    return in.peek() == '\\' && generalText && escapedLetter() != 0;
  }

  private char escapedLetter() {
    int digits = in.peek(1) == 'u' ? 4 : in.peek(1) == 'U' ? 8 : 0;
    long code = 0;
    for (int i = 0; i < digits; i++) {
      code = code << 4 | Characters.hexValue(in.peek(2 + i));
    }
    return code > 0 && code <= Character.MAX_VALUE && continuesName((char) code) ? (char) code : 0;
  }

  /** Reads the rest of a name that has escapes, which is never a keyword. */
  private String escapedName(int start) {
    StringBuilder name = new StringBuilder(in.textFrom(start));
    while (atEscape()) {
      name.append(escapedLetter());
      in.offset += in.peek(1) == 'u' ? 6 : 10;
      int plain = in.offset;
      skipName();
      name.append(in.text, plain, in.offset);
    }
    return name.toString();
  }

  static boolean startsName(char c) {
    return Characters.isLetter(c)
        || c == '_'
        || (c > 0x7F && (Character.isLetter(c) || Character.getType(c) == Character.LETTER_NUMBER));
  }

  static boolean continuesName(char c) {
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
