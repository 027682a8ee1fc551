package org.cblang.internal.dialect;

import org.cblang.internal.language.Language;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.Parser;

/** Makes a dialect's parser. */
public interface Syntax {
  Parser parser(Language language, CompilerLimits limits);
}
