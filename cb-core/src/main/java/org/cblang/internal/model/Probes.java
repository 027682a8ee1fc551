package org.cblang.internal.model;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** Asks that compiled code report the value of each of the source's expressions. */
public interface Probes {
  /** The global that it reports to, which no script can name. */
  String RECORDER = "$recorder";

  /** Returns the number under which an expression is to report. */
  int add(Span expression, Type type);
}
