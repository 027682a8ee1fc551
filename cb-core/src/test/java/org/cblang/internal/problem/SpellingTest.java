package org.cblang.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpellingTest {
  private static final List<String> NAMES = List.of("count", "WriteLine", "Write", "i");

  @Test
  void findsSwappedLettersAndWrongCase() {
    assertThat(Spelling.nearest("cuont", NAMES)).isEqualTo("count");
    assertThat(Spelling.nearest("writeline", NAMES)).isEqualTo("WriteLine");
  }

  @Test
  void offersNothingFarFetched() {
    assertThat(Spelling.nearest("total", NAMES)).isNull();
    assertThat(Spelling.nearest("j", NAMES)).isNull();
  }
}
