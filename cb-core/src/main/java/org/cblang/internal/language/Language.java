package org.cblang.internal.language;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.jspecify.annotations.Nullable;

/**
 * A dialect, as the stock parsers and the checker see it. It has no id, so that none can test one.
 * Immutable.
 */
@SuppressWarnings("EnumOrdinal") // Nearly every token and node asks, and a set is much slower.
public final class Language {
  /** What Cb+ has beyond the subset of C# 6 that release 1.0 knew. */
  public static final Set<Feature> MODERN_SYNTAX =
      Collections.unmodifiableSet(EnumSet.range(Feature.PREPROCESSOR_DIRECTIVES, Feature.QUERIES));

  private final String name;
  private final boolean[] features = new boolean[Feature.values().length];
  private final boolean[] rules = new boolean[Rule.values().length];
  private final boolean isModern;
  private final Map<String, String> messages;
  private final String entryMethod;
  private final List<String> entryClasses;
  private final @Nullable Language superset;

  /**
   * Copies the collections.
   *
   * @param name what messages call it, such as "Cb+"
   * @param features the syntax it has
   * @param rules where its meaning departs from C#'s
   * @param messages its own templates, by diagnostic code
   * @param entryMethod the name of the entry point
   * @param entryClasses the classes that may hold the entry point, best first; empty if any may
   * @param superset the dialect that messages point to for what this one lacks
   */
  public Language(
      String name,
      Set<Feature> features,
      Set<Rule> rules,
      Map<String, String> messages,
      String entryMethod,
      List<String> entryClasses,
      @Nullable Language superset) {
    this.name = name;
    for (Feature feature : features) {
      this.features[feature.ordinal()] = true;
    }
    for (Rule rule : rules) {
      this.rules[rule.ordinal()] = true;
    }
    this.isModern = !Collections.disjoint(features, MODERN_SYNTAX);
    this.messages = Map.copyOf(messages);
    this.entryMethod = entryMethod;
    this.entryClasses = List.copyOf(entryClasses);
    this.superset = superset;
  }

  /** Returns a language with the stock messages, whose entry point is any class's {@code Main}. */
  public static Language of(String name, Set<Feature> features, Set<Rule> rules) {
    return new Language(name, features, rules, Map.of(), "Main", List.of(), null);
  }

  public String name() {
    return name;
  }

  public boolean has(Feature feature) {
    return features[feature.ordinal()];
  }

  public boolean has(Rule rule) {
    return rules[rule.ordinal()];
  }

  /** Tells whether it has any of {@link #MODERN_SYNTAX}. */
  public boolean isModern() {
    return isModern;
  }

  public Set<Feature> features() {
    Set<Feature> present = EnumSet.allOf(Feature.class);
    present.removeIf(feature -> !has(feature));
    return present;
  }

  public Set<Rule> rules() {
    Set<Rule> present = EnumSet.allOf(Rule.class);
    present.removeIf(rule -> !has(rule));
    return present;
  }

  public Map<String, String> messages() {
    return messages;
  }

  public String entryMethod() {
    return entryMethod;
  }

  public List<String> entryClasses() {
    return entryClasses;
  }

  public @Nullable Language superset() {
    return superset;
  }
}
