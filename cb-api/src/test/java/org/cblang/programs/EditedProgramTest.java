package org.cblang.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cblang.CbCompiler;
import org.cblang.Compilation;
import org.cblang.phase.Output;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a valid program is damaged, it ends in located errors or in classes that verify. */
class EditedProgramTest {
  private static final Pattern TOKEN =
      Pattern.compile("[\\p{L}\\w]+|\"[^\"\n]*\"|[-+<>=!&|:]{2}|\\S");

  /** {@code -Dedits=1000} makes a long search, over every program. */
  private static final int EDITS = Integer.getInteger("edits", 12);

  private static final int SMALL_CHARS = 2000;
  private static final int SAMPLE_PER_DIALECT = 100;

  static Stream<Case> programs() throws Exception {
    if (System.getProperty("edits") != null) {
      return Case.valid();
    }
    // A name's hash is the seed, so that a new case does not reshuffle the others.
    return Case.valid()
        .filter(program -> program.text().length() <= SMALL_CHARS)
        .sorted(Comparator.comparingInt(program -> program.name().hashCode() * 0x9E3779B9))
        .collect(Collectors.groupingBy(Case::dialect, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(ofDialect -> ofDialect.stream().limit(SAMPLE_PER_DIALECT));
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest(name = "{0}")
  @MethodSource("programs")
  void survivesTruncation(Case program) {
    CbCompiler compiler = Setup.OPTIMIZED.compiler(program.dialect());
    Random random = new Random(program.name().hashCode());
    for (int i = 0; i < EDITS; i++) {
      check(compiler, program.text().substring(0, random.nextInt(program.text().length())));
    }
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest(name = "{0}")
  @MethodSource("programs")
  void survivesTheEditOfAToken(Case program) {
    CbCompiler compiler = Setup.SPLIT_SMALL.compiler(program.dialect());
    Random random = new Random(program.name().hashCode());
    String text = program.text();
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    for (int i = 0; i < 2 * EDITS; i++) {
      MatchResult token = tokens.get(random.nextInt(tokens.size()));
      String other = tokens.get(random.nextInt(tokens.size())).group();
      String replacement =
          List.of("", other, other, other + " " + token.group()).get(random.nextInt(4));
      check(
          compiler,
          text.substring(0, token.start()) + " " + replacement + " " + text.substring(token.end()));
    }
  }

  private static void check(CbCompiler compiler, String text) {
    assertThatCode(
            () -> {
              Compilation result = compiler.compile(text);
              if (result.succeeded()) {
                new Linker(result.output()).linkAll();
              } else {
                assertThat(result.diagnostics())
                    .isNotEmpty()
                    .allSatisfy(
                        found -> assertThat(found.span().start()).isBetween(0, text.length()));
              }
            })
        .as("%s", text)
        .doesNotThrowAnyException();
  }

  /** Has the JVM verify every class, without running any: an edited program may never end. */
  private static final class Linker extends ClassLoader {
    private final Output output;

    Linker(Output output) {
      super(EditedProgramTest.class.getClassLoader());
      this.output = output;
    }

    void linkAll() throws ClassNotFoundException {
      for (String file : output.names()) {
        if (file.endsWith(".class")) {
          // Listing a class's methods links it.
          Class<?> linked = loadClass(file.replaceFirst("\\.class$", "").replace('/', '.'));
          assertThat(linked.getDeclaredMethods()).doesNotContainNull();
        }
      }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      String file = name.replace('.', '/') + ".class";
      if (!output.names().contains(file)) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = output.bytes(file);
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
