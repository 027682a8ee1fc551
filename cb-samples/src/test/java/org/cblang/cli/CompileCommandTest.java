package org.cblang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.cli.Outcome.cb;
import static org.cblang.cli.Outcome.java;
import static org.cblang.cli.Outcome.success;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompileCommandTest {
  private static final Path ORDERS = Path.of("programs/orders.cbx");

  @TempDir Path folder;

  private Path compile(Path source, String name) {
    Path jar = folder.resolve(name);
    assertThat(cb("compile", "-o", jar, source)).isEqualTo(success(""));
    return jar;
  }

  @Test
  void theJarRunsAlone() throws Exception {
    assertThat(java("-jar", compile(ORDERS, "app.jar"))).isEqualTo(cb("run", ORDERS));
  }

  @Test
  void theJarCarriesOnlyTheAreasThatItReaches() throws IOException {
    Path source = Files.writeString(folder.resolve("a.cbx"), "Console.WriteLine(Math.Max(1, 2));");
    try (JarFile jar = new JarFile(compile(source, "app.jar").toFile())) {
      assertThat(jar.stream().map(JarEntry::getName))
          .anyMatch(name -> name.contains("CbMath"))
          .noneMatch(name -> name.matches(".*(CbDecimal|/(time|queries|collections)/).*"));
    }
  }

  @Test
  void theJarKeepsWhatRunTimeTypesFindByReflection() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("a.cbx"),
            """
            static T Zero<T>() => default;
            object numbers = new[] { 1 };
            Console.Write($"{Zero<(Guid, DayOfWeek)>()} {numbers is IList<int>} {typeof(Func<int>)}");
            """);
    assertThat(java("-jar", compile(source, "app.jar")))
        .isEqualTo(
            success(
                "(00000000-0000-0000-0000-000000000000, Sunday) True System.Func`1[System.Int32]"));
  }

  @Test
  void theJarReportsAFaultWithoutAJavaTrace() throws Exception {
    Path source = Files.writeString(folder.resolve("a.cf"), "print(1 / 0);");
    java("-jar", compile(source, "app.jar")).assertFails(3, "DivideByZero", "a.cf:1");
  }

  @Test
  void theJarNamesWhatWasNull() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("a.cbx"),
            "string a = \"\", b = null;\nFunc<int> both = () => a.Length + b.Length;\nboth();");
    java("-jar", compile(source, "app.jar"))
        .assertFails(3, "NullReference: 'b' is null (at a.cbx:2)");
  }

  @Test
  void theSameSourceGivesTheSameBytes() {
    assertThat(compile(ORDERS, "one.jar")).hasSameBinaryContentAs(compile(ORDERS, "two.jar"));
  }

  @Test
  void javaCompilesAgainstTheClassFiles() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("a.cbx"),
            "class Sums { public static int Twice(int n) { return 2 * n; } }");
    Path host =
        Files.writeString(
            folder.resolve("Host.java"),
            "class Host { public static void main(String[] a) { System.out.print(cb.script.Sums.Twice(21)); } }");
    Path classes = folder.resolve("out/classes");
    assertThat(cb("compile", "-d", classes, source)).isEqualTo(success(""));
    assertThat(java("-cp", classes, host)).isEqualTo(success("42"));
  }

  @Test
  void aFailedCompilationLeavesTheOutputUntouched() throws IOException {
    Path jar = Files.writeString(folder.resolve("app.jar"), "old");
    cb("compile", "-o", jar, Files.writeString(folder.resolve("a.cb"), "class {"))
        .assertFails(1, "error");
    assertThat(jar).hasContent("old");
  }

  @Test
  void aClassFileHoldsNoFolderOfItsSource() throws Exception {
    Path source = Files.writeString(folder.resolve("a.cf"), "print(1 / 0);").toAbsolutePath();
    java("-jar", compile(source, "app.jar")).assertFails(3, "(at a.cf:1)");
  }

  @Test
  void standardOutputIsNoTarget() {
    cb("compile", "-o", "-", ORDERS).assertFails(2, "standard output");
    cb("compile", "-d", "-", ORDERS).assertFails(2, "standard output");
  }

  @Test
  void filesThatAnotherSystemWouldLoseAreWarnedOf() throws IOException {
    Path source =
        Files.writeString(folder.resolve("a.cbx"), "class node { } class Node { } class Aux { }");
    cb("compile", "-d", folder.resolve("out"), source)
        .assertFails(
            0,
            "cb/script/Node.class and cb/script/node.class",
            "Aux.class is the name of a device");
  }

  @Test
  void staticConstructorsRunInCSharpsOrder() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("a.cbx"),
            """
            new Derived();
            class Base { public static int N; static Base() { Console.Write("base "); } }
            class Derived : Base { static Derived() { Console.Write("derived "); } }
            """);
    assertThat(java("-jar", compile(source, "app.jar"))).isEqualTo(success("derived base "));
  }

  @Test
  void aSourceIsNeverOverwritten() throws IOException {
    Path source = Files.writeString(folder.resolve("a.cb"), "class A { }");
    cb("compile", "-o", source, source).assertFails(2, "will not replace");
    assertThat(source).hasContent("class A { }");
  }
}
