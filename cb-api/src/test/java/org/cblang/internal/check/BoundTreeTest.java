package org.cblang.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.CompilationUnit;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.NodeFinder;
import org.cblang.internal.dialect.Grammar;
import org.cblang.internal.language.Language;
import org.cblang.internal.registry.Libraries;
import org.cblang.language.Feature;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.ParsedProgram;
import org.cblang.source.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundTreeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class A { void M(List<int> name) { name.                                      | List<int>",
        "class A { (int Id, string) name; int M() { return 1 + name.                   | (int Id, string)",
        "class A { void M() { var name = new[] { 1.5 }; Missing(2, name.               | double[]",
        "class A { object M(string[] all) => all.Select(s => s.Length).Where(name => name. | int"
      })
  void findsTheTypeBeforeADotThatEndsTheFile(String text, String type) {
    Language language =
        Language.of("C#", EnumSet.complementOf(EnumSet.of(Feature.GLOBAL_FUNCTIONS)), Set.of());
    CompilerLimits limits = CompilerLimits.defaults();
    CompilationUnit unit =
        Grammar.C_SHARP
            .parser(language, limits)
            .parse(Source.of("half.cbx", text), diagnostic -> {});

    List<BoundFunction> functions =
        new StockChecker(language, Libraries.cbPlus(), limits)
            .bind(ParsedProgram.of(unit), diagnostic -> {});

    assertThat(NodeFinder.expressionAt(functions, text.length() - 2).type()).hasToString(type);
  }
}
