package org.cblang.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.Fix;
import org.cblang.diagnostic.Severity;
import org.cblang.editor.Completion;
import org.cblang.editor.Completions;
import org.cblang.editor.Hover;
import org.cblang.editor.Signature;
import org.cblang.editor.SignatureHelp;
import org.cblang.editor.SymbolKind;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/**
 * Puts the editor API's answers in the protocol's terms, as far as the client knows them. Both
 * count UTF-16 units, but the protocol's lines and columns start at 0.
 */
final class Protocol {
  static final String QUICK_FIX = CodeActionKind.QuickFix;

  private final boolean showsMarkdown;
  private final boolean takesLabelOffsets;

  Protocol(@Nullable ClientCapabilities client) {
    Optional<TextDocumentClientCapabilities> text =
        Optional.ofNullable(client).map(ClientCapabilities::getTextDocument);
    showsMarkdown =
        text.map(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat)
            .orElse(List.of())
            .contains(MarkupKind.MARKDOWN);
    takesLabelOffsets =
        text.map(TextDocumentClientCapabilities::getSignatureHelp)
            .map(SignatureHelpCapabilities::getSignatureInformation)
            .map(SignatureInformationCapabilities::getParameterInformation)
            .map(ParameterInformationCapabilities::getLabelOffsetSupport)
            .orElse(false);
  }

  static int offset(Source source, Position position) {
    int largest = Integer.MAX_VALUE - 1;
    return source.offsetOf(
        Math.min(position.getLine(), largest) + 1, Math.min(position.getCharacter(), largest) + 1);
  }

  static Span span(Source source, Range range) {
    int start = offset(source, range.getStart());
    return new Span(source, start, Math.max(start, offset(source, range.getEnd())));
  }

  static Range range(Span span) {
    return new Range(position(span.source(), span.start()), position(span.source(), span.end()));
  }

  private static Position position(Source source, int offset) {
    return new Position(source.lineOf(offset) - 1, source.columnOf(offset) - 1);
  }

  static org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic found) {
    return new org.eclipse.lsp4j.Diagnostic(
        range(found.span()),
        found.message() + found.hint().map(hint -> "\n" + hint).orElse(""),
        found.severity() == Severity.ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        "cb",
        found.code());
  }

  static CodeAction action(Diagnostic found) {
    Fix fix = found.fix().orElseThrow();
    List<TextEdit> edits =
        fix.edits().stream().map(edit -> new TextEdit(range(edit.span()), edit.text())).toList();
    CodeAction action = new CodeAction(fix.title());
    action.setKind(QUICK_FIX);
    action.setIsPreferred(true);
    action.setDiagnostics(List.of(diagnostic(found)));
    action.setEdit(new WorkspaceEdit(Map.of(found.span().source().name(), edits)));
    return action;
  }

  static List<CompletionItem> items(Completions completions) {
    List<CompletionItem> items = new ArrayList<>();
    for (Completion offered : completions.items()) {
      CompletionItem item = new CompletionItem(offered.text());
      item.setKind(kind(offered.kind()));
      item.setDetail(offered.kind() == SymbolKind.KEYWORD ? null : offered.declaration());
      item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
      item.setTextEdit(Either.forLeft(new TextEdit(range(completions.span()), offered.text())));
      items.add(item);
    }
    return items;
  }

  private static CompletionItemKind kind(SymbolKind kind) {
    return switch (kind) {
      case NAMED_ARGUMENT, VARIABLE, PARAMETER -> CompletionItemKind.Variable;
      case PROPERTY -> CompletionItemKind.Property;
      case FIELD -> CompletionItemKind.Field;
      case CONSTANT -> CompletionItemKind.Constant;
      case ENUM_MEMBER -> CompletionItemKind.EnumMember;
      case EVENT -> CompletionItemKind.Event;
      case METHOD, EXTENSION_METHOD -> CompletionItemKind.Method;
      case KEYWORD -> CompletionItemKind.Keyword;
      case TYPE_PARAMETER -> CompletionItemKind.TypeParameter;
      case CLASS, DELEGATE -> CompletionItemKind.Class;
      case STRUCT -> CompletionItemKind.Struct;
      case INTERFACE -> CompletionItemKind.Interface;
      case ENUM -> CompletionItemKind.Enum;
      case LABEL -> CompletionItemKind.Reference;
      case NAMESPACE -> CompletionItemKind.Module;
    };
  }

  org.eclipse.lsp4j.Hover hover(Hover hover) {
    String comment = hover.documentation().map(text -> "\n\n" + text).orElse("");
    MarkupContent content =
        showsMarkdown
            ? new MarkupContent(
                MarkupKind.MARKDOWN,
                "```csharp\n"
                    + hover.declaration()
                    + "\n```"
                    + comment.replaceAll("[\\\\`*_\\[\\]<>#!]", "\\\\$0"))
            : new MarkupContent(MarkupKind.PLAINTEXT, hover.declaration() + comment);
    return new org.eclipse.lsp4j.Hover(content, range(hover.span()));
  }

  org.eclipse.lsp4j.SignatureHelp signatureHelp(SignatureHelp help) {
    List<SignatureInformation> signatures =
        help.signatures().stream().map(this::signature).toList();
    return new org.eclipse.lsp4j.SignatureHelp(
        signatures,
        help.activeSignature(),
        signatures.get(help.activeSignature()).getActiveParameter());
  }

  private SignatureInformation signature(Signature signature) {
    List<ParameterInformation> parameters = new ArrayList<>();
    for (String text : signature.parameters()) {
      ParameterInformation parameter = new ParameterInformation(text);
      if (takesLabelOffsets) {
        int start = signature.parameterOffset(parameters.size());
        parameter.setLabel(Tuple.two(start, start + text.length()));
      }
      parameters.add(parameter);
    }
    SignatureInformation information = new SignatureInformation(signature.declaration());
    information.setParameters(parameters);
    // The protocol has no negative index, and marks no parameter for one past the last.
    information.setActiveParameter(
        signature.activeParameter() < 0 ? parameters.size() : signature.activeParameter());
    return information;
  }
}
