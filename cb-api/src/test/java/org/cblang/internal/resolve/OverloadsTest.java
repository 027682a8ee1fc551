package org.cblang.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cblang.internal.model.Operator;
import org.cblang.symbol.RefKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverloadsTest {
  private final Fixture fixture = new Fixture();

  @ParameterizedTest(name = "({1}) among {0}")
  @CsvSource({
    "long / double / object, int, long", "uint / int, byte, int", "byte / long, 5, byte",
        "byte / long, 500, long",
    "string / object, null, string", "string / int[], null, ambiguous",
        "int long / long int, int int, ambiguous", "double / decimal, int, ambiguous",
    "int? / long?, int, int?", "T / int, int, int", "T / long, int, T",
        "T / List<T>, List<int>, List<T>",
    "...int[] / int int, int int, int int", "int int= / int, int, int",
        "int int= / int ...int[], int, int int=", "...object[] / ...string[], string, ...string[]",
    "IEnumerable<int> / object, int[], IEnumerable<int>", "int / string, double, none",
        "int int, int, none"
  })
  void choosesTheBest(String overloads, String arguments, String expected) {
    Resolution resolution = fixture.resolve(overloads, fixture.arguments(arguments));
    String chosen =
        resolution.best() == null
            ? "none"
            : resolution.winner() == null
                ? "ambiguous"
                : resolution.best().method().method().name();
    assertThat(chosen).isEqualTo(expected);
  }

  @Test
  void givesNamedArgumentsTheirParameters() {
    List<Argument> arguments =
        List.of(
            new Argument("p2", RefKind.NONE, fixture.value("string")),
            new Argument("p0", RefKind.NONE, fixture.value("int")));
    assertThat(fixture.resolve("long bool= string", arguments).winner().parameterOf())
        .containsExactly(2, 0);
  }

  @Test
  void saysWhyEachCandidateFails() {
    Resolution resolution =
        fixture.resolve("int / int int / T[] string", fixture.arguments("int string"));
    assertThat(resolution.candidates())
        .extracting(Candidate::verdict)
        .containsExactly(
            Candidate.Verdict.ARGUMENT_COUNT,
            Candidate.Verdict.WRONG_ARGUMENT,
            Candidate.Verdict.NOT_INFERRED);
    assertThat(resolution.candidates().get(1).culprit()).isEqualTo(1);
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @CsvSource({
    "byte, ADD, byte, int",
    "uint, ADD, int, long",
    "uint, ADD, 1, uint",
    "ulong, ADD, long, none",
    "decimal, MULTIPLY, double, none",
    "int?, MULTIPLY, long, long?",
    "int?, LESS, null, bool",
    "long, SHIFT_LEFT, long, none",
    "DayOfWeek, SUBTRACT, DayOfWeek, int",
    "DayOfWeek, ADD, 1, DayOfWeek",
    "DateTime?, SUBTRACT, DateTime, TimeSpan?",
    "bool?, AND_ALSO, bool, none",
    "string, EQUAL, List<int>, none"
  })
  void resolvesOperators(String left, Operator operator, String right, String expected) {
    OperatorSignature signature =
        fixture.resolver.operators.resolve(
            operator, List.of(fixture.value(left), fixture.value(right)), false);
    assertThat(signature == null ? "none" : signature.result().toString()).isEqualTo(expected);
  }
}
