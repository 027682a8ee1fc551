package org.cblang.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.symbol.BuiltinType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.ArgumentMatchers;
import org.mockito.Mockito;

class TypeInferenceTest {
  private final Fixture fixture = new Fixture();

  @ParameterizedTest(name = "{0} from {1}")
  @CsvSource(
      delimiter = '|',
      value = {
        "T T | int long | [long]",
        "T T | string null | [string]",
        "T T | int string | none",
        "T | null | none",
        "T T | int int? | [int?]",
        "T[] T | string[] object | [object]",
        "T[] T | int[] long | none",
        "List<T> T | List<long> int | [long]",
        "List<T> T | List<string> object | none",
        "IEnumerable<T> | string | [char]",
        "IEnumerable<T> | Dictionary<int;bool> | [KeyValuePair<int, bool>]",
        "IEnumerable<T> T | List<string> object | [object]",
        "Action<T> T | Action<object> string | [object]",
        "Func<T;R> | Func<int;string> | [int, string]",
        "...T[] | int double | [double]"
      })
  void infersFromTypes(String parameters, String arguments, String expected) {
    assertThat(inferred(parameters, fixture.arguments(arguments))).isEqualTo(expected);
  }

  @Test
  void asksALambdaForItsResultOnceItsParameterIsFixed() {
    TargetTyped.Function lambda = Mockito.mock(TargetTyped.Function.class);
    Mockito.when(lambda.explicitParameterTypes()).thenReturn(null);
    Mockito.when(lambda.needsParameterTypes()).thenReturn(true);
    Mockito.when(
            lambda.inferResult(
                ArgumentMatchers.eq(List.of(BuiltinType.STRING)), ArgumentMatchers.any()))
        .thenReturn(BuiltinType.DOUBLE);
    Mockito.when(lambda.convertsTo(fixture.type("Func<string;double>"))).thenReturn(true);
    BoundExpression selector =
        new BoundUnconverted(Fixture.NOWHERE, IntrinsicClass.typeless("lambda"), lambda);

    assertThat(
            inferred(
                "Func<T;R> IEnumerable<T>", Argument.listOf(selector, fixture.value("string[]"))))
        .isEqualTo("[string, double]");
  }

  @Test
  void findsTheBestCommonType() {
    assertThat(
            fixture.resolver.bestCommonType(
                List.of(fixture.value("1"), fixture.value("long"), fixture.value("byte"))))
        .isEqualTo(BuiltinType.LONG);
    assertThat(
            fixture.resolver.bestCommonType(List.of(fixture.value("1"), fixture.value("string"))))
        .isNull();
  }

  private String inferred(String parameters, List<Argument> arguments) {
    Candidate winner = fixture.resolve(parameters, arguments).winner();
    return winner == null ? "none" : winner.method().typeArguments().toString();
  }
}
