package org.cblang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.cli.Outcome.cb;
import static org.cblang.cli.Outcome.java;
import static org.cblang.cli.Outcome.success;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The jar that each release wrote still works, and its source still gives one like it. */
class StoredJarTest {
  private static final Outcome RUN =
      new Outcome(
          7, "System.DivideByZeroException: Attempted to divide by zero.\nTEA, OATS 0.1\n", "");

  private static final String HOST =
      """
      class Host {
        public static void main(String[] arguments) {
          String first = cb.script.Stock.Low(2).get(0);
          try {
            cb.script.Stock.Share(1, 0);
          } catch (org.cblang.fault.CbFault fault) {
            System.out.print(first + " " + fault.kind() + " " + fault.scriptStack());
          }
        }
      }
      """;

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/stored"))) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void runsAlone(Path release) throws Exception {
    assertThat(java("-jar", release.resolve("app.jar"))).isEqualTo(RUN);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void servesAHostThatHasTodaysLibraryFirstOnItsClassPath(Path release) throws Exception {
    String path =
        System.getProperty("java.class.path") + File.pathSeparator + release.resolve("app.jar");
    assertThat(java("-cp", path, Files.writeString(folder.resolve("Host.java"), HOST)))
        .isEqualTo(success("OATS DivideByZero [Stock.Share(app.cbx:14)]"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsSourceStillCompilesToAJarWithNoneOfOurInternals(Path release) throws Exception {
    Path jar = folder.resolve("app.jar");
    assertThat(cb("compile", "-o", jar, release.resolve("app.cbx"))).isEqualTo(success(""));
    assertThat(java("-jar", jar)).isEqualTo(RUN);
    try (var zip = new ZipFile(jar.toFile())) {
      assertThat(zip.stream()).noneMatch(entry -> entry.getName().contains("org/cblang/internal"));
    }
  }
}
