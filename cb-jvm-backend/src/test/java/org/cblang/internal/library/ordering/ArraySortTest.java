package org.cblang.internal.library.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArraySortTest {
  private static Budget steps(long steps) {
    return new Allowance(steps, Long.MAX_VALUE, Long.MAX_VALUE, 500, 0).enter();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 65_536, 65_537, 131_072, 200_001})
  void underLimitsIntegersAreSortedInRuns(int count) {
    int[] ints = new Random(count).ints(count + 5).toArray();
    long[] longs = Arrays.stream(ints).asLongStream().toArray();
    int[] expected = ints.clone();
    Arrays.sort(expected, 3, 3 + count);

    ArraySort.sort(steps(1L << 40), ints, null, 3, count, Order.of(null, RuntimeType.INT));
    ArraySort.sort(steps(1L << 40), longs, null, 3, count, Order.of(null, RuntimeType.LONG));

    assertThat(ints).isEqualTo(expected);
    assertThat(longs).isEqualTo(Arrays.stream(expected).asLongStream().toArray());
  }

  @Test
  void aStopLosesNoElement() {
    int[] ints = new Random(1).ints(200_000).toArray();
    int[] expected = Arrays.stream(ints).sorted().toArray();

    assertThatThrownBy(
            () ->
                ArraySort.sort(
                    steps(3_550_000), ints, null, 0, ints.length, Order.of(null, RuntimeType.INT)))
        .isInstanceOf(LimitExceededException.class);

    assertThat(Arrays.stream(ints).sorted().toArray()).isEqualTo(expected);
  }
}
