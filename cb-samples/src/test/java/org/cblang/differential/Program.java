package org.cblang.differential;

import org.cblang.Dialect;
import org.cblang.source.Source;

/** A program under test. Its name is a C# identifier and holds the seed that reproduces it. */
record Program(String name, Dialect dialect, String text) {
  Source source() {
    return Source.of(name + "." + dialect.extensions().get(0), text);
  }
}
