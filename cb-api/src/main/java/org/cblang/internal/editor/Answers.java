package org.cblang.internal.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cblang.editor.Completion;
import org.cblang.editor.Completions;
import org.cblang.editor.Hover;
import org.cblang.editor.Signature;
import org.cblang.editor.SignatureHelp;
import org.cblang.editor.SymbolKind;
import org.cblang.source.Span;

/** The values behind the exported interfaces. */
final class Answers {
  private Answers() {}

  record CompletionList(Span span, List<Completion> items) implements Completions {}

  record Item(String text, SymbolKind kind, String declaration, boolean isAlternativeSpelling)
      implements Completion {}

  record Description(Span span, SymbolKind kind, String declaration, Optional<String> documentation)
      implements Hover {}

  record Call(List<Signature> signatures, int activeSignature) implements SignatureHelp {}

  /** {@code head} is the declaration up to the first parameter. */
  record Method(String head, List<String> parameters, int activeParameter) implements Signature {
    private static final String SEPARATOR = ", ";

    @Override
    public String declaration() {
      return head + String.join(SEPARATOR, parameters) + ")";
    }

    @Override
    public int parameterOffset(int index) {
      int offset = head.length();
      for (String before : parameters.subList(0, Objects.checkIndex(index, parameters.size()))) {
        offset += before.length() + SEPARATOR.length();
      }
      return offset;
    }
  }
}
