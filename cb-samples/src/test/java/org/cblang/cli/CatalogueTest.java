package org.cblang.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cblang.diagnostic.Severity;
import org.cblang.internal.problem.Catalogue;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.SnippetProblem;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  private static final Path PAGE = Path.of("../docs/diagnostics.md");
  private static final String HEADER = "| code | message | explanation |\n| --- | --- | --- |\n";

  @Test
  void codesAreUnique() {
    assertThat(Catalogue.all())
        .extracting(Problem::code)
        .doesNotHaveDuplicates()
        .allMatch(code -> code.matches("CB\\d{4}"));
  }

  @Test
  void noMessageIsOnlyItsArgument() {
    assertThat(Catalogue.all()).filteredOn(problem -> problem.template().equals("{0}")).isEmpty();
  }

  @Test
  void holdsEveryEnumOfProblems() {
    List<Object> declared =
        new ClassFileImporter()
            .importPackagesOf(Problem.class).stream()
                .filter(type -> type.isEnum() && type.isAssignableTo(Problem.class))
                .filter(type -> !type.isEquivalentTo(SnippetProblem.class))
                .map(JavaClass::reflect)
                .<Object>flatMap(type -> List.of(type.getEnumConstants()).stream())
                .toList();
    assertThat(declared).containsExactlyInAnyOrderElementsOf(Catalogue.all());
  }

  @Test
  void theManualListsTheCatalogue() throws IOException {
    String page = Files.readString(PAGE);
    String expected =
        page.substring(0, page.indexOf(HEADER))
            + HEADER
            + Catalogue.all().stream().map(CatalogueTest::row).collect(joining());
    if (System.getProperty("rewrite") != null) {
      Files.writeString(PAGE, expected);
    }
    assertThat(Files.readString(PAGE).lines())
        .as("run this test with -Drewrite")
        .containsExactlyElementsOf(expected.lines().toList());
  }

  private static String row(Problem problem) {
    String code = problem.code() + (problem.severity() == Severity.WARNING ? " (warning)" : "");
    return "| "
        + code
        + " | "
        + cell(ExplainCommand.outline(problem))
        + " | "
        + cell(problem.explanation())
        + " |\n";
  }

  private static String cell(String text) {
    return text.replaceAll("[\\\\|<*]", "\\\\$0");
  }
}
