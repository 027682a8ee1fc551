package org.cblang.internal.flow;

import java.util.HashMap;
import java.util.Map;
import org.cblang.internal.bound.Label;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.jspecify.annotations.Nullable;

/** What the analyses of a method and of the functions in it share. */
final class Analysis {
  final WorkMeter meter;
  final Slots slots = new Slots();

  /** Whether only reachability is asked for, and nested functions are skipped. */
  final boolean isShallow;

  /** Whether the dialect has C# 12's rules, which prove more than the first ones did. */
  final boolean isModern;

  final boolean ignoresConstants;

  private Layout.@Nullable Cache layouts;
  private @Nullable Map<MethodInfo, LocalFunctions.Summary> summaries;
  private @Nullable Map<Label, FlowState> backwardJumps;

  /** Whether only reading an unassigned variable can make an expression matter. */
  final boolean isPlain;

  Analysis(Language language, WorkMeter meter, boolean isShallow, boolean isPlain) {
    this.isPlain = isPlain;
    this.meter = meter;
    this.isShallow = isShallow;
    this.isModern = language.has(Feature.PATTERNS);
    this.ignoresConstants = language.has(Rule.LITERAL_REACHABILITY);
  }

  Layout layoutOf(Variable variable) {
    if (!Layout.hasParts(variable.type())) {
      return Layout.WHOLE;
    }
    layouts = layouts != null ? layouts : new Layout.Cache(meter);
    return layouts.of(variable);
  }

  Map<MethodInfo, LocalFunctions.Summary> summaries() {
    summaries = summaries != null ? summaries : new HashMap<>();
    return summaries;
  }

  /** Returns the states in which earlier passes jumped back to labels. They only ever grow. */
  Map<Label, FlowState> backwardJumps() {
    backwardJumps = backwardJumps != null ? backwardJumps : new HashMap<>();
    return backwardJumps;
  }
}
