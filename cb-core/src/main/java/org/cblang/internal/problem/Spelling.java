package org.cblang.internal.problem;

import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  /** No one misspells a longer name by hand. */
  private static final int MAX_LENGTH = 64;

  private Spelling() {}

  /** Returns "did you mean 'x'?" for the nearest candidate, or null if none is near. */
  public static @Nullable String suggest(String name, Iterable<String> candidates) {
    return hint(nearest(name, candidates));
  }

  /** Returns "did you mean 'x'?" for a name, if there is one. */
  public static @Nullable String hint(@Nullable String meant) {
    return meant == null ? null : "did you mean '" + meant + "'?";
  }

  /** Returns the nearest candidate other than the name itself, or null if none is near. */
  public static @Nullable String nearest(String name, Iterable<String> candidates) {
    if (name.length() > MAX_LENGTH) {
      return null;
    }
    String best = null;
    int bestDistance = Math.min(3, name.length() / 3);
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) > bestDistance || candidate.equals(name)) {
        continue;
      }
      int distance = distance(name, 0, candidate, 0, bestDistance);
      if (distance < bestDistance
          || (distance == bestDistance && (best == null || candidate.compareTo(best) < 0))) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return best;
  }

  /**
   * Counts the insertions, deletions, changes and swaps of neighbours from the rest of one word to
   * the rest of another, whatever their case. With at most three allowed, trying each is far
   * cheaper than the usual table.
   *
   * @return more than {@code most} if it takes more
   */
  private static int distance(String a, int from, String b, int to, int most) {
    int i = from;
    int j = to;
    while (same(a, i, b, j)) {
      i++;
      j++;
    }
    int lengths = Math.abs((a.length() - i) - (b.length() - j));
    if (i == a.length() || j == b.length() || lengths > most) {
      return lengths;
    }
    if (most == 0) {
      return 1;
    }
    int rest = distance(a, i + 1, b, j + 1, most - 1);
    rest = Math.min(rest, distance(a, i + 1, b, j, most - 1));
    rest = Math.min(rest, distance(a, i, b, j + 1, most - 1));
    if (same(a, i, b, j + 1) && same(a, i + 1, b, j)) {
      rest = Math.min(rest, distance(a, i + 2, b, j + 2, most - 1));
    }
    return 1 + rest;
  }

  private static boolean same(String a, int i, String b, int j) {
    if (i >= a.length() || j >= b.length()) {
      return false;
    }
    char one = a.charAt(i);
    char other = b.charAt(j);
    return one == other || Character.toLowerCase(one) == Character.toLowerCase(other);
  }
}
