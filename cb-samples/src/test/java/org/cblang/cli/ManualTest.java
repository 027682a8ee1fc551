package org.cblang.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.cli.Outcome.cb;
import static org.cblang.cli.Outcome.cbReading;
import static org.cblang.cli.Outcome.success;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cblang.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the sample programs and the manual's examples. A fence tagged with a dialect's id is a whole
 * program; the fences {@code input}, {@code output} and {@code errors} after it say what it does.
 */
class ManualTest {
  private static final Path README = Path.of("../README.md");
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]+)(#[\\w-]+)?\\)");

  @TempDir Path folder;

  record Example(Path page, String dialect, String source, List<MatchResult> following) {
    String section(String tag) {
      return following.stream()
          .filter(fence -> fence.group(1).equals(tag))
          .map(fence -> fence.group(2))
          .collect(joining());
    }
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("../docs"))) {
      return Stream.concat(Stream.of(README), docs.filter(path -> path.toString().endsWith(".md")))
          .toList();
    }
  }

  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("programs"))) {
      return files.filter(file -> Dialect.forFileName(file.toString()).isPresent()).toList();
    }
  }

  static List<Example> examples() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path page : pages()) {
      List<MatchResult> fences = fences(page);
      for (int i = 0; i < fences.size(); i++) {
        MatchResult fence = fences.get(i);
        if (Dialect.forId(fence.group(1)).isPresent()) {
          List<MatchResult> following =
              fences.stream()
                  .skip(i + 1)
                  .takeWhile(next -> next.group(1).matches("input|output|errors"))
                  .toList();
          examples.add(new Example(page, fence.group(1), fence.group(2), following));
        }
      }
    }
    return examples;
  }

  private static List<MatchResult> fences(Path page) throws IOException {
    return FENCE.matcher(Files.readString(page)).results().toList();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachSamplePrintsItsOutFile(Path sample) throws IOException {
    String expected = Files.readString(Path.of(sample.toString().replaceFirst("\\w+$", "out")));
    assertThat(cb("run", sample)).isEqualTo(success(expected));
    assertThat(cb("run", "--no-optimize", sample)).isEqualTo(success(expected));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachExampleDoesWhatItsPageSays(Example example) throws IOException {
    String extension = Dialect.forId(example.dialect()).orElseThrow().extensions().get(0);
    Path file = Files.writeString(folder.resolve("example." + extension), example.source());
    String command = example.section("output").isEmpty() ? "check" : "run";
    Outcome outcome = cbReading(example.section("input"), command, file);
    assertThat(outcome.err().replace(file.toString(), "example." + extension))
        .isEqualTo(example.section("errors"));
    assertThat(outcome.out().stripTrailing()).isEqualTo(example.section("output").stripTrailing());
  }

  @Test
  void theReadmesHostPrintsWhatItsCommentSays() throws Exception {
    String host =
        fences(README).stream()
            .filter(fence -> fence.group(1).equals("java"))
            .findFirst()
            .orElseThrow()
            .group(2);
    String expected =
        host.replaceFirst("(?s).*// prints ([^\n]+).*", "$1") + System.lineSeparator();
    Path file = Files.writeString(folder.resolve("Shop.java"), host);
    assertThat(Outcome.java("-cp", System.getProperty("java.class.path"), file))
        .isEqualTo(success(expected));
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      assertThat(LINK.matcher(Files.readString(page)).results())
          .allSatisfy(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }
  }
}
