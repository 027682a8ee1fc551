package org.cblang.internal.parse;

import org.cblang.ast.CompilationUnit;
import org.cblang.internal.language.Language;
import org.cblang.phase.CompilerLimits;

/** The parser of CSlang. Thread-safe. */
public final class CSlangParser extends StockParser {
  public CSlangParser(Language language, CompilerLimits limits) {
    super(language, limits);
  }

  @Override
  CompilationUnit parseUnit(ParseContext context) {
    return new CSlangDeclarationParser(
            new Cursor(context, MissingBrace.restore(context, new CSlangLexer(context).scan())))
        .unit();
  }
}
