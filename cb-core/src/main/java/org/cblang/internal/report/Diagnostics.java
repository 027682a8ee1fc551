package org.cblang.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.diagnostic.Fix;
import org.cblang.diagnostic.Severity;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.Reporter;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.problem.StatementProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.language.Rule;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Where a step of the checker reports problems. A trial gets one that holds them back. */
public final class Diagnostics implements Reporter {
  private final Language language;
  private final Environment environment;
  private final int maxErrors;
  private final DiagnosticSink sink;
  private final @Nullable Held held;
  private int errors;
  private @Nullable Problem silenced;
  private @Nullable Diagnostics adopter;

  public Diagnostics(
      Language language, Environment environment, CompilerLimits limits, DiagnosticSink sink) {
    this(language, environment, limits.maxErrors(), sink, null);
  }

  private Diagnostics(
      Language language,
      Environment environment,
      int maxErrors,
      DiagnosticSink sink,
      @Nullable Held held) {
    this.environment = environment;
    this.language = language;
    this.maxErrors = maxErrors;
    this.sink = sink;
    this.held = held;
  }

  /** Returns diagnostics that no one sees unless they are {@linkplain #adopt adopted}. */
  public Diagnostics trial() {
    Held buffer = new Held();
    return new Diagnostics(language, environment, maxErrors - errors, buffer, buffer);
  }

  /** Reports all that a trial found. */
  public void adopt(Diagnostics trial) {
    for (Diagnostic diagnostic : Objects.requireNonNull(trial.held).diagnostics) {
      sink.report(diagnostic);
    }
    errors += trial.errors;
    trial.adopter = this;
  }

  /** Tells whether what is reported here has come through, and was not just a trial. */
  public boolean isAdopted() {
    return held == null || (adopter != null && adopter.isAdopted());
  }

  /** Notes an error node, which the parser has reported. */
  public void noteSyntaxError() {
    errors = Math.max(errors, 1);
  }

  /** Drops the later reports of a warning, since a slip that has been reported explains them. */
  public void silence(Problem warning) {
    silenced = warning;
  }

  public int errorCount() {
    return errors;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Suggestions cost a pass over all names, which is wasted on errors that no one will see. */
  public boolean wantsSuggestions() {
    return errors < maxErrors;
  }

  @Override
  public void reportWithFix(
      Problem problem, Span span, @Nullable String hint, @Nullable Fix fix, Object... arguments) {
    if (problem.equals(silenced)) {
      return;
    }
    errors += problem.severity() == Severity.ERROR ? 1 : 0;
    if (followsFromDamage(problem, arguments)) {
      return;
    }
    Object[] known = language.isModern() ? TypeNames.asKnown(environment, arguments) : arguments;
    String remedy = hint == null && language.isModern() ? Remedies.of(problem) : null;
    String advice = remedy == null ? hint : Reporter.fill(remedy, known);
    sink.report(Reporter.diagnostic(language.messages(), problem, span, advice, fix, known));
  }

  /** What a value cannot do, it might have inherited from the type that was not found. */
  private static boolean followsFromDamage(Problem problem, Object[] arguments) {
    if (problem instanceof TypeProblem || problem instanceof StatementProblem) {
      for (Object argument : arguments) {
        if (argument instanceof Type type && TypeFacts.isDamaged(type)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns types as a message names them, for one that puts several in an argument. */
  public List<Object> names(Type... types) {
    Object[] all = Arrays.copyOf(types, types.length, Object[].class);
    return List.of(language.isModern() ? TypeNames.asKnown(environment, all) : all);
  }

  /** Reports an unknown name, and offers the nearest candidate for its first place in the span. */
  public void reportMisspelt(
      Problem problem, Span span, String name, Iterable<String> candidates, Object... arguments) {
    String meant = Spelling.nearest(name, candidates);
    int at = meant == null ? -1 : span.text().indexOf(name);
    Fix fix =
        meant == null || at < 0
            ? null
            : Fix.replace(
                new Span(span.source(), span.start() + at, span.start() + at + name.length()),
                meant);
    reportWithFix(problem, span, Spelling.hint(meant), fix, arguments);
  }

  /** Reports valid C# that a rule of the dialect excludes. */
  public void excluded(Rule rule, Span span, String what) {
    Language superset = language.superset();
    unsupported(
        span,
        what,
        superset == null || superset.has(rule) ? null : superset.name() + " allows this");
  }

  /** Reports valid C# that the dialect lacks. */
  public void unsupported(Span span, String what, @Nullable String hint) {
    reportWithHint(TypeProblem.NOT_IN_DIALECT, span, hint, language.name(), what);
  }

  /** Reports something that exists in .NET or in the host, but not for this program. */
  public void absent(Absence absence, Span span, String name) {
    Problem problem = absence.notExposed() ? NameProblem.NOT_EXPOSED : NameProblem.NOT_AVAILABLE;
    reportWithHint(problem, span, absence.hint(), name, language.name());
  }

  /** Lists things for a message, with commas between them. */
  public static String join(List<?> items) {
    String list = items.toString();
    return list.substring(1, list.length() - 1);
  }

  private static final class Held implements DiagnosticSink {
    final List<Diagnostic> diagnostics = new ArrayList<>(0);

    @Override
    public void report(Diagnostic diagnostic) {
      diagnostics.add(diagnostic);
    }
  }
}
