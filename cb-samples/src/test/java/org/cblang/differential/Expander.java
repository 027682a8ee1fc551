package org.cblang.differential;

import com.google.common.base.Splitter;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Fills the holes of a production at random, keeping track of what is in scope. */
final class Expander {
  private static final String GUARD_END = " => ";
  private static final Splitter AT_HOLES = Splitter.on('`');
  private static final Pattern FRESH_NAME = Pattern.compile("\\$([a-z])");

  // The chance of taking a rule's leaf form, by depth. The final 1 bounds a program's size.
  private static final double[] STATEMENT_LEAF_CHANCE = {0.4, 0.6, 0.85, 1};
  private static final double[] EXPRESSION_LEAF_CHANCE = {0.15, 0.55, 0.85, 1};

  private final SplittableRandom random;
  private Map<String, List<String>> rules;
  private int statementDepth;
  private int expressionDepth;
  private int names;

  Expander(ListMultimap<String, String> grammar, SplittableRandom random) {
    this.rules = new HashMap<>(Multimaps.asMap(grammar));
    this.random = random;
  }

  /** Adds an alternative to a rule, until the production being expanded (if any) ends. */
  void add(String rule, String alternative) {
    List<String> alternatives = new ArrayList<>(rules.getOrDefault(rule, List.of()));
    alternatives.add(alternative);
    rules = new HashMap<>(rules);
    rules.put(rule, alternatives);
  }

  String expand(String production) {
    Map<String, List<String>> outerRules = rules;
    StringBuilder text = new StringBuilder();
    boolean isHole = false;
    for (String part : AT_HOLES.split(withFreshNames(production))) {
      text.append(isHole ? fill(part) : part);
      isHole = !isHole;
    }
    rules = outerRules;
    return text.toString();
  }

  private String withFreshNames(String production) {
    return production.contains("$")
        ? FRESH_NAME.matcher(production).replaceAll("$1_" + names++)
        : production;
  }

  private String fill(String hole) {
    if (hole.startsWith("+")) {
      List<String> parts = Splitter.on(' ').limit(2).splitToList(hole.substring(1));
      add(parts.get(0), parts.size() == 2 ? parts.get(1) : "");
      return "";
    }
    if (hole.startsWith("-")) {
      rules = new HashMap<>(rules);
      rules.remove(hole.substring(1));
      return "";
    }
    if (hole.equals("statement")) {
      String text = chooseOrLeaf(hole, STATEMENT_LEAF_CHANCE[statementDepth++]);
      statementDepth--;
      return "\n" + "  ".repeat(statementDepth + 2) + text;
    }
    if (rules.containsKey(hole + ".leaf")) {
      String text = chooseOrLeaf(hole, EXPRESSION_LEAF_CHANCE[expressionDepth++]);
      expressionDepth--;
      return text;
    }
    return choose(hole);
  }

  private String chooseOrLeaf(String rule, double leafChance) {
    return choose(random.nextDouble() < leafChance ? rule + ".leaf" : rule);
  }

  private String choose(String rule) {
    List<String> candidates = new ArrayList<>(rules.getOrDefault(rule, List.of()));
    while (!candidates.isEmpty()) {
      String production = candidates.remove(random.nextInt(candidates.size()));
      int arrow = production.indexOf(GUARD_END);
      if (arrow < 0) {
        return expand(production);
      }
      if (rules
          .keySet()
          .containsAll(Splitter.on(' ').splitToList(production.substring(0, arrow)))) {
        return expand(production.substring(arrow + GUARD_END.length()));
      }
    }
    throw new IllegalStateException("The grammar has no usable alternative for " + rule);
  }
}
