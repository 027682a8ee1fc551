package org.cblang.internal.library.hashing;

import java.util.SplittableRandom;
import org.cblang.internal.library.core.Values;
import org.jspecify.annotations.Nullable;

/** Hashes under a secret seed, for keys whose Java hash codes are easily made to collide. */
final class SecretHash {
  private static final long SEED = new SplittableRandom().nextLong();
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private SecretHash() {}

  static boolean covers(@Nullable Object key) {
    return key instanceof String
        || key instanceof Long
        || (key instanceof Double && !Values.isZero(key));
  }

  static int of(Object key) {
    if (key instanceof String text) {
      long hash = SEED;
      for (int i = 0; i < text.length(); i++) {
        hash = mix(hash + text.charAt(i));
      }
      return (int) hash;
    }
    return ofBits(key instanceof Double real ? Double.doubleToLongBits(real) : (Long) key);
  }

  static int ofBits(long bits) {
    return (int) mix(mix(bits + SEED));
  }

  private static long mix(long bits) {
    long product = (bits ^ (bits >>> 32)) * GOLDEN_RATIO;
    return product ^ (product >>> 29);
  }
}
