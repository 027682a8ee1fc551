package org.cblang.internal.library.numbers;

import java.util.concurrent.ThreadLocalRandom;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * {@code System.Random}. With a seed it is Knuth's subtractive generator, and gives .NET's
 * sequence.
 */
@Signature("class System.Random")
public class CbRandom {
  private static final int WORDS = 55;
  private static final int LAG = 21;
  private static final int GOLDEN = 161803398;
  private static final int WARM_UP_ROUNDS = 4;
  private static final int MODULUS = Integer.MAX_VALUE;

  /** It has no state, so no program can disturb another's numbers through it. */
  private static final CbRandom SHARED = new CbRandom();

  /** Null without a seed, when the thread's own generator serves. */
  private final int @Nullable [] words;

  private int next;

  public CbRandom() {
    words = null;
  }

  @Signature("new(int Seed)")
  public CbRandom(Budget budget, int seed) {
    Costs.slots(budget, WORDS);
    words = new int[WORDS];
    int previous = GOLDEN - (seed == Integer.MIN_VALUE ? MODULUS : Math.abs(seed));
    int current = 1;
    words[WORDS - 1] = previous;
    for (int i = 1; i < WORDS; i++) {
      words[LAG * i % WORDS - 1] = current;
      int following = difference(previous, current);
      previous = current;
      current = following;
    }
    for (int i = 0; i < WARM_UP_ROUNDS * WORDS; i++) {
      words[i % WORDS] = difference(words[i % WORDS], words[(i + 31) % WORDS]);
    }
  }

  private static int difference(int a, int b) {
    return a - b < 0 ? a - b + MODULUS : a - b;
  }

  public static CbRandom get_Shared() {
    return SHARED;
  }

  public int Next() {
    return draw();
  }

  private int draw() {
    if (words == null) {
      return ThreadLocalRandom.current().nextInt(MODULUS);
    }
    int at = next;
    int other = words[(at + LAG) % WORDS];
    int draw = words[at] - other == MODULUS ? MODULUS - 1 : difference(words[at], other);
    words[at] = draw;
    next = (at + 1) % WORDS;
    return draw;
  }

  public int Next(int maxValue) {
    return (int) (Sample() * Require.notNegative(maxValue, "maxValue"));
  }

  public int Next(int minValue, int maxValue) {
    requireOrdered(minValue, maxValue);
    long range = (long) maxValue - minValue;
    return (int)
        ((long) ((range <= MODULUS ? Sample() : wideSample()) * (double) range) + minValue);
  }

  /**
   * One draw has too few bits for a range wider than an {@code int}'s half, so a second signs it.
   */
  private double wideSample() {
    int draw = draw();
    return ((draw() % 2 == 0 ? -draw : draw) + (MODULUS - 1.0)) / (2.0 * MODULUS - 1);
  }

  public double NextDouble() {
    return Sample();
  }

  /** What a subclass overrides to change the distribution. */
  @Signature("protected double Sample()")
  protected double Sample() {
    return words == null ? ThreadLocalRandom.current().nextDouble() : draw() * (1.0 / MODULUS);
  }

  public float NextSingle() {
    float draw;
    do {
      draw = (float) Sample();
    } while (draw >= 1);
    return draw;
  }

  public long NextInt64() {
    return NextInt64(0, Long.MAX_VALUE);
  }

  public long NextInt64(long maxValue) {
    if (maxValue < 0) {
      throw new CbArgumentOutOfRangeException("maxValue", "Non-negative number required.");
    }
    return NextInt64(0, maxValue);
  }

  public long NextInt64(long minValue, long maxValue) {
    requireOrdered(minValue, maxValue);
    long range = maxValue - minValue;
    if (range == 0 || range == 1) {
      return minValue;
    }
    while (true) {
      long bits = Next(1 << 22) | ((long) Next(1 << 22) << 22) | ((long) Next(1 << 20) << 44);
      long draw = bits >>> Long.numberOfLeadingZeros(range - 1);
      if (Long.compareUnsigned(draw, range) < 0) {
        return minValue + draw;
      }
    }
  }

  private static void requireOrdered(long minValue, long maxValue) {
    if (minValue > maxValue) {
      throw new CbArgumentOutOfRangeException(
          "minValue", "'minValue' cannot be greater than maxValue.");
    }
  }

  @Signature("void NextBytes(byte[] buffer)")
  public void nextBytes(Budget budget, byte @Nullable [] buffer) {
    byte[] bytes = Require.notNull(buffer, "buffer");
    for (int i = 0; i < bytes.length; i++) {
      budget.steps(1);
      bytes[i] = (byte) draw();
    }
  }

  @Signature("void Shuffle<T>(T[] values)")
  public final void shuffle(Budget budget, @Nullable Object values) {
    Object array = Require.notNull(values, "values");
    int length = RuntimeArrays.length(array);
    for (int i = 0; i < length - 1; i++) {
      budget.steps(1);
      int other = Next(i, length);
      Object moved = RuntimeArrays.get(array, i);
      RuntimeArrays.set(array, i, RuntimeArrays.get(array, other));
      RuntimeArrays.set(array, other, moved);
    }
  }

  @Signature("T[] GetItems<T>(T[] choices, int length)")
  public final Object getItems(
      Budget budget, RuntimeType element, @Nullable Object choices, int length) {
    Object source = Require.notNull(choices, "choices");
    int count = requireChoices(RuntimeArrays.length(source));
    Object items = RuntimeArrays.create(budget, element, Require.notNegative(length, "length"));
    for (int i = 0; i < length; i++) {
      budget.steps(1);
      RuntimeArrays.set(items, i, RuntimeArrays.get(source, Next(count)));
    }
    return items;
  }

  public final String GetString(Budget budget, @Nullable String choices, int length) {
    String source = Operations.orEmpty(choices);
    int count = requireChoices(source.length());
    Costs.text(budget, Require.notNegative(length, "length"));
    StringBuilder text = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      budget.steps(1);
      text.append(source.charAt(Next(count)));
    }
    return text.toString();
  }

  @Signature("string GetHexString(int stringLength, bool lowercase = false)")
  public final String hexString(Budget budget, int stringLength, boolean lowercase) {
    return GetString(budget, lowercase ? "0123456789abcdef" : "0123456789ABCDEF", stringLength);
  }

  private static int requireChoices(int count) {
    if (count == 0) {
      throw new CbArgumentException("There is nothing to choose from.", "choices");
    }
    return count;
  }

  @Override
  public String toString() {
    return Text.typeName(getClass());
  }
}
