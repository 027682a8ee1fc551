package org.cblang.internal.dialect;

import org.cblang.internal.language.Language;
import org.cblang.internal.parse.cflat.CFlatParser;
import org.cblang.internal.parse.csharp.CSharpParser;
import org.cblang.internal.parse.cslang.CSlangParser;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.Parser;

/** The stock parsers. */
public enum Grammar implements Syntax {
  C_SHARP,
  C_FLAT,
  CSLANG;

  @Override
  public Parser parser(Language language, CompilerLimits limits) {
    return switch (this) {
      case C_SHARP -> new CSharpParser(language, limits);
      case C_FLAT -> new CFlatParser(language, limits);
      case CSLANG -> new CSlangParser(language, limits);
    };
  }
}
