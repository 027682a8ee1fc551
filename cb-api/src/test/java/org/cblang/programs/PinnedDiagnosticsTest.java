package org.cblang.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cblang.CbCompiler;
import org.cblang.Compilation;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.DiagnosticRenderer;
import org.cblang.internal.problem.Catalogue;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pins the whole text of what each error case reports. {@code -Drewrite} writes the files anew. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PinnedDiagnosticsTest {
  private static final Path FOLDER = Path.of("src/test/resources/diagnostics");

  @Order(1)
  @ParameterizedTest
  @MethodSource("org.cblang.programs.Case#files")
  void errorCasesReportWhatIsPinned(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    boolean pinsAll = file.endsWith("warnings.cases");
    for (Case program : Case.in(file).filter(entry -> pinsAll || entry.has("error")).toList()) {
      CbCompiler compiler = CbCompiler.builder().dialect(program.dialect()).build();
      text.append(render(program.name(), compiler.compile(program.text())));
    }
    String name = file.getFileName().toString().replace(".cases", ".txt");
    check(FOLDER.resolve(file.getParent().getFileName().toString()).resolve(name), text.toString());
  }

  @Order(1)
  @Test
  void limitsAndHostsReportWhatIsPinned() throws IOException {
    StringBuilder text = new StringBuilder();
    ConfiguredErrors.all().forEach((name, compilation) -> text.append(render(name, compilation)));
    text.append(
        render("function-in-shared-code", ConfiguredErrors.ofSharedCode("int One() => 1;")));
    check(FOLDER.resolve("configured.txt"), text.toString());
  }

  @Order(1)
  @ParameterizedTest
  @MethodSource("org.cblang.programs.RuleMistakes#topics")
  void mistakesInRulesReportWhatIsPinned(String topic) throws IOException {
    StringBuilder text = new StringBuilder();
    RuleMistakes.compile(topic)
        .forEach(
            (rule, diagnostics) -> {
              assertThat(diagnostics).as(rule).isNotEmpty();
              text.append(render(rule, diagnostics));
            });
    check(FOLDER.resolve("rules").resolve(topic + ".txt"), text.toString());
  }

  @Order(2)
  @Test
  void everyCodeHasACase() throws IOException {
    StringBuilder pinned = new StringBuilder();
    try (Stream<Path> files = Files.walk(FOLDER)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        pinned.append(Files.readString(file));
      }
    }

    assertThat(Catalogue.all())
        .filteredOn(problem -> pinned.indexOf(" " + problem.code() + ": ") < 0)
        .as("problems that no case shows")
        .isEmpty();
  }

  private static String render(String name, Compilation compilation) {
    return render(name, compilation.diagnostics());
  }

  private static String render(String name, List<Diagnostic> diagnostics) {
    return "=== " + name + "\n" + DiagnosticRenderer.plain().render(diagnostics) + "\n";
  }

  private static void check(Path file, String actual) throws IOException {
    if (System.getProperty("rewrite") != null && !actual.isEmpty()) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, actual);
    } else if (System.getProperty("rewrite") != null) {
      Files.deleteIfExists(file);
    }
    String pinned = Files.exists(file) ? Files.readString(file) : "";

    assertThat(cases(actual))
        .as("%s, which -Drewrite writes anew", file)
        .containsExactlyElementsOf(cases(pinned));
  }

  private static List<String> cases(String text) {
    return List.of(text.replace("\r\n", "\n").split("(?m)^=== ", -1));
  }
}
