package org.cblang.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Reads the productions of {@code .grammar} resources; {@code cb.grammar} explains the notation.
 */
final class Grammar {
  private Grammar() {}

  /** Returns the alternatives of each rule. Later resources add to the rules of earlier ones. */
  static ImmutableListMultimap<String, String> read(String... resources) {
    ImmutableListMultimap.Builder<String, String> rules = ImmutableListMultimap.builder();
    for (String resource : resources) {
      String rule = "";
      for (String line : resource(resource).replaceAll("\\\\\n +", "").lines().toList()) {
        if (line.startsWith(" ")) {
          rules.put(rule, line.strip());
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          List<String> parts = Splitter.on(':').limit(2).trimResults().splitToList(line);
          rule = parts.get(0);
          rules.putAll(rule, Splitter.on(' ').omitEmptyStrings().split(parts.get(1)));
        }
      }
    }
    return rules.build();
  }

  static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(Grammar.class, name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
