package org.cblang.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.cblang.CbCompiler;
import org.cblang.diagnostic.Fix;
import org.cblang.editor.Completion;
import org.cblang.editor.Completions;
import org.cblang.editor.Editor;
import org.cblang.editor.SymbolKind;
import org.cblang.internal.problem.NameProblem;
import org.cblang.source.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Asks every question at random places of programs that have lost a random piece of their text. */
class HalfTypedProgramTest {
  private static final int TRIALS_PER_FILE = Integer.getInteger("trialsPerFile", 20);

  /** The errors which say that a name does not exist, or cannot be used from there. */
  private static final Set<String> REFUSALS =
      Set.copyOf(
          Stream.of(
                  NameProblem.UNKNOWN_NAME,
                  NameProblem.UNKNOWN_MEMBER,
                  NameProblem.INACCESSIBLE,
                  NameProblem.NOT_EXPOSED,
                  NameProblem.NEEDS_CLASS,
                  NameProblem.NEEDS_QUALIFIER)
              .map(NameProblem::code)
              .toList());

  private static final Set<SymbolKind> VALUES =
      EnumSet.range(SymbolKind.VARIABLE, SymbolKind.EVENT);

  @ParameterizedTest
  @MethodSource("org.cblang.programs.Case#files")
  void answersStayInTheTextAndOffersAreAccepted(Path file) throws Exception {
    List<Case> cases = Case.in(file).toList();
    Random random = new Random(Long.getLong("seed", 19));
    for (int trial = 0; trial < TRIALS_PER_FILE; trial++) {
      Case program = cases.get(random.nextInt(cases.size()));
      Editor editor = CbCompiler.builder().dialect(program.dialect()).build().editor();
      String text = Source.of("", program.text()).text();
      int offset = random.nextInt(text.length() + 1);
      int resumed =
          Math.min(text.length(), offset + List.of(0, 3, 40, text.length()).get(random.nextInt(4)));
      Source source = Source.of("typed", text.substring(0, offset) + text.substring(resumed));
      String shown =
          program
              + ":\n"
              + text.substring(Math.max(0, offset - 200), offset)
              + "‸"
              + text.substring(resumed, Math.min(text.length(), resumed + 60));

      editor
          .hover(source, offset)
          .ifPresent(hover -> assertThat(hover.span().text()).as(shown).isNotBlank());
      editor
          .definition(source, offset)
          .ifPresent(span -> assertThat(span.source()).as(shown).isSameAs(source));
      editor
          .signatureHelp(source, offset)
          .ifPresent(
              help ->
                  assertThat(help.activeSignature())
                      .as(shown)
                      .isBetween(0, help.signatures().size() - 1));

      Completions completions = editor.complete(source, offset);
      List<Completion> values =
          completions.items().stream().filter(item -> VALUES.contains(item.kind())).toList();
      if (!values.isEmpty()) {
        String chosen = values.get(random.nextInt(values.size())).text();
        Source completed = Source.of("completed", Fix.replace(completions.span(), chosen).apply());
        assertThat(editor.diagnostics(completed))
            .as(shown)
            .noneMatch(
                found ->
                    REFUSALS.contains(found.code())
                        && found.span().start() == completions.span().start()
                        && found.span().text().equals(chosen));
      }
    }
  }
}
