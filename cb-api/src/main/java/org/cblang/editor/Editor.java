package org.cblang.editor;

import java.util.List;
import java.util.Optional;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.source.Source;
import org.cblang.source.Span;

/**
 * Answers questions about a script that may be half-typed, with the dialect and the exposed types
 * of the compiler that made it. Immutable and thread-safe; it keeps nothing between calls.
 *
 * <pre>{@code
 * Editor editor = compiler.snippetEditor(PricingRule.class, "order");
 * Source source = Source.of("rule", "order.To");
 * for (Completion item : editor.complete(source, 8).items()) { ... }
 * }</pre>
 *
 * <p>An offset counts UTF-16 units in {@link Source#text}, whose lines all end in LF; {@link
 * Source#offsetOf} finds it from a line and a column. One outside the text draws an {@link
 * IndexOutOfBoundsException}. No script runs, and the compiler's limits bound each call, which
 * finds nothing once it passes one.
 */
public interface Editor {
  /** Returns an editor for a source that makes one program with these others. */
  Editor alongside(List<Source> others);

  /** Returns the errors and warnings of the compiler's parser and checker, in all the sources. */
  List<Diagnostic> diagnostics(Source source);

  /** Returns what may be written at an offset. There is nothing inside a comment or a literal. */
  Completions complete(Source source, int offset);

  /** Describes the name that an offset is in, or at the end of. */
  Optional<Hover> hover(Source source, int offset);

  /** Describes the innermost call whose parentheses hold an offset. */
  Optional<SignatureHelp> signatureHelp(Source source, int offset);

  /**
   * Finds where a source declares the name at an offset; nowhere, if a host or the library does.
   */
  Optional<Span> definition(Source source, int offset);
}
