package org.cblang.internal.declare.sources;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.declare.scope.TypeResolver;
import org.cblang.internal.declare.scope.TypeTable;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.Reporter;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Resolver;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What the declaring steps have found so far, and what they all need. */
public final class ProgramSource implements Reporter {
  private static final int UNITS_PER_ERROR = 500;

  public final Resolver resolver;
  public final Environment environment;
  public final CompilerLimits limits;
  public final Diagnostics diagnostics;
  public final TypeTable table;
  public final TypeResolver types;

  /** Every type, in source order. */
  public final Map<ProgramClass, TypeSource> classes = new LinkedHashMap<>();

  public final Map<FieldInfo, FieldSource> constants = new LinkedHashMap<>();

  /** The names of all required members so far, which spares other names a search of ancestors. */
  private final Set<String> requiredNames = new HashSet<>();

  public final List<DefaultSource> defaults = new ArrayList<>();
  public final List<AttributeSource> attributes = new ArrayList<>();

  /** The shared code that the program may use. It is complete, and other threads read it too. */
  private final @Nullable ProgramSource shared;

  public ProgramSource(
      Resolver resolver,
      CompilerLimits limits,
      Diagnostics diagnostics,
      @Nullable ProgramSource shared) {
    this.shared = shared;
    this.table = new TypeTable(shared == null ? null : shared.table);
    this.resolver = resolver;
    this.environment = resolver.environment;
    this.limits = limits;
    this.diagnostics = diagnostics;
    this.types = new TypeResolver(resolver, table);
  }

  public boolean has(Rule rule) {
    return resolver.language.has(rule);
  }

  public boolean has(Feature feature) {
    return resolver.language.has(feature);
  }

  /** Returns the declaration of a type, if the program or its shared code has it. */
  public @Nullable TypeSource sourceOf(@Nullable Type type) {
    ProgramClass symbol = ProgramClass.of(type);
    TypeSource own = symbol == null ? null : classes.get(symbol);
    return own == null && shared != null ? shared.sourceOf(type) : own;
  }

  public void addRequiredName(String name) {
    requiredNames.add(name);
  }

  public boolean isRequiredName(String name) {
    return requiredNames.contains(name) || (shared != null && shared.isRequiredName(name));
  }

  /** Every class can lack every member of its parent, so errors past those shown are charged. */
  @Override
  public void reportWithFix(
      Problem problem, Span span, @Nullable String hint, @Nullable Fix fix, Object... arguments) {
    if (!diagnostics.wantsSuggestions()) {
      charge(UNITS_PER_ERROR, span);
    }
    diagnostics.reportWithFix(problem, span, hint, fix, arguments);
  }

  public void charge(long units, Span span) {
    resolver.meter.charge(units, span);
  }
}
