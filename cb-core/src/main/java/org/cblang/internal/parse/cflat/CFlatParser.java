package org.cblang.internal.parse.cflat;

import java.util.List;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.Statement;
import org.cblang.internal.language.Language;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.StockParser;
import org.cblang.internal.parse.Tokens;
import org.cblang.phase.CompilerLimits;

/**
 * The parser of C Flat. As that language rules, lexical errors hide syntax errors, and those hide
 * all others. Thread-safe.
 */
public final class CFlatParser extends StockParser {
  public CFlatParser(Language language, CompilerLimits limits) {
    super(language, limits);
  }

  @Override
  protected CompilationUnit parseUnit(ParseContext context) {
    Tokens tokens = new CFlatLexer(context).scan();
    if (isHidden(context)) {
      return context.abandonedUnit();
    }
    List<Statement> program = new CFlatStatementParser(new Cursor(context, tokens)).program();
    return isHidden(context)
        ? context.abandonedUnit()
        : new CompilationUnit(context.wholeSource(), List.of(), List.of(), program);
  }

  private static boolean isHidden(ParseContext context) {
    return context.hasErrors() && !context.keepsBrokenTrees;
  }
}
