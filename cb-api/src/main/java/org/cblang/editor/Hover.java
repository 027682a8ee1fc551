package org.cblang.editor;

import java.util.Optional;
import org.cblang.source.Span;

/** What a name means. */
public interface Hover {
  /** Returns the name's place. */
  Span span();

  /** Returns what it is. */
  SymbolKind kind();

  /** Returns its declaration on one line, with the type arguments that hold at this place. */
  String declaration();

  /** Returns the plain text of the {@code ///} comment above its declaration, if it has one. */
  Optional<String> documentation();
}
