package org.cblang.play;

import com.google.common.base.Ascii;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cblang.CbCompiler;
import org.cblang.Compilation;
import org.cblang.Dialect;
import org.cblang.editor.Editor;
import org.cblang.jvm.Limits;
import org.cblang.phase.CompilerLimits;
import org.cblang.samples.Order;
import org.cblang.samples.PricingRule;
import org.cblang.samples.View;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/** Answers the page's requests. Thread-safe. */
final class Playground {
  static final String RULE = "rule";
  static final String PARAMETER = "order";

  private static final Duration COMPILE_TIMEOUT = Duration.ofSeconds(10);
  private static final int MAX_LISTING_CHARS = 1_000_000;

  private final Map<String, CbCompiler> compilers = new HashMap<>();

  Playground() {
    CbCompiler.Builder guarded =
        CbCompiler.builder()
            .limits(Limits.untrusted())
            .compilerLimits(CompilerLimits.defaults().withTimeout(COMPILE_TIMEOUT));
    for (Dialect dialect : Dialect.all()) {
      compilers.put(dialect.id(), guarded.dialect(dialect).build());
    }
    compilers.put(RULE, guarded.dialect(Dialect.CB_PLUS).exposeModel(Order.class).build());
  }

  /** Returns what to send as JSON; null if there is nothing to say. */
  @Nullable Object answer(String action, @Nullable Request given) {
    Request request = Request.required(given, "body");
    CbCompiler compiler = Request.required(compilers.get(request.language()), "language");
    boolean isRule = RULE.equals(request.language());
    Editor editor =
        isRule ? compiler.snippetEditor(PricingRule.class, PARAMETER) : compiler.editor();
    Source source = request.source();
    int offset = request.offsetIn(source);
    return switch (action) {
      case "check" -> editor.diagnostics(source).stream().map(Replies.Problem::of).toList();
      case "complete" -> Replies.Offer.of(editor.complete(source, offset));
      case "hover" -> editor.hover(source, offset).map(Replies.Meaning::of).orElse(null);
      case "signature" -> editor.signatureHelp(source, offset).map(Replies.Call::of).orElse(null);
      case "definition" -> editor.definition(source, offset).map(Replies.Range::of).orElse(null);
      case "view" -> {
        View view = Request.required(request.view(), "view");
        Compilation done =
            isRule
                ? compiler.compileSnippet(PricingRule.class, source, PARAMETER)
                : compiler.compileThrough(view.phase(), source);
        yield view.of(done)
            .map(text -> Ascii.truncate(text, MAX_LISTING_CHARS, "\n..."))
            .orElse(null);
      }
      case "run" ->
          isRule
              ? Run.ofRule(compiler, source, request.checkedOrder())
              : Run.ofProgram(compiler, source, Objects.requireNonNullElse(request.input(), ""));
      default -> throw new Request.Invalid("There is no such action.");
    };
  }
}
