package org.cblang.internal.parse.csharp;

import org.cblang.ast.CompilationUnit;
import org.cblang.internal.language.Language;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.MissingBrace;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.StockParser;
import org.cblang.internal.parse.Tokens;
import org.cblang.internal.parse.csharp.lexer.CSharpLexer;
import org.cblang.phase.CompilerLimits;

/** The parser of Cb, Cb+, BC# and C-bemol, which differ in their features. Thread-safe. */
public final class CSharpParser extends StockParser {
  public CSharpParser(Language language, CompilerLimits limits) {
    super(language, limits);
  }

  @Override
  protected CompilationUnit parseUnit(ParseContext context) {
    Tokens tokens = MissingBrace.restore(context, new CSharpLexer(context).tokens());
    return new UnitParser(new Subparsers(new Cursor(context, tokens))).unit();
  }
}
