package org.cblang.internal.parse.cslang;

import org.cblang.ast.CompilationUnit;
import org.cblang.internal.language.Language;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.MissingBrace;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.StockParser;
import org.cblang.phase.CompilerLimits;

/** The parser of CSlang. Thread-safe. */
public final class CSlangParser extends StockParser {
  public CSlangParser(Language language, CompilerLimits limits) {
    super(language, limits);
  }

  @Override
  protected CompilationUnit parseUnit(ParseContext context) {
    return new CSlangDeclarationParser(
            new Cursor(context, MissingBrace.restore(context, new CSlangLexer(context).scan())))
        .unit();
  }
}
