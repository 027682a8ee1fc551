package org.cblang.internal.runtime.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.internal.runtime.types.RuntimeType.BYTE;
import static org.cblang.internal.runtime.types.RuntimeType.INT;
import static org.cblang.internal.runtime.types.RuntimeType.LONG;
import static org.cblang.internal.runtime.types.RuntimeType.OBJECT;
import static org.cblang.internal.runtime.types.RuntimeType.STRING;
import static org.cblang.internal.runtime.types.RuntimeType.UINT;

import org.cblang.fault.LimitExceededException;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.exception.CbNullReferenceException;
import org.cblang.internal.library.attributes.AttributeTargets;
import org.cblang.internal.library.core.CbComparable;
import org.cblang.internal.library.functions.Funcs;
import org.cblang.internal.library.tuples.ValueTuple2;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.values.CbUInt32;
import org.junit.jupiter.api.Test;

class RuntimeTypeTest {
  private static final RuntimeType TARGETS = RuntimeType.of(AttributeTargets.class);

  private static RuntimeType pair(RuntimeType first, RuntimeType second) {
    return RuntimeType.of(ValueTuple2.class, first, second);
  }

  private static RuntimeType function(RuntimeType from, RuntimeType to) {
    return RuntimeType.of(Funcs.Func2.class, from, to);
  }

  @Test
  void isComparedByStructure() {
    assertThat(pair(INT, STRING.array()))
        .isEqualTo(pair(INT, STRING.array()))
        .hasSameHashCodeAs(pair(INT, STRING.array()))
        .isNotEqualTo(pair(UINT, STRING.array()))
        .isNotEqualTo(pair(INT, STRING.arrayOfRank(2)))
        .isNotEqualTo(pair(INT.nullable(), STRING.array()));
    assertThat(STRING.nullable()).isSameAs(STRING);
  }

  @Test
  void hasDotNetsName() {
    assertThat(pair(INT.nullable(), BYTE.arrayOfRank(2).array()))
        .hasToString("System.ValueTuple`2[System.Nullable`1[System.Int32],System.Byte[,][]]");
    assertThat(RuntimeType.of(Funcs.Func2.class)).hasToString("System.Func`2[T,TResult]");
  }

  @Test
  void hasADefault() {
    assertThat(pair(UINT, pair(STRING, TARGETS)).defaultValue()).hasToString("(0, (, 0))");
    assertThat(INT.nullable().defaultValue()).isNull();
  }

  @Test
  void makesArraysAsCompiledCodeDoes() {
    assertThat(RuntimeArrays.create(Budget.NONE, BYTE, 1)).isEqualTo(new byte[1]);
    assertThat(RuntimeArrays.create(Budget.NONE, INT.nullable(), 1)).isInstanceOf(Integer[].class);
    assertThat((Object[]) RuntimeArrays.create(Budget.NONE, UINT, 1))
        .containsExactly(CbUInt32.of(0));
    assertThat(RuntimeArrays.create(Budget.NONE, function(INT, INT), 1))
        .isInstanceOf(Delegate1[].class);
  }

  @Test
  void variesOnlyOverReferences() {
    assertThat(function(STRING, OBJECT).isAssignableFrom(function(OBJECT, STRING))).isTrue();
    assertThat(function(OBJECT, STRING).isAssignableFrom(function(STRING, OBJECT))).isFalse();
    assertThat(function(STRING, OBJECT).isAssignableFrom(function(STRING, INT))).isFalse();
    assertThat(OBJECT.array().isInstance(new String[0])).isTrue();
    assertThat(OBJECT.array().isInstance(new CbUInt32[0])).isFalse();
  }

  @Test
  void seesThroughViews() {
    Object view = CbComparable.of(5);
    assertThat(INT.cast(view)).isEqualTo(5);
    assertThat(RuntimeType.ofValue(view)).isSameAs(INT);
    assertThat(RuntimeType.of(CbComparable.class, INT).isInstance(5)).isTrue();
    assertThat(RuntimeType.of(CbComparable.class, LONG).isInstance(5)).isFalse();
  }

  @Test
  void unboxesAnEnumAsItsUnderlyingTypeAlone() {
    assertThat(TARGETS.cast(12)).hasToString("Class, Struct");
    assertThat(INT.cast(AttributeTargets.Class)).isEqualTo(4);
    assertThat(INT.isInstance(AttributeTargets.Class)).isFalse();
    assertThatThrownBy(() -> LONG.cast(AttributeTargets.Class))
        .isInstanceOf(CbInvalidCastException.class);
    assertThatThrownBy(() -> INT.cast(null)).isInstanceOf(CbNullReferenceException.class);
  }

  @Test
  void aNameThatDoublesIsCharged() {
    RuntimeType type = INT;
    for (int i = 0; i < 60; i++) {
      type = pair(type, type);
    }
    Budget budget = new Allowance(100_000, Long.MAX_VALUE, 1 << 20, 1000, 0).enter();
    long opened = budget.open();
    try {
      assertThatThrownBy(type::toString).isInstanceOf(LimitExceededException.class);
    } finally {
      budget.close(opened);
    }
  }
}
