package org.cblang.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.Statement;
import org.cblang.editor.Signature;
import org.cblang.editor.SignatureHelp;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.Overloaded;
import org.cblang.internal.editor.names.Functions;
import org.cblang.internal.editor.names.Overload;
import org.cblang.internal.editor.text.Brackets;
import org.cblang.internal.editor.text.Draft;
import org.cblang.internal.editor.text.ParsedText;
import org.cblang.internal.editor.text.RepairedText;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.parse.HalfTyped;
import org.cblang.internal.parse.Token;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.types.MemberNames;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Finds the call whose arguments hold the cursor, and which of its methods fits them best. */
final class CallFinder implements BindingListener {
  private final ParsedText text;

  /** The brackets around the cursor, innermost first, up to the first brace. */
  private final List<Brackets.Pair> around = new ArrayList<>();

  private final int cursorToken;
  private final Span place;
  private int level = Integer.MAX_VALUE;
  private @Nullable Span span;
  private @Nullable SignatureHelp help;
  private List<Overload> overloads = List.of();

  private CallFinder(Draft draft, RepairedText repaired) {
    text = repaired.parsed();
    cursorToken = draft.token();
    place = draft.wordIn(repaired);
    for (Brackets.Pair pair : draft.brackets()) {
      if (draft.parsed().kind(pair.open()) == Token.OPEN_BRACE) {
        break;
      }
      around.add(pair);
    }
  }

  static @Nullable SignatureHelp find(Question question, Source source, int offset) {
    Draft draft = draftAt(question, source, offset);
    RepairedText repaired = draft == null ? null : draft.repair();
    if (draft == null || repaired == null) {
      return null;
    }
    CallFinder finder = new CallFinder(draft, repaired);
    if (!finder.around.isEmpty()) {
      question.bind(question.declare(repaired, finder), finder.place, finder);
    }
    return finder.help;
  }

  /**
   * Chooses a token of the cursor's argument to repair the text after, and makes one if it has
   * none.
   */
  private static @Nullable Draft draftAt(Question question, Source source, int offset) {
    ParsedText text = question.texts.read(source);
    int next = text.tokenAt(offset);
    int token = text.start(next) < offset ? next : next - 1;
    Token kind = text.kind(token);
    if (token < 0) {
      return null;
    } else if (kind == Token.INVALID) {
      return Draft.replacing(question.texts, source, text.start(token), text.end(token));

    } else if (kind != Token.OPEN_PAREN && kind != Token.COMMA && kind != Token.DOT) {
      return Draft.keeping(question.texts, text, text.start(token), text.end(token));
    }
    Token following = text.kind(next);
    boolean isMissing =
        following == Token.CLOSE_PAREN
            || following == Token.COMMA
            || following == Token.END
            || HalfTyped.endsStatement(following)
            || source.lineOf(text.start(next)) > source.lineOf(offset);
    return isMissing
        ? Draft.replacing(question.texts, source, text.end(token), text.end(token))
        : Draft.keeping(question.texts, text, text.start(next), text.end(next));
  }

  @Override
  public boolean needs(Statement statement) {
    return Relevance.matters(statement, place);
  }

  @Override
  public void call(
      Binder binder, Span whole, Span callee, Overloaded group, List<Argument> arguments) {
    int own = levelOf(whole, callee.end());
    if (own >= 0) {
      // A host's function is called by another name than its method has.
      String name = MemberNames.isIdentifier(callee.text()) ? callee.text() : group.name();
      describe(binder, whole, own, name, new OpenCall(binder, group, arguments));
    }
  }

  @Override
  public void construction(
      Binder binder, Span whole, List<MethodInstance> constructors, List<Argument> arguments) {
    int own = levelOf(whole, whole.start());
    if (own >= 0) {
      describe(binder, whole, own, "", new OpenCall(binder, constructors, arguments));
    }
  }

  /** Returns which of the brackets around the cursor are a call's own; -1 if none are. */
  private int levelOf(Span whole, int calleeEnd) {
    for (int i = around.size() - 1; i >= 0 && whole.source().equals(text.source); i--) {
      int open = around.get(i).open();
      if (text.start(open) >= calleeEnd) {
        return text.start(open) < whole.end() && text.kind(open) == Token.OPEN_PAREN ? i : -1;
      }
    }
    return -1;
  }

  private void describe(Binder binder, Span whole, int own, String name, OpenCall call) {
    int index = argumentIndex(around.get(own).open(), call.arguments);
    if (index < call.arguments.size()) {
      // The call at the cursor may be inside this argument.
      call.bindLambda(index);
    }
    if (own > level || call.overloads.isEmpty()) {
      return;
    }
    String label = index < call.arguments.size() ? call.arguments.get(index).name() : null;
    List<Signature> signatures = new ArrayList<>();
    int active = 0;
    int bestScore = -1;
    for (Overload overload : call.overloads) {
      int parameter = parameterFor(overload.parameters(), index, label);
      int score = (parameter >= 0 ? 8 : 0) + call.fit(overload, index);
      if (score > bestScore) {
        bestScore = score;
        active = signatures.size();
      }
      signatures.add(
          new Answers.Method(
              overload.head(name, Functions.of(binder)),
              List.copyOf(overload.spelledParameters()),
              parameter));
    }
    level = own;
    span = whole;
    overloads = call.overloads;
    help = new Answers.Call(List.copyOf(signatures), active);
  }

  /** Counts the commas before the cursor that are between a call's arguments. */
  private int argumentIndex(int open, List<Argument> arguments) {
    int index = 0;
    for (int token = open + 1; token < cursorToken && index < arguments.size(); token++) {
      if (text.kind(token) == Token.COMMA
          && text.start(token) >= arguments.get(index).written().end()) {
        index++;
      }
    }
    return index;
  }

  private static int parameterFor(
      List<ParameterInfo> parameters, int index, @Nullable String label) {
    for (int i = 0; i < parameters.size(); i++) {
      ParameterInfo parameter = parameters.get(i);
      if (label != null
          ? parameter.name().equals(label)
          : i == index || (i < index && parameter.isParams())) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public void chosen(Binder binder, Span whole, MethodInstance method) {
    for (int i = 0; help != null && whole.equals(span) && i < overloads.size(); i++) {
      if (overloads.get(i).method().method() == method.method()) {
        help = new Answers.Call(help.signatures(), i);
      }
    }
  }
}
