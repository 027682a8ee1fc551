package org.cblang.internal.parse.csharp.lexer;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.parse.AbandonedSource;
import org.cblang.internal.parse.Characters;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.source.Span;

/** Obeys the preprocessor's directives (C# 6.5), which leave no tokens. No symbol is predefined. */
final class Directives {
  /** An {@code #if} or a {@code #region} that is still open. */
  private static final class Section {
    final Span opening;
    final boolean isRegion;

    /** Whether an arm has been compiled, or none may be. */
    boolean settled;

    boolean compiling;
    boolean hasElse;

    Section(Span opening, boolean isRegion) {
      this.opening = opening;
      this.isRegion = isRegion;
    }

    String closing() {
      return isRegion ? "#endregion" : "#endif";
    }
  }

  private final Characters in;
  private final ParseContext context;
  private final Set<String> symbols = new HashSet<>();
  private final ArrayDeque<Section> open = new ArrayDeque<>();

  Directives(Characters in) {
    this.in = in;
    this.context = in.context;
  }

  /** Scans the directive at a '#', and any lines that it leaves out. */
  void scan() {
    directive();
    while (!isCompiling() && in.skipWhiteSpace()) {
      if (in.peek() == '#') {
        directive();
      } else {
        in.skipLine();
      }
    }
  }

  /** Reports what is still open at the end of the source. */
  void finish() {
    Section last = open.peek();
    if (last != null) {
      context.report(
          SyntaxProblem.BAD_DIRECTIVE, last.opening, "this has no '" + last.closing() + "'");
      if (!last.compiling) {
        // It has swallowed the rest, so whatever is missing there would be a cascade.
        throw new AbandonedSource();
      }
    }
  }

  private boolean isCompiling() {
    return open.isEmpty() || open.element().compiling;
  }

  private void directive() {
    int start = in.offset++;
    String name = word();
    Span span = in.spanFrom(start);
    try {
      if (startsLine(start)) {
        obey(name, span);
      } else {
        throw unknown(span);
      }
    } catch (OutOfStep reported) {
      // The next line is in step again.
    }
    in.skipLine();
  }

  private void obey(String name, Span span) {
    switch (name) {
      case "if", "region" -> begin(span, name.equals("region"));
      case "elif", "else" -> nextArm(span, name.equals("else"));
      case "endif", "endregion" -> {
        innermost(span, name.equals("endregion"));
        open.pop();
        if (name.equals("endif")) {
          expectLineEnd();
        }
      }
      default -> {
        if (isCompiling()) {
          obeyPlain(name, span);
        }
      }
    }
  }

  private void obeyPlain(String name, Span span) {
    switch (name) {
      case "define", "undef" -> define(span, name.equals("define"));
      case "error", "warning" -> {
        in.skipLine();
        context.report(
            name.equals("error") ? SyntaxProblem.ERROR_DIRECTIVE : SyntaxProblem.WARNING_DIRECTIVE,
            in.spanFrom(span.start()),
            in.textFrom(span.end()).strip());
      }
      case "nullable" -> {
        if (!List.of("enable", "disable", "restore").contains(word())) {
          throw expected("'enable', 'disable' or 'restore'");
        }
      }
      case "pragma", "line" -> {}
      default -> throw unknown(span);
    }
  }

  private OutOfStep unknown(Span span) {
    context.reportGarbled(
        SyntaxProblem.BAD_DIRECTIVE,
        span,
        null,
        "'#' only starts a line such as '#if'; a comment starts with '//'");
    return new OutOfStep();
  }

  private void begin(Span span, boolean isRegion) {
    Section section = new Section(span, isRegion);
    section.settled = !isCompiling();
    open.push(section);
    enterArm(section, isRegion);
  }

  private void nextArm(Span span, boolean isElse) {
    Section section = innermost(span, false);
    if (section.hasElse) {
      throw fail(span, "'" + span.text() + "' cannot follow '#else'");
    }
    section.hasElse = isElse;
    enterArm(section, isElse);
    if (isElse) {
      expectLineEnd();
    }
  }

  private void enterArm(Section section, boolean unconditional) {
    section.compiling = false;
    boolean holds = unconditional || or(0);
    section.compiling = holds && !section.settled;
    section.settled |= holds;
    if (!unconditional) {
      expectLineEnd();
    }
  }

  private Section innermost(Span span, boolean isRegion) {
    Section section = open.peek();
    if (section == null) {
      throw fail(span, "'" + span.text() + "' has no '" + (isRegion ? "#region" : "#if") + "'");
    }
    if (section.isRegion != isRegion) {
      open.pop();
      context.report(
          SyntaxProblem.BAD_DIRECTIVE, span, "expected '" + section.closing() + "' before this");
      if (open.isEmpty() || open.element().isRegion != isRegion) {
        throw new OutOfStep();
      }
    }
    return open.element();
  }

  private void define(Span span, boolean defined) {
    if (in.tokens.count() > 0) {
      throw fail(span, "'" + span.text() + "' must come before all code");
    }
    String symbol = symbol();
    if (defined) {
      symbols.add(symbol);
    } else {
      symbols.remove(symbol);
    }
    expectLineEnd();
  }

  /** or = and {"||" and} */
  private boolean or(int depth) {
    boolean value = and(depth);
    while (accept("||")) {
      value |= and(depth);
    }
    return value;
  }

  /** and = equality {"&&" equality} */
  private boolean and(int depth) {
    boolean value = equality(depth);
    while (accept("&&")) {
      value &= equality(depth);
    }
    return value;
  }

  /** equality = unary {("==" | "!=") unary} */
  private boolean equality(int depth) {
    boolean value = unary(depth);
    for (boolean equal; (equal = accept("==")) || accept("!="); ) {
      value = (value == unary(depth)) == equal;
    }
    return value;
  }

  /** unary = "!" unary | "(" or ")" | "true" | "false" | symbol */
  private boolean unary(int depth) {
    if (depth > context.limits.maxNesting()) {
      context.report(SyntaxProblem.TOO_DEEP, in.spanFrom(in.offset), context.limits.maxNesting());
      throw new AbandonedSource();
    }
    if (accept("!")) {
      return !unary(depth + 1);
    }
    if (!accept("(")) {
      String symbol = symbol();
      return symbol.equals("true") || symbols.contains(symbol);
    }
    boolean value = or(depth + 1);
    if (!accept(")")) {
      throw expected("')'");
    }
    return value;
  }

  private String symbol() {
    String symbol = word();
    if (symbol.isEmpty() || !CSharpLexer.startsName(symbol.charAt(0))) {
      throw expected("the name of a symbol");
    }
    return symbol;
  }

  private String word() {
    skipSpaces();
    int start = in.offset;
    while (CSharpLexer.continuesName(in.peek())) {
      in.offset++;
    }
    return in.textFrom(start);
  }

  private boolean accept(String sign) {
    skipSpaces();
    boolean found = in.text.startsWith(sign, in.offset);
    if (found) {
      in.offset += sign.length();
    }
    return found;
  }

  private void expectLineEnd() {
    if (!accept("//") && !in.atLineEnd()) {
      throw expected("the end of the line");
    }
  }

  private void skipSpaces() {
    while (isSpace(in.peek())) {
      in.offset++;
    }
  }

  private boolean startsLine(int offset) {
    int at = offset;
    while (at > 0 && isSpace(in.text.charAt(at - 1))) {
      at--;
    }
    return at == 0 || in.text.charAt(at - 1) == '\n' || in.text.charAt(at - 1) == '\r';
  }

  private static boolean isSpace(char c) {
    return c == '\t' || c == '\f' || c == '\uFEFF' || Character.isSpaceChar(c);
  }

  private OutOfStep expected(String what) {
    return fail(in.spanFrom(in.offset), "expected " + what + " in this directive");
  }

  private OutOfStep fail(Span span, String message) {
    context.report(SyntaxProblem.BAD_DIRECTIVE, span, message);
    return new OutOfStep();
  }
}
