package org.cblang;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cblang");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void nothingAfterTheCheckerKnowsSyntaxOrDialects() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.cblang.ir",
            "org.cblang.optimize",
            "org.cblang.internal.split",
            "org.cblang.internal.emit")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.cblang.ast", "org.cblang.language", "org.cblang.internal.language")
        .check(PRODUCT);
  }

  @ParameterizedTest(name = "{0} does not use {1}")
  @CsvSource({
    "model,   ast ir internal.host internal.bound",
    "host,    internal.bound internal.resolve internal.declare internal.bind internal.flow internal.lower",
    "bound,   ast ir internal.resolve",
    "resolve, ast ir diagnostic internal.report internal.host internal.declare internal.bind",
    "declare, ir internal.host internal.bound internal.bind",
    "hint,    ir diagnostic internal.host internal.declare internal.bind",
    "bind,    ir internal.host internal.lower",
    "flow,    ast ir internal.declare internal.bind",
    "lower,   ast diagnostic internal.report internal.host internal.declare internal.bind"
  })
  void theCheckersLayersHold(String layer, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage("org.cblang.internal." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(forbidden.split(" "))
                .map(name -> "org.cblang." + name + "..")
                .toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void parsersKnowNoTypes() {
    noClasses()
        .that()
        .resideInAnyPackage("org.cblang.ast", "org.cblang.internal.parse..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.cblang.ir", "org.cblang.internal.check")
        .check(PRODUCT);
  }

  @Test
  void whatCompiledJarsCarryNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage(
            "org.cblang.fault",
            "org.cblang.internal.exception",
            "org.cblang.internal.library..",
            "org.cblang.internal.runtime..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.cblang.fault",
            "org.cblang.internal.exception",
            "org.cblang.internal.library..",
            "org.cblang.internal.runtime..",
            "org.cblang.internal.signature",
            "java..",
            "org.jspecify..",
            "")
        .check(PRODUCT);
  }
}
