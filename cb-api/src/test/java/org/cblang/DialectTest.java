package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.ResultStatement;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.Severity;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.phase.Parser;
import org.cblang.source.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dialects that a host defines with the public API alone. */
public class DialectTest {
  public static final class Turtle {
    public static String forward(int steps) {
      return "-".repeat(steps);
    }

    private Turtle() {}
  }

  /** Loose statements with counting loops, ordered strings and a turtle. */
  private static final Dialect LOGO =
      Dialect.builder("logo", "Logo")
          .extensions("logo")
          .enable(Feature.SNIPPETS, Feature.CLASSLESS_SOURCES, Feature.INITIALIZED_LOCALS)
          .enable(Feature.POSTFIX_INCREMENT)
          .enable(Rule.TOP_LEVEL_STATEMENTS, Rule.ORDERED_STRINGS)
          .message("CB3001", "I don't know how to {0}")
          .superset(Dialect.CB_PLUS)
          .addToLibrary(Turtle.class)
          .build();

  @Test
  void newDialectRunsByItsOwnSyntaxRulesAndLibrary() {
    String text =
        """
        int n = 1;
        while (Turtle.Forward(n) < "----") { System.Console.Write(Turtle.Forward(n) + ">"); n++; }
        """;
    assertThat(printed(LOGO, text)).isEqualTo("->-->--->");
  }

  @Test
  void newDialectSpeaksInItsOwnTerms() {
    assertThat(diagnostics(LOGO, "int n = fly;"))
        .extracting(Diagnostic::message)
        .containsExactly("I don't know how to fly");
    assertThat(diagnostics(LOGO, "for (;;) { }"))
        .singleElement()
        .asString()
        .contains("Logo has no 'for'", "Cb+");
  }

  @Test
  void derivedDialectLeavesItsParentAlone() {
    Dialect noFor =
        Dialect.CB_PLUS.derive("nofor", "NoFor").disable(Feature.FOR).entryPoint("Go").build();
    String loop = "class A { static void Go() { for (;;) { } } }";
    assertThat(diagnostics(noFor, loop)).singleElement().asString().contains("NoFor has no 'for'");
    assertThat(diagnostics(Dialect.CB_PLUS, loop)).isEmpty();
    assertThat(printed(noFor, "class A { static void Go() { System.Console.Write(1.5); } }"))
        .isEqualTo("1.5");
  }

  @Test
  void dialectCanBringItsOwnParser() {
    Parser tally =
        (source, sink) -> {
          Span all = new Span(source, 0, source.text().length());
          var count = new LiteralExpression(all, source.text().length());
          return new CompilationUnit(
              all, List.of(), List.of(), List.of(new ResultStatement(all, count)));
        };
    Dialect dialect =
        Dialect.builder("tally", "Tally").enable(Feature.SNIPPETS).parser(tally).build();
    CbCompiler compiler = CbCompiler.builder().dialect(dialect).build();
    assertThat(compiler.snippet(IntSupplier.class, "|||").getAsInt()).isEqualTo(3);
  }

  @Test
  void libraryCanBeBorrowedOrMadeOfBareFunctions() {
    Dialect rich = LOGO.derive("rich", "Rich").libraryOf(Dialect.CB_PLUS).build();
    assertThat(printed(rich, "System.Console.Write(System.Math.Abs(-3));")).isEqualTo("3");

    Dialect bare =
        Dialect.CB_PLUS
            .derive("bare", "Bare")
            .withoutStockLibrary()
            .addFunctionsToLibrary(Turtle.class)
            .build();
    CbCompiler compiler = CbCompiler.builder().dialect(bare).build();
    assertThat(compiler.snippet(Supplier.class, "Forward(2) + 1").get()).isEqualTo("--1");
    assertThat(diagnostics(bare, "class A { void F() { System.Console.Write(1); } }")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var pair = (1, 2);",
        "var rest = args[1..];",
        "int n = args.Length switch { 1 => 2 };",
        "object type = typeof(int);",
        "using (null) { }",
        "int[] more = [..new int[1], 2];"
      })
  void whatStandsOnTheLibraryIsRefusedWithoutIt(String text) {
    DialectBuilder bare = Dialect.CB_PLUS.derive("bare", "Bare").withoutStockLibrary();
    assertThat(diagnostics(bare.build(), text).get(0).code()).startsWith("CB1");
    assertThat(diagnostics(bare.libraryOf(Dialect.CB_PLUS).build(), text))
        .noneMatch(found -> found.severity() == Severity.ERROR);
  }

  @Test
  void unknownCodeIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Dialect.builder("a", "A").message("CB9999", "no"))
        .withMessageContaining("CB9999");
  }

  @Test
  void stockDialectsAreFoundByIdAndFileName() {
    assertThat(Dialect.all())
        .extracting(Dialect::id)
        .containsExactly("cb", "cbplus", "bcsharp", "bemol", "cflat", "cslang");
    assertThat(Dialect.forId("cflat")).contains(Dialect.C_FLAT);
    assertThat(Dialect.forId("java")).isEmpty();
    assertThat(Dialect.forFileName("MAIN.CS")).contains(Dialect.CB);
    assertThat(Dialect.forFileName("cb")).isEmpty();
  }

  private static List<Diagnostic> diagnostics(Dialect dialect, String text) {
    return CbCompiler.builder().dialect(dialect).build().compile(text).diagnostics();
  }

  private static String printed(Dialect dialect, String text) {
    return Scripts.printed(CbCompiler.builder().dialect(dialect).build().compile(text));
  }
}
