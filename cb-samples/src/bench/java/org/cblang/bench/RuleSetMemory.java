package org.cblang.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.Locale;
import org.cblang.bench.RuleEngine.Order;
import org.cblang.bench.RuleEngine.Rule;

/** Prints the heap and metaspace that each of 10,000 rules holds once it has run. */
public final class RuleSetMemory {
  private static final int RULES = 10_000;

  private RuleSetMemory() {}

  /** Measures the engines that are named, or else all. */
  public static void main(String[] args) throws Exception {
    for (RuleEngine engine : RuleEngine.values()) {
      if (args.length == 0 || List.of(args).contains(engine.name())) {
        // A first set loads the engine's own classes.
        var unused = run(engine, RULES).size();
        long before = used();
        List<Rule> rules = run(engine, RULES);
        System.out.printf(
            Locale.ROOT, "%-14s %6.2f KB%n", engine, (used() - before) / 1024.0 / rules.size());
      }
    }
  }

  private static List<Rule> run(RuleEngine engine, int count) throws Exception {
    List<Rule> rules = engine.compileAll(0, count);
    if (RuleEngine.countAccepting(rules, new Order(4)) == 0) {
      throw new IllegalStateException(engine + " accepts nothing");
    }
    return rules;
  }

  private static long used() {
    System.gc();
    System.gc();
    long bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP || pool.getName().equals("Metaspace")) {
        bytes += pool.getUsage().getUsed();
      }
    }
    return bytes;
  }
}
