package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;
import static org.cblang.Scripts.lines;

import java.beans.PropertyDescriptor;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.concurrent.FutureTask;
import java.util.function.IntSupplier;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.jvm.Limits;
import org.cblang.phase.CompilerLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever compiles loads, and its objects behave as Java expects. */
public class LoadedClassesTest {
  public sealed interface Closed {}

  public record Only() implements Closed {}

  public interface Rule extends Serializable {
    BigDecimal fee(BigDecimal amount, LocalDate day);

    @Override
    String toString();
  }

  private final CbCompiler compiler =
      CbCompiler.builder().dialect(Dialect.CB_PLUS).expose(Closed.class).build();

  @ParameterizedTest
  @ValueSource(strings = {"class A", "interface A", "struct A"})
  void aSealedInterfaceOfTheHostCannotBeImplemented(String head) {
    assertThat(compiler.compile(head + " : Closed { }").diagnostics())
        .singleElement()
        .matches(error -> error.message().contains("the host has sealed it"));
  }

  @Test
  void anInferredArrayHasAsManyDimensionsAsTheJvmAllows() {
    assertThat(nestedArrays(255).load().run()).isEqualTo(1);
    assertThat(nestedArrays(256).diagnostics()).map(Diagnostic::code).containsExactly("CB6002");
  }

  private Compilation nestedArrays(int dimensions) {
    return compiler.toBuilder()
        .compilerLimits(CompilerLimits.defaults().withMaxNesting(1000))
        .build()
        .compile(
            "var a0 = 1;"
                + lines(dimensions, i -> "var a%d = new[] { a%d };".formatted(i + 1, i))
                + "return a%d.Length;".formatted(dimensions));
  }

  @Test
  void theDeepestInheritanceLoadsOnASmallStack() throws Exception {
    StringBuilder text = new StringBuilder("class C0 { public int GetAsInt() => 7; }");
    for (int i = 1; i <= 195; i++) {
      text.append("class C%d : C%d { }".formatted(i, i - 1));
    }
    CbProgram program = compiler.compile(text.toString()).load();
    FutureTask<Integer> call =
        new FutureTask<>(() -> program.newInstance("C195", IntSupplier.class).getAsInt());
    new Thread(null, call, "small", 512 << 10).start();
    assertThat(call.get()).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPropertyIsABeansPropertyUnlessAMethodHasTheName(boolean limited) throws Exception {
    Class<?> type =
        compiler.toBuilder()
            .limits(limited ? UNHURRIED : Limits.none())
            .build()
            .compile(
                """
                class P { public decimal Price { get; set; } public int Rank => 1; public int Class => 1; }
                class Q : P { public int getRank() => 2; }""")
            .load()
            .getClass("Q");
    Object bean = type.getConstructor().newInstance();
    PropertyDescriptor price = new PropertyDescriptor("price", type);
    price.getWriteMethod().invoke(bean, BigDecimal.TEN);
    assertThat(price.getReadMethod().invoke(bean)).isEqualTo(BigDecimal.TEN);
    assertThat(type.getMethod("getRank").invoke(bean)).isEqualTo(2);
    assertThat(type.getMethod("get_Rank").invoke(bean)).isEqualTo(1);
  }

  @Test
  void anInterfaceGetsTheScriptsTextEqualityAndNumbers() {
    CbProgram program =
        compiler
            .compile(
                "record R { public decimal Fee(decimal amount, System.DateOnly day) => amount * day.Day; }")
            .load();
    Rule rule = program.newInstance("R", Rule.class);
    assertThat(rule.fee(BigDecimal.TEN, LocalDate.of(2026, 1, 2))).isEqualTo("20");
    assertThat(rule).hasToString("R { }").isEqualTo(program.newInstance("R", Rule.class));
    assertThatThrownBy(
            () -> new ObjectOutputStream(OutputStream.nullOutputStream()).writeObject(rule))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("store the source");
  }
}
