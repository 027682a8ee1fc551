package org.cblang.internal.script;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.internal.pipeline.Outcome;
import org.cblang.internal.script.ValueType.Reading;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/** A source, which is compiled once for each set of types that its bindings come to have. */
final class Script extends CompiledScript {
  /** Data may have ever new shapes. Past so many, all are forgotten, and compiled as they recur. */
  private static final int MAX_SHAPES = 256;

  /** What came of compiling for some types: a variant, or else the errors. */
  record Attempt(
      @Nullable Variant variant, List<Diagnostic> diagnostics, @Nullable Diagnostic firstError) {}

  final Compiler compiler;
  final Source source;
  final Limits limits;
  final boolean asModel;
  private final Engine engine;
  private volatile String @Nullable [] words;
  private final Map<Map<String, ValueType>, Attempt> attempts = new ConcurrentHashMap<>();

  /** What {@code compile} made when names are not late. It serves whatever values fit it. */
  private @Nullable Variant first;

  private boolean bindsLate;

  Script(Engine engine, Source source, Limits limits, boolean asModel) {
    this.engine = engine;
    this.compiler = engine.compiler;
    this.source = source;
    this.limits = limits;
    this.asModel = asModel;
  }

  @Override
  public Engine getEngine() {
    return engine;
  }

  @Override
  public @Nullable Object eval(ScriptContext context) throws ScriptException {
    Bound bound = boundIn(context);
    return engine.run(variantFor(bound), bound);
  }

  Bound boundIn(ScriptContext context) {
    if (Bound.isEmpty(context)) {
      return new Bound(context, new String[0]);
    }
    String[] names = words;
    if (names == null) {
      names = Bound.wordsOf(source.text());
      words = names;
    }
    return new Bound(context, names);
  }

  /** Does what {@code Compilable.compile} asks: finds the errors that can be found now. */
  Script prepare(ScriptContext context, boolean late) throws ScriptException {
    bindsLate = late;
    Bound bound = boundIn(context);
    Attempt attempt = attempt(bound);
    if (attempt.variant == null && !(late && Advice.mayWaitForBindings(this, attempt, bound))) {
      throw Advice.failure(this, attempt, /* isEarly= */ true);
    }
    first = late ? null : attempt.variant;
    return this;
  }

  Variant variantFor(Bound bound) throws ScriptException {
    Variant early = first;
    if (early != null && !asModel && bound.fit(early.needed)) {
      return early;
    }
    Attempt attempt = attempt(bound);
    if (attempt.variant != null) {
      return attempt.variant;
    }
    if (early != null && !asModel) {
      // It fails only if it reads a binding that does not fit.
      return early;
    }
    throw Advice.failure(this, attempt, /* isEarly= */ false);
  }

  private Attempt attempt(Bound bound) throws ScriptException {
    Map<String, ValueType> types = bound.types(asModel);
    Attempt known = attempts.get(types);
    return known != null ? known : attemptOnce(types, bound);
  }

  private synchronized Attempt attemptOnce(Map<String, ValueType> types, Bound bound)
      throws ScriptException {
    Attempt attempt = attempts.get(types);
    if (attempt == null) {
      attempt = compile(types, asModel);
      if (attempt.variant == null
          && !asModel
          && Advice.lacksMember(attempt)
          && compile(bound.types(true), true).variant != null) {
        attempt = new Attempt(null, Advice.offeringModel(attempt.diagnostics), attempt.firstError);
      }
      if (attempts.size() == MAX_SHAPES) {
        attempts.clear();
      }
      attempts.put(types, attempt);
    }
    return attempt;
  }

  /** The errors are those of the first reading. */
  private Attempt compile(Map<String, ValueType> types, boolean model) throws ScriptException {
    List<Map<String, Type>> tried = new ArrayList<>();
    Outcome failed = null;
    for (Reading reading : Reading.values()) {
      Variant earlier =
          reading == Reading.DYNAMIC && (model || bindsLate) && model == asModel
              ? earlierFor(types)
              : null;
      if (earlier != null) {
        return new Attempt(earlier, List.of(), null);
      }
      Map<String, Type> declared = new HashMap<>();
      for (Map.Entry<String, ValueType> type : types.entrySet()) {
        declared.put(type.getKey(), type.getValue().as(reading));
      }
      boolean isAllowed =
          reading == Reading.EXACT || model || (bindsLate && reading == Reading.DYNAMIC);
      if (isAllowed && !tried.contains(declared)) {
        tried.add(declared);
        Outcome outcome = compiler.compile(source, declared, model, limits);
        if (outcome.firstError() == null) {
          return new Attempt(new Variant(this, outcome, declared, model, limits), List.of(), null);
        }
        failed = failed == null ? outcome : failed;
      }
    }
    return new Attempt(null, Objects.requireNonNull(failed).diagnostics(), failed.firstError());
  }

  /** Null and an empty list say nothing of their types, but earlier values of the binding did. */
  private @Nullable Variant earlierFor(Map<String, ValueType> types) {
    for (Attempt attempt : attempts.values()) {
      Variant variant = attempt.variant;
      boolean fits = variant != null && types.keySet().equals(variant.types.keySet());
      for (Map.Entry<String, ValueType> type : types.entrySet()) {
        fits =
            fits
                && type.getValue()
                    .fits(
                        Objects.requireNonNull(
                            Objects.requireNonNull(variant).types.get(type.getKey())));
      }
      if (fits) {
        return variant;
      }
    }
    return null;
  }
}
