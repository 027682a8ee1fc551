package org.cblang.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.cli.Outcome.cbReading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.cblang.Dialect;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.bound.BoundPrinter;
import org.cblang.internal.check.StockChecker;
import org.cblang.phase.ParsedProgram;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;

/** Keeps the trees on the page on architecture equal to those of its script. */
class WalkthroughTest {
  private static final Path PAGE = Path.of("../docs/architecture.md");

  @Test
  void thePageShowsTheScriptsTrees() throws IOException {
    String script = Fence.first(PAGE, "cbplus").text();
    String ir = dump("--ir", script);
    Map<String, String> trees =
        Map.of(
            "ast", dump("--ast", script),
            "bound", boundMethod(script),
            "ir", ir,
            "optimized", newLines(ir, dump("--optimized", script)));
    assertThat(trees.values()).noneMatch(String::isEmpty);

    String expected = Files.readString(PAGE);
    for (var tree : trees.entrySet()) {
      expected =
          expected.replaceFirst(
              "(?s)(?<=```" + tree.getKey() + "\n).*?(?=```)",
              Matcher.quoteReplacement(tree.getValue()));
    }
    if (System.getProperty("rewrite") != null) {
      Files.writeString(PAGE, expected);
    }
    assertThat(Files.readString(PAGE)).as("run this test with -Drewrite").isEqualTo(expected);
  }

  private static String dump(String option, String script) {
    return cbReading(script, "dump", option, "--dialect", "cbplus", "-").out();
  }

  private static String boundMethod(String script) {
    DiagnosticSink quiet = diagnostic -> {};
    ParsedProgram parsed =
        ParsedProgram.of(Dialect.CB_PLUS.parser().parse(Source.of("script", script), quiet));
    return ((StockChecker) Dialect.CB_PLUS.checker())
        .bind(parsed, quiet).stream()
            .filter(function -> function.method().name().equals("Fee"))
            .map(BoundPrinter::print)
            .collect(joining());
  }

  private static String newLines(String before, String after) {
    List<String> known = before.lines().toList();
    return after
        .lines()
        .filter(line -> !known.contains(line))
        .map(line -> line.strip() + "\n")
        .collect(joining());
  }
}
