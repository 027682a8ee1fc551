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
import java.util.Locale;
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
  private static final String RULE = "discount.cbx";
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");

  @TempDir Path folder;

  record Example(Path page, String dialect, String source, List<Fence> following) {
    String section(String tag) {
      return following.stream()
          .filter(fence -> fence.tag().equals(tag))
          .map(fence -> fence.text())
          .collect(joining());
    }
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("../docs"))) {
      return Stream.concat(
              Stream.of(README, Path.of("../CHANGELOG.md")),
              docs.filter(path -> path.toString().endsWith(".md")))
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
      List<Fence> fences = Fence.all(page);
      for (int i = 0; i < fences.size(); i++) {
        Fence fence = fences.get(i);
        if (Dialect.forId(fence.tag()).isPresent()) {
          List<Fence> following =
              fences.stream()
                  .skip(i + 1)
                  .takeWhile(next -> next.tag().matches("input|output|errors"))
                  .toList();
          examples.add(new Example(page, fence.tag(), fence.text(), following));
        }
      }
    }
    return examples;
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
    String expected =
        Fence.first(README, "java").text().replaceFirst("(?s).*// prints ([^\n]+).*", "$1");
    assertThat(runReadmesHost(Fence.first(README, RULE).text()))
        .isEqualTo(success(expected + System.lineSeparator()));
  }

  @Test
  void theReadmesErrorIsWhatItsMistakeDraws() throws Exception {
    String errors = Fence.first(README, "errors").text();
    String[] numberAndLine = errors.lines().toList().get(1).strip().split(" \\| ", 2);
    List<String> rule = new ArrayList<>(Fence.first(README, RULE).text().lines().toList());
    rule.set(Integer.parseInt(numberAndLine[0]) - 1, numberAndLine[1]);
    assertThat(runReadmesHost(String.join("\n", rule)).err()).containsIgnoringNewLines(errors);
  }

  private Outcome runReadmesHost(String rule) throws Exception {
    Files.writeString(folder.resolve(RULE), rule);
    Files.writeString(folder.resolve("Shop.java"), Fence.first(README, "java").text());
    return Outcome.of(
        Outcome.process(Outcome.JAVA, "-cp", System.getProperty("java.class.path"), "Shop.java")
            .directory(folder.toFile())
            .start());
  }

  @Test
  void theReadmeNamesThisVersion() throws IOException {
    String version =
        Fence.first(README, "xml").text().replaceFirst("(?s).*(<version>.*</version>).*", "$1");
    assertThat(Files.readString(Path.of("../pom.xml"))).contains(version);
    assertThat(Files.readString(Path.of("../.ci/consumer/pom.xml"))).contains(version);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as("the headings of %s", target).contains(link.group(2));
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }
}
