package org.cblang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.cli.Outcome.cb;
import static org.cblang.cli.Outcome.cbReading;
import static org.cblang.cli.Outcome.success;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String main(String body) {
    return "using System;\nclass P { static void Main(string[] args) {\n" + body + "\n} }";
  }

  @Test
  void severalFilesMakeOneProgram() throws IOException {
    Path main = file("a.cbx", main("Console.Write(Q.N);"));
    Path other = file("b.cbx", "class Q { public const int N = 7; }");
    assertThat(cb("run", main, other)).isEqualTo(success("7"));
  }

  @Test
  void argumentsAfterTwoDashesGoToMain() throws IOException {
    Path program = file("a.cbx", main("foreach (string a in args) Console.Write(a + \"|\");"));
    assertThat(cb("run", program, "--", "--help", "@x", "--")).isEqualTo(success("--help|@x|--|"));
  }

  @Test
  void aDashReadsTheSourceFromStandardInput() {
    assertThat(cbReading("print(6 * 7);", "run", "--dialect", "cflat", "-"))
        .isEqualTo(success("42\n"));
  }

  @Test
  void anIntMainGivesTheStatus() throws IOException {
    Path program = file("a.cb", "class P { public static int Main() { return 9; } }");
    assertThat(cb("run", program)).isEqualTo(new Outcome(9, "", ""));
  }

  @Test
  void aFileThatOnlyCbPlusTakesNamesTheFlag() throws IOException {
    Path program = file("a.cs", "Console.Write(new[] { 1, 2 }.Sum(n => n * 2));");
    cb("run", program).assertFails(1, "--dialect cbplus");
    assertThat(cb("run", "--dialect", "cbplus", program)).isEqualTo(success("6"));
    assertThat(cb("run", "--dialect", "cb", program).err()).doesNotContain("--dialect");
    assertThat(cb("run", file("b.cs", "Console.Write(missing);")).err())
        .doesNotContain("--dialect");
  }

  @Test
  void aLibraryChecksButDoesNotRun() throws IOException {
    Path library = file("a.cb", "class P { }");
    assertThat(cb("check", library)).isEqualTo(success(""));
    cb("run", library).assertFails(1, "entry point");
  }

  @Test
  void aFaultKeepsTheOutputAndNamesTheLine() throws IOException {
    Outcome outcome = cb("run", file("a.cf", "print(1);\nprint(1 / 0);"));
    outcome.assertFails(3, "DivideByZero", "a.cf:2");
    assertThat(outcome.out()).isEqualTo("1\n");
  }

  @Test
  void endlessRecursionGivesAShortReport() throws IOException {
    Outcome outcome = cb("run", file("a.cf", "void f() { f(); }\nf();"));
    outcome.assertFails(3, "StackOverflow");
    assertThat(outcome.err().lines()).hasSizeLessThan(30);
  }

  @ParameterizedTest
  @CsvSource({
    "--max-steps=1000, while (true) { }",
    "--timeout-millis=20, while (true) { }",
    "--max-allocated-bytes=1000, args = new string[5000];",
    "--max-call-depth=10, Main(args);",
    "--max-output-chars=10, while (true) Console.Write(1);",
    "--untrusted, args = new string[2000000000];"
  })
  void eachLimitStopsAProgram(String option, String body) throws IOException {
    cb("run", option, file("a.cbx", main(body))).assertFails(4, "limit", "a.cbx:");
  }

  @Test
  void errorsAreColouredOnlyOnRequest() throws IOException {
    Path program = file("a.cf", "print(x);");
    Outcome plain = cb("check", program);
    plain.assertFails(1, "a.cf:1:7: error", "print(x);");
    assertThat(plain.err()).doesNotContain("\033");
    cb("check", "--color", "always", program).assertFails(1, "\033[1;31m");
  }

  @Test
  void checkWritesJson() {
    Outcome outcome = cbReading("print(x);", "check", "--format=json", "--dialect=cflat", "-");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .startsWith(
            "[\n  {\"file\": \"<stdin>\", \"line\": 1, \"column\": 7, \"endLine\": 1, \"endColumn\": 8, \"severity\": \"error\"")
        .contains("\\\"x\\\" is not defined")
        .endsWith("}\n]\n");
    assertThat(cbReading("class A { }", "check", "--format=json", "-")).isEqualTo(success("[]\n"));
  }

  @Test
  void theEncodingOptionMendsUndecodableText() throws IOException {
    byte[] saved = main("Console.Write(\"мир\");").getBytes(Charset.forName("windows-1251"));
    Path program = Files.write(folder.resolve("a.cbx"), saved);
    cb("run", program).assertFails(1, "a.cbx:3:", "--encoding");
    assertThat(cb("run", "--encoding", "windows-1251", program)).isEqualTo(success("мир"));
  }

  @Test
  void dumpShowsEachPhase() throws IOException {
    Path program = file("a.cf", "int n = 111;\nprint(n * 2);");
    assertThat(cb("dump", "--ast", program).out()).contains("111").doesNotContain("222");
    assertThat(cb("dump", "--ir", program).out()).contains("111").doesNotContain("222");
    assertThat(cb("dump", "--optimized", program).out()).contains("222");
    assertThat(cb("dump", "--bytecode", program).out()).contains("LINENUMBER 2");
  }

  @Test
  void explainDescribesACode() {
    assertThat(cb("explain", "cb5001").out())
        .startsWith("CB5001 error: '{0}' may be read")
        .contains("Every path");
    assertThat(cb("explain").out()).contains("CB5001", "CB5002");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run missing.cb | cannot read missing.cb: no such file",
        "run . | cannot read .",
        "run | FILE",
        "chek a.cb | Did you mean: cb check",
        "run --dialect java a.cb | choose from cb, cbplus",
        "run a.cb b.cf | --dialect",
        "run --encoding nope a.cb | unknown encoding",
        "run --max-steps -1 a.cb | negative",
        "check --max-errors 0 a.cb | at least 1",
        "dump a.cb | --ast",
        "compile a.cb | -o",
        "explain CB9999 | no diagnostic"
      })
  void wrongUsageIsExplained(String command, String message) {
    cb((Object[]) command.split(" ")).assertFails(2, message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "check", "compile", "dump", "explain", "lsp", "play"})
  void eachCommandHasHelp(String command) {
    assertThat(cb(command, "--help").out()).startsWith("Usage: cb " + command);
  }

  @Test
  void printsItsVersion() {
    assertThat(cb("--version").out()).startsWith("cb ");
  }

  @Test
  void colourCodesFromATerminalAreNamedOnce() {
    Outcome outcome =
        Outcome.cbReading("\033[32mprint(1);\033[0m", "run", "--dialect", "cflat", "-");
    outcome.assertFails(1, "a terminal's colour code");
    assertThat(outcome.err()).containsOnlyOnce("error");
  }

  @Test
  void anEmptySourceLooksLikeNoOtherDialect() {
    assertThat(Outcome.cbReading("", "run", "-").err())
        .contains("CB1202")
        .doesNotContain("valid Cb+");
    assertThat(Outcome.cbReading("", "run", "--dialect", "cslang", "-").err())
        .contains("CB1101")
        .doesNotContain("looks like");
  }
}
