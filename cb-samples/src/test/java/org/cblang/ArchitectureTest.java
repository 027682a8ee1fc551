package org.cblang;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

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
