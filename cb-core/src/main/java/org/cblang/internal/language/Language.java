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
 *
 * @param name what messages call it, such as "Cb+"
 * @param features the syntax it has
 * @param rules where its meaning departs from C#'s
 * @param messages its own templates, by diagnostic code
 * @param entryMethod the name of the entry point
 * @param entryClasses the classes that may hold the entry point, best first; empty if any may
 * @param superset the dialect that messages point to for what this one lacks
 */
public record Language(
    String name,
    Set<Feature> features,
    Set<Rule> rules,
    Map<String, String> messages,
    String entryMethod,
    List<String> entryClasses,
    @Nullable Language superset) {

  /** What Cb+ has beyond the subset of C# 6 that release 1.0 knew. */
  public static final Set<Feature> MODERN_SYNTAX =
      Collections.unmodifiableSet(EnumSet.range(Feature.PREPROCESSOR_DIRECTIVES, Feature.QUERIES));

  /** Copies the collections. */
  public Language {
    features =
        features.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(features));
    rules = rules.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(rules));
    messages = Map.copyOf(messages);
    entryClasses = List.copyOf(entryClasses);
  }

  /** Returns a language with the stock messages, whose entry point is any class's {@code Main}. */
  public static Language of(String name, Set<Feature> features, Set<Rule> rules) {
    return new Language(name, features, rules, Map.of(), "Main", List.of(), null);
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public boolean has(Rule rule) {
    return rules.contains(rule);
  }
}
