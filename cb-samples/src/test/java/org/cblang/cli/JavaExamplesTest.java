package org.cblang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a page's Java examples one after another, and compares what they print with its output. */
class JavaExamplesTest {
  private static final String FRAME =
      """
      import java.io.*;
      import java.lang.reflect.Member;
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import java.util.function.*;
      import javax.script.*;
      import org.cblang.*;
      import org.cblang.diagnostic.*;
      import org.cblang.editor.*;
      import org.cblang.fault.*;
      import org.cblang.ir.*;
      import org.cblang.jvm.*;
      import org.cblang.language.*;
      import org.cblang.phase.*;
      import org.cblang.source.*;
      public class Examples { %s public static void run(PrintWriter out) throws Exception { %s } }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "embedding",
        "script-values",
        "engines",
        "limits",
        "faults",
        "explaining",
        "editor",
        "cluster",
        "phases"
      })
  void examplesPrintWhatThePageSays(String name, @TempDir Path folder) throws Exception {
    StringBuilder types = new StringBuilder();
    StringBuilder statements = new StringBuilder();
    // Every page builds on the types, the compiler and the order that the first starts with.
    Stream.concat(Fence.texts(page("embedding"), "java").limit(2), Fence.texts(page(name), "java"))
        .distinct()
        .forEach(
            text -> {
              if (text.startsWith("public ")) {
                types.append(text.replace("public final class", "public static final class"));
              } else {
                statements.append(text.replace("System.out", "out"));
              }
            });
    Path file =
        Files.writeString(folder.resolve("Examples.java"), FRAME.formatted(types, statements));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", file.toString()))
        .isZero();

    StringWriter printed = new StringWriter();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader
          .loadClass("Examples")
          .getMethod("run", PrintWriter.class)
          .invoke(null, new PrintWriter(printed));
    }
    assertThat(printed.toString()).isEqualToNormalizingNewlines(Fence.joined(page(name), "output"));
  }

  @Test
  void thePassOnThePageOfPhasesIsTheTestedSample() throws IOException {
    Path sample = Path.of("src/main/java/org/cblang/samples/TraceRemover.java");
    assertThat(Files.readString(sample)).contains(Fence.first(page("phases"), "java").text());
  }

  private static Path page(String name) {
    return Path.of("../docs", name + ".md");
  }
}
