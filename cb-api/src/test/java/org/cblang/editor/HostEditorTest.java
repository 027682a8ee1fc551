package org.cblang.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;

/** The editor shows a host's types just as far as they are exposed. */
public class HostEditorTest {
  public record Line(String name, int price) {}

  public record Vault(String key) {}

  public static class Basket {
    public int getTotal() {
      return 0;
    }

    public List<Line> getLines() {
      return List.of();
    }

    public Vault getVault() {
      return new Vault("");
    }

    public void empty() {}
  }

  public interface Rule {
    boolean holds(Basket basket);
  }

  private final CbCompiler compiler =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .expose(Line.class)
          .exposeMembers(Basket.class, "Total", "Lines", "Vault")
          .exposeObject("limit", "high")
          .exposeFunction("tax", IntUnaryOperator.class, cents -> cents / 10)
          .build();

  private final Editor editor = compiler.snippetEditor(Rule.class, "basket");

  @Test
  void offersTheChosenMembersInTheirUsualSpellingFirst() {
    Typing typing = Typing.in(editor, "basket.‸");
    assertThat(typing.items())
        .filteredOn(Predicate.not(Completion::isAlternativeSpelling))
        .extracting(Completion::text)
        .containsExactly("Lines", "Total", "Vault", "Equals", "GetHashCode", "GetType", "ToString");
    assertThat(typing.offered())
        .contains("getTotal")
        .doesNotContain("empty", "Empty", "getClass", "Class", "wait");
  }

  @Test
  void offersNothingOfATypeThatIsOnlyReturned() {
    assertThat(Typing.in(editor, "basket.Vault.‸").offered())
        .containsExactly("Equals", "GetHashCode", "GetType", "ToString");
  }

  @Test
  void knowsTheElementsOfAHostsList() {
    assertThat(Typing.in(editor, "basket.Lines.Any(line => line.‸").offered())
        .contains("Name", "Price");
  }

  @Test
  void offersParametersGlobalsAndTheWholeLibrary() {
    assertThat(Typing.in(editor, "‸").offered())
        .startsWith("basket", "limit")
        .contains("tax", "Line", "StringBuilder", "true", "return")
        .doesNotContain("Vault", "snippet");
  }

  @Test
  void describesWhatHasNoSource() {
    assertThat(Typing.in(editor, "bas‸ket.Total > 1").hover().orElseThrow().declaration())
        .isEqualTo("Basket basket");
    assertThat(Typing.in(editor, "bas‸ket").definition()).isEmpty();
    assertThat(Typing.in(editor, "basket.Tot‸al > 1").hover().orElseThrow().declaration())
        .isEqualTo("int Basket.Total { get; }");
    assertThat(Typing.in(editor, "basket.emp‸ty()").hover()).isEmpty();
    assertThat(
            Typing.in(editor, "tax(‸")
                .signatureHelp()
                .orElseThrow()
                .signatures()
                .get(0)
                .declaration())
        .startsWith("int tax(int ");
  }

  public record Delivery(LocalDate day, Integer floor) {}

  @Test
  void offersDotNetsMembersOnAHostsValues() {
    Editor programs =
        CbCompiler.builder()
            .dialect(Dialect.CB_PLUS)
            .exposeObject("next", new Delivery(LocalDate.EPOCH, 1))
            .build()
            .editor();
    assertThat(Typing.in(programs, "next.Day.‸").offered())
        .contains("AddDays", "DayOfWeek")
        .doesNotContain("Parse", "getChronology");
    assertThat(Typing.in(programs, "next.Floor.‸").offered()).contains("HasValue", "Value");
    assertThat(Typing.in(programs, "next.‸").offered()).doesNotContain("HasValue");
  }

  @Test
  void knowsTheSharedCode() {
    Source shared =
        Source.of(
            "shared",
"""
public static class Rates { public const int Low = 5; const int Secret = 1; public static int Twice(this int n) => 2 * n; }
""");
    Editor users =
        compiler.toBuilder().sharedCode(shared).build().snippetEditor(Rule.class, "basket");
    assertThat(Typing.in(users, "‸").offered()).contains("Rates");
    assertThat(Typing.in(users, "Rates.‸").offered()).contains("Low").doesNotContain("Secret");
    assertThat(Typing.in(users, "basket.Total.‸").offered()).contains("Twice");
    assertThat(Typing.in(users, "Rates.Lo‸w > 1").definition().orElseThrow().source())
        .isSameAs(shared);
  }

  @Test
  void checksASnippetAgainstItsInterface() {
    Source misspelt = Source.of("rule", "basket.Totl > 1");
    assertThat(editor.diagnostics(misspelt).get(0).fix().orElseThrow().apply())
        .isEqualTo("basket.Total > 1");
  }
}
