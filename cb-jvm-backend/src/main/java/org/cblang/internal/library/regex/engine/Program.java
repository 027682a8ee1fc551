package org.cblang.internal.library.regex.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.cblang.internal.library.regex.syntax.GroupTable;
import org.cblang.internal.library.regex.syntax.Node;
import org.cblang.internal.library.regex.syntax.PatternParser;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** A compiled pattern. It is immutable and belongs to no script, so all share it. */
public final class Program {
  /** The patterns in the cache have at most this many characters, which is a few megabytes. */
  private static final int CACHED_CHARACTERS = 1 << 16;

  private static final int CHARACTERS_PER_ENTRY = 8;
  private static final int PROGRAM_BYTES = 512;

  /** Each entry leads to those of the same pattern with other options. */
  private static final Map<String, Program> CACHE = new ConcurrentHashMap<>();

  private static final AtomicInteger CACHE_WEIGHT = new AtomicInteger();

  private final int options;
  private final @Nullable Program withOtherOptions;
  final GroupTable groups;
  final boolean hasReferences;
  final Instruction entry;
  final Instruction[] instructions;
  final int registers;

  /** The first instruction that does more than open a group. */
  final Instruction lead;

  /**
   * Whether the pattern starts with a run of some set. After a failure, no match can start later in
   * the same run, since it would only try again what has failed.
   */
  final boolean skipsFailedRuns;

  /** What a test of one character may cost, which subtractions of subtractions make more. */
  final int testCost;

  private Program(Budget budget, String pattern, int options, @Nullable Program withOtherOptions) {
    budget.allocate(PROGRAM_BYTES);
    PatternParser.Parsed parsed = PatternParser.parse(budget, pattern, options);
    PatternCompiler compiler = new PatternCompiler(budget);
    this.options = options;
    this.withOtherOptions = withOtherOptions;
    groups = parsed.groups();
    hasReferences = parsed.hasReferences();
    entry = compiler.compile(parsed.root());
    instructions = compiler.instructions();
    registers = compiler.registers();
    Instruction first = entry;
    while (first.operation == Instruction.OPEN) {
      first = first.next;
    }
    lead = first;
    skipsFailedRuns =
        !hasReferences && lead.operation == Instruction.TAKE_MOST && lead.max == Node.UNBOUNDED;
    int deepest = 1;
    for (Instruction instruction : instructions) {
      deepest = instruction.set == null ? deepest : Math.max(deepest, instruction.set.depth());
    }
    testCost = deepest;
  }

  public static Program of(Budget budget, String pattern, int options) {
    Costs.compare(budget, pattern);
    Program known = CACHE.get(pattern);
    for (Program program = known; program != null; program = program.withOtherOptions) {
      if (program.options == options) {
        return program;
      }
    }
    Program made = new Program(budget, pattern, options, known);
    if (pattern.length() <= CACHED_CHARACTERS / 4) {
      if (CACHE_WEIGHT.addAndGet(pattern.length() + CHARACTERS_PER_ENTRY) > CACHED_CHARACTERS) {
        CACHE_WEIGHT.set(0);
        CACHE.clear();
      } else {
        CACHE.put(pattern, made);
      }
    }
    return made;
  }

  public GroupTable groups() {
    return groups;
  }
}
