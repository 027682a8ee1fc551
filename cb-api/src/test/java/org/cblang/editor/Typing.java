package org.cblang.editor;

import java.util.List;
import java.util.Optional;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.source.Source;
import org.cblang.source.Span;

/** A text with the cursor, which is written '‸'. A line break is written '⏎'. */
record Typing(Editor editor, Source source, int offset) {
  static Typing in(Editor editor, String marked) {
    String text = marked.replace('⏎', '\n');
    return new Typing(editor, Source.of("typed", text.replace("‸", "")), text.indexOf('‸'));
  }

  static Typing in(String dialect, String marked) {
    return in(
        CbCompiler.builder().dialect(Dialect.forId(dialect).orElseThrow()).build().editor(),
        marked);
  }

  List<Completion> items() {
    return editor.complete(source, offset).items();
  }

  List<String> offered() {
    return items().stream().map(Completion::text).toList();
  }

  Optional<Hover> hover() {
    return editor.hover(source, offset);
  }

  Optional<Span> definition() {
    return editor.definition(source, offset);
  }

  Optional<SignatureHelp> signatureHelp() {
    return editor.signatureHelp(source, offset);
  }
}
