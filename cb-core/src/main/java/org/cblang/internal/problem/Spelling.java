package org.cblang.internal.problem;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  /** No one misspells a longer name by hand, and comparing two takes quadratic time. */
  private static final int MAX_LENGTH = 64;

  private Spelling() {}

  /** Returns "did you mean 'x'?" for the nearest candidate, or null if none is near. */
  public static @Nullable String suggest(String name, Iterable<String> candidates) {
    String nearest = nearest(name, candidates);
    return nearest == null ? null : "did you mean '" + nearest + "'?";
  }

  /** Returns the nearest candidate other than the name itself, or null if none is near. */
  public static @Nullable String nearest(String name, Iterable<String> candidates) {
    if (name.length() > MAX_LENGTH) {
      return null;
    }
    String lower = name.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = Math.min(3, name.length() / 3);
    for (String candidate : candidates) {
      if (candidate.equals(name) || Math.abs(candidate.length() - name.length()) > bestDistance) {
        continue;
      }
      int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
      if (distance < bestDistance
          || (distance == bestDistance && (best == null || candidate.compareTo(best) < 0))) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return best;
  }

  /**
   * Counts the insertions, deletions, changes and swaps of neighbours from one word to the other.
   */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
