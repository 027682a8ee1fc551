package org.cblang.internal.emit;

import org.cblang.diagnostic.DiagnosticSink;

/** The sink of a compilation whose classes may share a loader with those of others. */
public interface SharedLoaderSink extends DiagnosticSink {
  /** Returns what tells this compilation's class names from the others'; 0 if it is alone. */
  int number();
}
