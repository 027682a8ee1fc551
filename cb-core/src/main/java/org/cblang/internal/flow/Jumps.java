package org.cblang.internal.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.bound.Label;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** The jumps of one pass over a function that have not arrived yet. */
final class Jumps {
  /** A {@code return}, with the state in which it leaves. */
  record Exit(Span span, FlowState state) {}

  final List<Exit> exits = new ArrayList<>(0);
  private final Map<Label, FlowState> pending = new HashMap<>(4);

  /** Keeps a state, which the caller must not use again. */
  void add(Label target, FlowState state) {
    state.join(pending.put(target, state));
  }

  /** Returns the state in which jumps reach a label; null if none does. */
  @Nullable FlowState arrive(Label target) {
    return pending.isEmpty() ? null : pending.remove(target);
  }

  /** Takes over the jumps that left a guarded block, by way of its {@code finally} block. */
  void addAll(Jumps guarded, FlowState afterFinally) {
    for (Map.Entry<Label, FlowState> jump : guarded.pending.entrySet()) {
      jump.getValue().passThrough(afterFinally);
      add(jump.getKey(), jump.getValue());
    }
    for (Exit exit : guarded.exits) {
      exit.state.passThrough(afterFinally);
      exits.add(exit);
    }
  }
}
