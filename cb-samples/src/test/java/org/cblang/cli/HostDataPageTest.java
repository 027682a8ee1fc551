package org.cblang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.cblang.CbCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the model on the page about a host's data, and runs each of its rules over that. */
class HostDataPageTest {
  private static final String IMPORTS =
      "import java.math.*; import java.time.*; import java.util.*; import java.util.function.*; import org.cblang.*;";

  /** A rule runs up to the comment that has its result. */
  private static final Pattern RULE = Pattern.compile("(?s)(.*?)// ([^\\r\\n]*)");

  @Test
  void eachRuleGivesWhatItsCommentSays(@TempDir Path folder) throws Exception {
    Path page = Path.of("../docs/host-data.md");
    Path model =
        Files.writeString(folder.resolve("Shop.java"), IMPORTS + Fence.joined(page, "java"));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", model.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> shop = loader.loadClass("Shop");
      List<MatchResult> rules = RULE.matcher(Fence.joined(page, "csharp")).results().toList();
      assertThat(rules).isNotEmpty();
      for (MatchResult rule : rules) {
        try {
          assertThat(shop.getMethod("run", String.class).invoke(null, rule.group(1)))
              .hasToString(rule.group(2));
        } catch (InvocationTargetException fault) {
          assertThat(fault.getCause()).hasMessageContaining("NullReference: " + rule.group(2));
        }
      }
      Field compiler = shop.getDeclaredField("COMPILER");
      compiler.setAccessible(true);
      assertThat(((CbCompiler) compiler.get(null)).exposed())
          .containsSequence(Fence.joined(page, "text").lines().toList());
    }
  }
}
