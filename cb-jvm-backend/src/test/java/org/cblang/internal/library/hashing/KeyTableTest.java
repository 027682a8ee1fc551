package org.cblang.internal.library.hashing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.internal.runtime.Budget.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KeyTableTest {
  private static final int KEYS = 1 << 14;

  static Stream<Named<IntFunction<Object>>> collidingKeys() {
    return Stream.of(
        Named.of("ints of one bucket", i -> i << 16 | i),
        Named.of("longs of one hash", i -> (long) i << 32 | i),
        Named.of("doubles of one hash", i -> Double.longBitsToDouble((long) i << 32 | i)),
        Named.of(
            "strings of one hash",
            i -> Integer.toBinaryString(KEYS + i).replace("0", "Aa").replace("1", "BB")));
  }

  @ParameterizedTest
  @MethodSource("collidingKeys")
  void keysThatCollideInJavaStayCheap(IntFunction<Object> keys) {
    assertThat(stepsToAddAndFind(keys, KEYS)).isLessThan(30L * KEYS);
  }

  @Test
  void keysWithAPoorHashPayForEachCollision() {
    record Poor(int id) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Poor poor && poor.id == id;
      }

      @Override
      public int hashCode() {
        return 7;
      }
    }
    assertThat(stepsToAddAndFind(Poor::new, 1000)).isGreaterThan(990_000);
  }

  private static long stepsToAddAndFind(IntFunction<Object> keys, int count) {
    Budget budget = new Allowance(1L << 40, Long.MAX_VALUE, Long.MAX_VALUE, 500, 0).enter();
    KeyTable table = KeyTable.ofKeys(budget, RuntimeType.OBJECT, null);
    for (int i = 0; i < count; i++) {
      assertThat(table.add(budget, keys.apply(i))).isEqualTo(i);
    }
    for (int i = 0; i < count; i++) {
      assertThat(table.find(budget, keys.apply(i))).isEqualTo(i);
    }
    return budget.usedSteps();
  }

  @ParameterizedTest
  @MethodSource("collidingKeys")
  void aNewKeyTakesTheSlotLastFreed(IntFunction<Object> keys) {
    Random random = new Random(1);
    KeyTable table = KeyTable.ofKeys(NONE, RuntimeType.OBJECT, null);
    List<Object> slots = new ArrayList<>();
    ArrayDeque<Integer> freed = new ArrayDeque<>();
    for (int round = 0; round < 20_000; round++) {
      Object key = keys.apply(random.nextInt(200));
      int slot = slots.indexOf(key);
      int choice = random.nextInt(1000);
      if (choice < 2) {
        table.clear(NONE);
        slots.clear();
        freed.clear();
      } else if (choice < 10) {
        table.compact(NONE);
        slots.removeIf(Objects::isNull);
        freed.clear();
      } else if (choice < 400) {
        assertThat(table.remove(NONE, key)).isEqualTo(slot >= 0);
        if (slot >= 0) {
          slots.set(slot, null);
          freed.push(slot);
        }
      } else if (slot >= 0) {
        assertThat(table.add(NONE, key)).isEqualTo(~slot);
      } else {
        if (freed.isEmpty()) {
          freed.push(slots.size());
          slots.add(null);
        }
        assertThat(table.add(NONE, key)).isEqualTo(freed.peek());
        slots.set(freed.pop(), key);
      }
      assertThat(table.size()).isEqualTo(slots.size() - freed.size());
    }
  }
}
