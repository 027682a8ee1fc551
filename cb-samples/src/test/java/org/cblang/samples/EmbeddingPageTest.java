package org.cblang.samples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java examples of the page on embedding, one after another. */
class EmbeddingPageTest {
  private static final String FRAME =
      """
      import java.util.function.*;
      import javax.script.*;
      import org.cblang.*;
      import org.cblang.jvm.*;
      import org.cblang.language.*;
      import org.cblang.samples.*;
      public class Examples {
        public static Object run(Order order) throws Exception {
          EXAMPLES
          var loop = CbCompiler.builder().dialect(tame).build().compile("class A { void F() { for (;;) x(); } }");
          var messages = loop.diagnostics().stream().map(d -> d.message()).toList();
          return java.util.List.of(price, flat.price(order), large.test(order), answer, messages).toString();
        }
      }
      """;

  @Test
  void examplesRun(@TempDir Path folder) throws Exception {
    String examples =
        Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/embedding.md")))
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
          .startsWith("[1500, 999, false, 42, ")
          .contains("Tame has no 'for'", "nobody has heard of 'x'");
    }
  }
}
