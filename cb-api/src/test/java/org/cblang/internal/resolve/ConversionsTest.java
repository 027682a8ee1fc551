package org.cblang.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import org.cblang.internal.bound.Conversion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionsTest {
  private final Fixture fixture = new Fixture();

  @ParameterizedTest(name = "{0} to {1}")
  @CsvSource({
    "int, int, implicit IDENTITY",
    "int, long, implicit NUMERIC",
    "long, int, explicit NUMERIC",
    "int, uint, explicit NUMERIC",
    "char, ushort, implicit NUMERIC",
    "ushort, char, explicit NUMERIC",
    "sbyte, ulong, explicit NUMERIC",
    "long, decimal, implicit NUMERIC",
    "double, decimal, explicit NUMERIC",
    "255, byte, implicit NUMERIC",
    "256, byte, explicit NUMERIC",
    "-1, uint, explicit NUMERIC",
    "65, char, explicit NUMERIC",
    "0, DayOfWeek, implicit ENUM",
    "1, DayOfWeek, explicit ENUM",
    "bool, int, explicit NONE",
    "int, long?, implicit NULLABLE",
    "7, byte?, implicit NULLABLE",
    "int?, long?, implicit NULLABLE",
    "int?, int, explicit NULLABLE",
    "null, int?, implicit NULL_LITERAL",
    "null, int, explicit NONE",
    "null, T, explicit NONE",
    "int?, IComparable, implicit BOXING",
    "object, int?, explicit UNBOXING",
    "T, object, implicit BOXING",
    "object, T, explicit UNBOXING",
    "T, string, explicit NONE",
    "string[], object[], implicit UPCAST",
    "int[], object[], explicit NONE",
    "string[], IList<object>, implicit UPCAST",
    "List<string>, IEnumerable<object>, implicit UPCAST",
    "List<int>, IEnumerable<object>, explicit DOWNCAST",
    "List<string>, List<object>, explicit NONE",
    "Action<object>, Action<string>, implicit UPCAST",
    "Action<string>, Action<object>, explicit DOWNCAST",
    "string, IEnumerable<char>, implicit UPCAST",
    "ValueTuple<int;int>, ValueTuple<long;object>, implicit TUPLE",
    "ValueTuple<long;int>, ValueTuple<int;int>, explicit TUPLE",
    "short, Index, implicit USER_DEFINED",
    "DateTime?, DateTimeOffset?, implicit USER_DEFINED",
    "BigInteger, int, explicit USER_DEFINED"
  })
  void classifies(String value, String target, String expected) {
    Conversion conversion =
        fixture.resolver.conversions.classify(fixture.value(value), fixture.type(target));
    assertThat((conversion.isImplicit() ? "implicit " : "explicit ") + conversion.kind())
        .isEqualTo(expected);
  }
}
