package org.cblang.internal.dialect;

import org.cblang.internal.check.StockChecker;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.Environment;
import org.cblang.phase.Checker;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.Parser;

/** All that the pipeline needs of a dialect. */
public record Definition(Language language, Syntax syntax, Environment library) {
  public Parser parser(CompilerLimits limits) {
    return syntax.parser(language, limits);
  }

  public Checker checker(CompilerLimits limits) {
    return new StockChecker(language, library, limits);
  }
}
