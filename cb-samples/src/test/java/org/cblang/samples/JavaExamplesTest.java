package org.cblang.samples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java examples of the pages on embedding and limits, one after another. */
class JavaExamplesTest {
  private static final String FRAME =
      """
      import java.io.*;
      import java.time.*;
      import java.util.function.*;
      import javax.script.*;
      import java.util.*;
      import org.cblang.fault.*;
      import org.cblang.phase.*;
      import org.cblang.source.*;
      import org.cblang.*;
      import org.cblang.jvm.*;
      import org.cblang.language.*;
      import org.cblang.samples.*;
      public class Examples {
        public static Object run(Order order) throws Exception {
          EXAMPLES
          var loop = CbCompiler.builder().dialect(tame).build().compile("class A { void F() { for (;;) x(); } }");
          var messages = loop.diagnostics().stream().map(d -> d.message()).toList();
          return java.util.List.of(price, flat.price(order), large.test(order), log, answer, messages).toString();
        }
      }
      """;

  @Test
  void examplesRun(@TempDir Path folder) throws Exception {
    String examples =
        Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
            .matcher(page("embedding") + page("limits"))
            .results()
            .map(fence -> fence.group(1))
            .collect(joining());
    Path file =
        Files.writeString(folder.resolve("Examples.java"), FRAME.replace("EXAMPLES", examples));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", file.toString()))
        .isZero();

    Order order = new Order(true, List.of(new Item("pot", 3000, 1)));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      assertThat(loader.loadClass("Examples").getMethod("run", Order.class).invoke(null, order))
          .asString()
          .startsWith("[1500, 999, false, 42, 42, ")
          .contains("Tame has no 'for'", "nobody has heard of 'x'");
    }
  }

  @Test
  void thePassOnThePageOfPhasesIsTheTestedSample() throws IOException {
    String fence = page("phases").replaceFirst("(?s).*```java\\R(.*?)```.*", "$1");
    Path sample = Path.of("src/main/java/org/cblang/samples/TraceRemover.java");
    assertThat(Files.readString(sample)).contains(fence);
  }

  private static String page(String name) throws IOException {
    return Files.readString(Path.of("../docs", name + ".md"));
  }
}
