package org.cblang.internal.parse;

import java.util.Collections;
import org.cblang.internal.language.Language;
import org.cblang.language.Feature;

/** A dialect's features by ordinal, since the parser asks at nearly every token. Immutable. */
@SuppressWarnings(
    "EnumOrdinal") // A large EnumSet behind an unmodifiable view is several times slower.
final class FeatureTable {
  final boolean isModern;
  private final boolean[] features = new boolean[Feature.values().length];

  FeatureTable(Language language) {
    isModern = !Collections.disjoint(language.features(), Language.MODERN_SYNTAX);
    for (Feature feature : language.features()) {
      features[feature.ordinal()] = true;
    }
  }

  boolean has(Feature feature) {
    return features[feature.ordinal()];
  }
}
