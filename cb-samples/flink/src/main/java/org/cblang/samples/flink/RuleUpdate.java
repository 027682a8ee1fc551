package org.cblang.samples.flink;

import org.cblang.SerializableHook;
import org.cblang.source.Source;

/** A new rule for the orders from a time on. A rule is stored as its source. */
public record RuleUpdate(long from, String name, String text) {
  SerializableHook<Pricing.Rule> hook() {
    return SerializableHook.of(Pricing.class, Source.of(name, text));
  }
}
