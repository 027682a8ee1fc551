package org.cblang.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The part of differential testing that needs no Mono. */
class GeneratedProgramsTest {
  static LongStream seeds() {
    return LongStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void programVerifiesAndPrintsTheSameOptimizedOrNot(long seed) {
    assertThat(Subject.run(Generator.generate(seed))).isNotEmpty();
  }

  @Test
  void mostMutantsAreRejectedAndNoneCrashesTheCompiler() {
    long accepted =
        seeds()
            .mapToObj(seed -> Mutator.mutate(Generator.generate(seed)))
            .filter(Subject::accepts)
            .count();

    assertThat(accepted).isBetween(1L, seeds().count() / 2);
  }

  @Test
  void seedDecidesTheProgram() {
    assertThat(Generator.generate(1)).isEqualTo(Generator.generate(1));
    assertThat(Generator.generate(1).text()).isNotEqualTo(Generator.generate(2).text());
  }

  @Test
  void disagreementQuotesTheFirstLineThatDiffers() {
    assertThatThrownBy(() -> Disagreement.requireSame("ours", "a\nb1\nc", "Mono", "a\nb2\nd"))
        .hasMessage("output differs\n  ours: b1\n  Mono: b2");
  }
}
