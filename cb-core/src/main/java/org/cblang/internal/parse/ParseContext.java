package org.cblang.internal.parse;

import java.util.BitSet;
import java.util.List;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Statement;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.diagnostic.Fix;
import org.cblang.diagnostic.Severity;
import org.cblang.internal.language.Language;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.Reporter;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.language.Feature;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** One run of a parser: the source, its dialect, and the way to report what is wrong with it. */
public final class ParseContext implements Reporter {

  public final Source source;
  public final Language language;
  public final CompilerLimits limits;
  final WorkMeter meter;

  /** Whether the dialect has any of the modern syntax, and so is taken for C# by its authors. */
  public final boolean isModern;

  /** Whether an editor is at work; see {@link EditorSink}. */
  public final boolean keepsBrokenTrees;

  private final DiagnosticSink sink;

  private final BitSet garbledLines = new BitSet();
  private int errors;
  private boolean omissionsMuted;

  ParseContext(Source source, Language language, CompilerLimits limits, DiagnosticSink sink) {

    this.source = source;
    this.language = language;
    this.limits = limits;
    this.meter = WorkMeter.of(sink, limits, source);

    this.sink = sink;
    this.keepsBrokenTrees = sink instanceof EditorSink;
    this.isModern = language.isModern();
  }

  public boolean has(Feature feature) {
    return language.has(feature);
  }

  void scanned(Tokens tokens, Vocabulary vocabulary) {
    if (keepsBrokenTrees) {
      ((EditorSink) sink).scanned(tokens, vocabulary);
    }
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  public Span span(int start, int end) {
    return new Span(source, start, end);
  }

  public Span wholeSource() {
    return span(0, source.text().length());
  }

  /** Returns the tree of a source that was given up, which the checker keeps quiet about. */
  public CompilationUnit abandonedUnit() {
    Span span = wholeSource();
    List<Statement> snippet = has(Feature.SNIPPETS) ? List.of(new ErrorStatement(span)) : List.of();
    return new CompilationUnit(span, List.of(), List.of(new ErrorMember(span)), snippet);
  }

  /** Reports a problem, and gives up the source once there are more than anyone will be shown. */
  @Override
  public void reportWithFix(
      Problem problem, Span span, @Nullable String hint, @Nullable Fix fix, Object... arguments) {
    if (garbledLines.get(span.line())) {
      return;
    }
    sink.report(Reporter.diagnostic(language.messages(), problem, span, hint, fix, arguments));
    if (problem.severity() == Severity.ERROR
        && ++errors > limits.maxErrors()
        && !keepsBrokenTrees) {
      throw new AbandonedSource();
    }
  }

  /**
   * Reports an unclosed literal. Quotes may pair up wrongly all over its line, so that is hushed.
   */
  public void reportUnclosed(Span span, @Nullable String hint, String what) {
    reportGarbled(SyntaxProblem.UNCLOSED_LITERAL, span, hint, what);
  }

  /** Reports a problem that explains any other on its line, which is hushed from now on. */
  public void reportGarbled(
      Problem problem, Span span, @Nullable String hint, Object... arguments) {
    reportWithHint(problem, span, hint, arguments);
    garbledLines.set(span.line());
  }

  /** Tells whether a fault that has been reported may have swallowed a brace. */
  boolean hasGarbledLines() {
    return !garbledLines.isEmpty();
  }

  /** Reports syntax that no dialect has: "Cb has no {@code what}". */
  public void omitted(Span span, String what) {
    report(SyntaxProblem.OMITTED, span, language.name(), what);
  }

  /** Reports "Cb has no {@code what}" unless the dialect has the feature. */
  public void allowIf(Feature feature, Span span, String what) {
    gate(feature, SyntaxProblem.OMITTED, span, what, " has this");
  }

  /** Reports "Cb requires {@code what}" unless the dialect has the feature that waives it. */
  public void requireUnless(Feature waiver, Span span, String what) {
    gate(waiver, SyntaxProblem.REQUIRED, span, what, " does not require this");
  }

  /** Keeps quiet about the parts of a construct that has been refused as a whole. */
  public void muteOmissions(boolean muted) {
    omissionsMuted = muted;
  }

  private void gate(Feature feature, Problem problem, Span span, String what, String hint) {
    if (has(feature) || omissionsMuted) {
      return;
    }
    reportWithHint(problem, span, supersetHint(feature, hint), language.name(), what);
  }

  /** Returns "Cb+ has this", if the dialect points to one that has the feature. */
  public @Nullable String supersetHint(@Nullable Feature feature) {
    return feature == null ? null : supersetHint(feature, " has this");
  }

  private @Nullable String supersetHint(Feature feature, String predicate) {
    Language superset = language.superset();
    return superset != null && superset.has(feature) ? superset.name() + predicate : null;
  }
}
