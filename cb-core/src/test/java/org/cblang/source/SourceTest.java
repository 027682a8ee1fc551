package org.cblang.source;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  private static final String TEXT = "// Привет, 世界\nint x;";
  private static final Charset CYRILLIC = Charset.forName("windows-1251");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void detectsUnicodeWithOrWithoutMarks(String encoding) {
    for (String saved : new String[] {TEXT, "\uFEFF" + TEXT, TEXT + "\032"}) {
      assertThat(Source.decode("a", saved.getBytes(Charset.forName(encoding))).text())
          .isEqualTo(TEXT);
    }
  }

  @Test
  void dropsOneByteCtrlZAfterUtf16() {
    byte[] bytes = Arrays.copyOf(TEXT.getBytes(UTF_16LE), TEXT.length() * 2 + 1);
    bytes[bytes.length - 1] = 0x1A;
    assertThat(Source.decode("a", bytes).text()).isEqualTo(TEXT);
  }

  @Test
  void marksBadBytesAndKeepsWhatFollows() {
    Source source = Source.decode("a", "\r\n/*я*/x".getBytes(CYRILLIC));
    assertThat(source.text()).isEqualTo("\n/*\uFFFD*/x");
    assertThat(source.isUndecodable(3)).isTrue();
    assertThat(source.isUndecodable(4)).isFalse();
  }

  @Test
  void aWrittenReplacementCharacterIsDecodable() {
    assertThat(Source.decode("a", "\uFFFD".getBytes(UTF_8)).isUndecodable(0)).isFalse();
  }

  @Test
  void usesTheGivenCharsetUnlessThereIsAMark() {
    assertThat(Source.decode("a", "я".getBytes(CYRILLIC), CYRILLIC).text()).isEqualTo("я");
    assertThat(Source.decode("a", "\uFEFFя".getBytes(UTF_8), CYRILLIC).text()).isEqualTo("я");
  }

  @Test
  void decodesAnEmptyFile() {
    assertThat(Source.decode("a", new byte[0]).text()).isEmpty();
  }

  @Test
  void countsEveryKindOfLineEnd() throws IOException {
    Source source = Source.read("a", new StringReader("a\r\nb\rc\n d"));
    assertThat(new Span(source, 7, 8)).hasToString("a:4:2");
  }
}
