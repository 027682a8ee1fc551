package org.cblang.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.cblang.CbCompiler;
import org.cblang.Phase;
import org.cblang.ast.AstWalker;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.editor.Completion;
import org.cblang.editor.Editor;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes names out of the valid programs, as if they were being typed. The editor must offer each.
 */
class CutProgramTest {
  /** One simple name in this many is tried. They outnumber member accesses, and offer far more. */
  private static final int NAMES_PER_TRIAL = Integer.getInteger("namesPerTrial", 25);

  /** Most accesses in a file repeat an earlier one, such as {@code Console.WriteLine}. */
  private static final boolean CUTS_REPEATS = Boolean.getBoolean("cutRepeats");

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest
  @MethodSource("org.cblang.programs.Case#files")
  void offersTheNameThatWasThere(Path file) throws Exception {
    Random random = new Random(19);
    Set<String> tried = new HashSet<>();
    List<String> missed = new ArrayList<>();
    for (Case program : Case.in(file).filter(each -> !each.has("error")).toList()) {
      CbCompiler compiler = CbCompiler.builder().dialect(program.dialect()).build();
      Source source = Source.of(program.name(), program.text());
      NameCollector names = new NameCollector();
      names.walk(compiler.compileThrough(Phase.PARSE, source).syntaxTrees().get(0));
      for (MemberExpression access : names.members) {
        if (tried.add(access.span().text()) || CUTS_REPEATS) {
          cut(compiler.editor(), access.name(), random.nextBoolean(), missed);
        }
      }
      for (Identifier name : names.simple) {
        if (random.nextInt(NAMES_PER_TRIAL) == 0) {
          cut(compiler.editor(), name, random.nextBoolean(), missed);
        }
      }
    }
    assertThat(missed).isEmpty();
  }

  /**
   * Takes out the name, and perhaps the rest of its line too, unless that may declare something.
   */
  private static void cut(Editor editor, Identifier name, boolean cutsLine, List<String> missed) {
    Span span = name.span();
    String text = span.source().text();
    int lineEnd = span.source().offsetOf(span.line(), Integer.MAX_VALUE);
    // Later arguments may be all that gives a lambda's parameters their types.
    boolean isPlain =
        text.substring(span.end(), lineEnd).matches("[^{};]*;?")
            && !text.substring(span.end(), lineEnd).contains("=>");
    String rest = text.substring(cutsLine && isPlain ? lineEnd : span.end());
    List<Completion> items =
        editor
            .complete(Source.of("cut", text.substring(0, span.start()) + rest), span.start())
            .items();
    if (items.stream()
        .noneMatch(
            item -> item.text().equals(name.text()) || item.text().equals("@" + name.text()))) {
      missed.add(
          "\n"
              + span
              + " "
              + name.text()
              + (cutsLine && isPlain ? " (line cut) in " : " in ")
              + text.substring(span.source().offsetOf(span.line(), 1), lineEnd).strip());
    }
  }

  private static final class NameCollector extends AstWalker {
    final List<MemberExpression> members = new ArrayList<>();
    final List<Identifier> simple = new ArrayList<>();

    @Override
    protected void visitExpression(Expression node) {
      if (node instanceof MemberExpression access) {
        members.add(access);
      } else if (node instanceof NameExpression name
          && name.span().text().equals(name.name())
          && !name.name().equals("_")) {
        simple.add(new Identifier(name.span(), name.name()));
      }
      super.visitExpression(node);
    }
  }
}
