package org.cblang.internal.parse;

import org.cblang.diagnostic.DiagnosticSink;

/**
 * A sink that wants as much of a broken source's tree as there is. A stock parser then gives up on
 * no number or kind of errors, keeps the blocks of a broken statement, and spends nothing on
 * advice.
 */
public interface EditorSink extends DiagnosticSink {
  /** Takes the source's tokens, before they are parsed. */
  void scanned(Tokens tokens, Vocabulary vocabulary);
}
