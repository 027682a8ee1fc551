package org.cblang.internal.host.declarations;

import java.util.HashSet;
import java.util.Set;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.symbol.Modifier;

/** A cursor in a C# declaration of the library. A mistake in one is a bug of ours, and throws. */
public final class DeclarationReader {
  private static final Set<String> MODIFIERS =
      Set.of(
          "static", "const", "readonly", "abstract", "virtual", "override", "sealed", "protected");

  private final String text;
  private int at;

  public DeclarationReader(String text) {
    this.text = text;
  }

  /** Returns the name under which look-up finds a declared member. */
  public static String memberName(String declaration) {
    DeclarationReader reader = new DeclarationReader(declaration);
    reader.modifiers();
    if (reader.accept("new")) {
      return MethodInfo.CONSTRUCTOR;
    }
    if (reader.accept("implicit")) {
      return Operator.IMPLICIT_METHOD;
    }
    if (reader.accept("explicit")) {
      reader.expect("operator");
      return reader.accept("checked")
          ? Operator.checked(Operator.EXPLICIT_METHOD)
          : Operator.EXPLICIT_METHOD;
    }
    reader.skipType();
    if (reader.accept("operator")) {
      return reader.operatorName();
    }
    return reader.accept("this") ? PropertyInfo.INDEXER : reader.word();
  }

  private String operatorName() {
    boolean isChecked = accept("checked");
    String symbol = upTo("(").trim();
    expect("(");
    skipType();
    word();

    String name = Operator.methodName(symbol, accept(",") ? 2 : 1);
    return isChecked ? Operator.checked(name) : name;
  }

  /** Reads the modifiers, and adds {@code PUBLIC} unless they say {@code protected}. */
  public Set<Modifier> modifiers() {
    Set<Modifier> found = new HashSet<>();
    while (MODIFIERS.contains(peekWord())) {
      found.add(
          switch (word()) {
            case "static" -> Modifier.STATIC;
            case "const" -> Modifier.CONST;
            case "readonly" -> Modifier.READONLY;
            case "abstract" -> Modifier.ABSTRACT;
            case "sealed" -> Modifier.SEALED;
            case "protected" -> Modifier.PROTECTED;
            default -> Modifier.VIRTUAL;
          });
    }
    if (!found.contains(Modifier.PROTECTED)) {
      found.add(Modifier.PUBLIC);
    }
    return found;
  }

  /** Passes over a type, which ends at the first space outside of brackets. */
  public void skipType() {
    skipSpaces();
    for (int depth = 0; at < text.length() && (depth > 0 || text.charAt(at) != ' '); at++) {
      char c = text.charAt(at);
      depth += c == '<' || c == '(' || c == '[' ? 1 : c == '>' || c == ')' || c == ']' ? -1 : 0;
    }
  }

  /** Takes a word or a punctuator, if it is next. */
  public boolean accept(String token) {
    boolean found = sees(token);
    at += found ? token.length() : 0;
    return found;
  }

  public boolean sees(String token) {
    skipSpaces();
    return text.startsWith(token, at) && !(isWordPart(at) && isWordPart(at + token.length()));
  }

  public void expect(String token) {
    if (!accept(token)) {
      throw mistake("'" + token + "'");
    }
  }

  /** Returns the next word without taking it; "" if something else is next. */
  public String peekWord() {
    skipSpaces();
    int end = at;
    while (isWordPart(end)) {
      end++;
    }
    return text.substring(at, end);
  }

  public String word() {
    String word = peekWord();
    if (word.isEmpty()) {
      throw mistake("a name");
    }
    at += word.length();
    return word;
  }

  /** Takes the text before the first of some characters, or else all that is left. */
  public String upTo(String stops) {
    int start = at;
    while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Moves past the next {@code where}; false if there is none. */
  public boolean seekWhere() {
    int found = text.indexOf(" where ", Math.max(at - 1, 0));
    at = found < 0 ? text.length() : found + " where ".length();
    return found >= 0;
  }

  /** Returns a cursor at the same place, for looking ahead or coming back. */
  public DeclarationReader fork() {
    DeclarationReader copy = new DeclarationReader(text);
    copy.at = at;
    return copy;
  }

  public void expectEnd() {
    if (!sees("where") && at < text.length()) {
      throw mistake("the end");
    }
  }

  public IllegalStateException mistake(String expected) {
    return new IllegalStateException(
        "Expected " + expected + " at column " + (at + 1) + " of the signature " + text);
  }

  private boolean isWordPart(int offset) {
    return offset < text.length()
        && (Character.isLetterOrDigit(text.charAt(offset)) || text.charAt(offset) == '_');
  }

  private void skipSpaces() {
    while (text.startsWith(" ", at)) {
      at++;
    }
  }
}
