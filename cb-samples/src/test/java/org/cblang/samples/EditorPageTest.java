package org.cblang.samples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorPageTest {
  private static final String FRAME =
      """
      import org.cblang.*;
      import org.cblang.diagnostic.*;
      import org.cblang.editor.*;
      import org.cblang.samples.*;
      import org.cblang.source.*;

      public class Page { public static void run(java.io.PrintWriter out) { %s } }
      """;

  @Test
  void theExamplesPrintWhatThePageSays(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("../docs/editor.md"));
    Path file =
        Files.writeString(folder.resolve("Page.java"), FRAME.formatted(fences(page, "java")));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", file.toString()))
        .isZero();
    StringWriter printed = new StringWriter();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader
          .loadClass("Page")
          .getMethod("run", PrintWriter.class)
          .invoke(null, new PrintWriter(printed));
    }
    assertThat(printed.toString()).isEqualToNormalizingNewlines(fences(page, "text"));
  }

  private static String fences(String page, String tag) {
    return Pattern.compile("(?s)```" + tag + "\\R(.*?)```")
        .matcher(page)
        .results()
        .map(fence -> fence.group(1))
        .collect(joining());
  }
}
