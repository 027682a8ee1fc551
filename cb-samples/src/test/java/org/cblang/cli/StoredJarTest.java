package org.cblang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.cli.JarFromJavaTest.loaderOf;
import static org.cblang.cli.Outcome.cb;
import static org.cblang.cli.Outcome.java;
import static org.cblang.cli.Outcome.success;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Member;
import java.net.URLClassLoader;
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
          var compiler = org.cblang.CbCompiler.builder().dialect(org.cblang.Dialect.CB_PLUS)
              .limits(org.cblang.jvm.Limits.none().withMaxSteps(99)).build();
          for (String text : new String[] {"int.Parse(\\"9999999999\\");", "while (true) { }"}) {
            try {
              compiler.snippet(Runnable.class, text).run();
            } catch (org.cblang.fault.CbFault fault) {
              System.out.print(" " + fault.kind());
            } catch (org.cblang.fault.LimitExceededException stop) {
              System.out.print(" " + stop.limit());
            }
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
  void servesAHostBeforeOrAfterTodaysLibrary(Path release) throws Exception {
    String library = System.getProperty("java.class.path");
    Path jar = release.resolve("app.jar");
    Path host = Files.writeString(folder.resolve("Host.java"), HOST);
    for (String path :
        List.of(library + File.pathSeparator + jar, jar + File.pathSeparator + library)) {
      assertThat(java("-cp", path, host))
          .isEqualTo(success("OATS DivideByZero [Stock.Share(app.cbx:14)] Overflow step"));
    }
  }

  /** The first copy on a class path serves every jar and the library, so none may differ. */
  @ParameterizedTest
  @MethodSource("releases")
  void theSharedFaultsHaveTodaysMembers(Path release) throws Exception {
    try (URLClassLoader stored = loaderOf(release.resolve("app.jar"))) {
      for (String name : List.of("CbFault", "LimitExceededException", "Stacks")) {
        String shared = "org.cblang.fault." + name;
        assertThat(membersOf(stored.loadClass(shared))).isEqualTo(membersOf(Class.forName(shared)));
      }
    }
  }

  private static List<String> membersOf(Class<?> type) {
    return Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> !member.isSynthetic())
        .map(Object::toString)
        .sorted()
        .toList();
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
