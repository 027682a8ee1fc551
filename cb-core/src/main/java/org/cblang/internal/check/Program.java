package org.cblang.internal.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.host.Environment;
import org.cblang.internal.language.Language;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.Reporter;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.ir.IrExpression;
import org.cblang.language.Rule;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Span;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What every step knows about the program being checked, and the steps' shared services. */
final class Program {
  final Language language;
  final Environment environment;
  final CompilerLimits limits;
  final TypeResolver types = new TypeResolver(this);
  final MemberLookup members = new MemberLookup(this);
  final Conversions conversions = new Conversions(this);
  final Overloads overloads = new Overloads(this);
  final UnsignedValues unsigned = new UnsignedValues(this);

  final SupportClass support = new SupportClass(this);
  final NamedConstants constants = new NamedConstants(this);

  /** Every class, in source order. */
  final Map<ClassSymbol, SourceClass> classes = new LinkedHashMap<>();

  final Map<String, SourceClass> topLevelClasses = new HashMap<>();

  /** Holds the functions and statements outside any class. */
  @Nullable SourceClass functions;

  /** Whether a top-level declaration was unreadable, so that an unknown name may be its fault. */
  boolean damaged;

  private final Reporter reporter;
  private int errors;

  Program(Language language, Environment environment, CompilerLimits limits, DiagnosticSink sink) {
    this.language = language;
    this.environment = environment;
    this.limits = limits;
    this.reporter = new Reporter(language.messages(), sink);
  }

  boolean has(Rule rule) {
    return language.has(rule);
  }

  /** Returns the declaration of a type, if the program has it. */
  @Nullable SourceClass sourceOf(@Nullable Type type) {
    return type instanceof ClassType named ? classes.get(named.symbol()) : null;
  }

  /** Reports a problem, and returns a stand-in for the expression that has it. */
  IrExpression error(Problem problem, Span span, Object... arguments) {
    return errorWithHint(problem, span, null, arguments);
  }

  IrExpression errorWithHint(
      Problem problem, Span span, @Nullable String hint, Object... arguments) {
    errors++;
    reporter.reportWithHint(problem, span, hint, arguments);
    return Ir.error(span);
  }

  /** Reports valid C# that a rule of the dialect excludes. */
  IrExpression excluded(Rule rule, Span span, String what) {
    Language superset = language.superset();
    String hint = superset == null || superset.has(rule) ? null : superset.name() + " allows this";
    return errorWithHint(TypeProblem.NOT_IN_DIALECT, span, hint, language.name(), what);
  }

  /** Reports valid C# that no dialect has. */
  IrExpression unsupported(Span span, String what, @Nullable String hint) {
    return errorWithHint(TypeProblem.NOT_IN_DIALECT, span, hint, language.name(), what);
  }

  /** Reports something that exists in .NET or in the host, but not for this program. */
  IrExpression absent(Environment.Absence absence, Span span, String name) {
    Problem problem = absence.notExposed() ? NameProblem.NOT_EXPOSED : NameProblem.NOT_AVAILABLE;
    return errorWithHint(problem, span, absence.hint(), name, language.name());
  }

  /** Suggestions cost a pass over all names, which is wasted on errors that no one will see. */
  boolean wantsSuggestions() {
    return errors < limits.maxErrors();
  }
}
