package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.cblang.diagnostic.Edit;
import org.cblang.diagnostic.Fix;
import org.cblang.diagnostic.Severity;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cbplus | int total = 1; Console.Write(totl);  | Change to 'total'
          cbplus | Console.WritLine(1);                 | Change to 'WriteLine'
          cbplus | var a = new Lisst<int>();            | Change to 'List'
          cbplus | var a = new System.Text.StrinBuilder(); | Change to 'StringBuilder'
          cbplus | var a = System.Mathh.PI;             | Change to 'Math'
          cbplus | var a = Math.Round(1.5, digit: 1);   | Change to 'digits'
          cbplus | using System.Txt; class A {}         | Change to 'System.Text'
          cbplus | using System.Math; class A {}        | Change to 'using static System.Math;'
          cbplus | class A { public override string ToStrin() => ""; } | Change to 'ToString'
          cbplus | whle (false) { }                     | Change to 'while'
          cbplus | var b = new StringBuilder();         | Add 'using System.Text;'
          cbplus | #define A⏎var b = new StringBuilder(); | Add 'using System.Text;'
          cbplus | global using System;⏎namespace N { class A { StringBuilder b; } } | Add 'using System.Text;'
          cbplus | int a = 1⏎int b = a;                 | Insert ';'
          cbplus | Console.Write(1)                     | Insert ';'
          cb     | class A { public static void Main() { Console.WriteLine(1); } } | Add 'using System;'
          cb     | class A { public static void Main() { int a; a = 1 } } | Insert ';'
          """)
  void mendsTheProgram(String dialect, String text, String title) {
    CbCompiler compiler =
        CbCompiler.builder().dialect(Dialect.forId(dialect).orElseThrow()).build();
    Fix fix = compiler.compile(text.replace('⏎', '\n')).diagnostics().get(0).fix().orElseThrow();
    assertThat(fix.title()).isEqualTo(title);
    assertThat(compiler.compile(fix.apply()).diagnostics())
        .noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
  }

  @Test
  void offersNoSemicolonInTheMiddleOfAStatement() {
    CbCompiler compiler = CbCompiler.builder().dialect(Dialect.CB_PLUS).build();
    assertThat(compiler.compile("int a = 1 2;").diagnostics().get(0).fix()).isEmpty();
  }

  @Test
  void makesSeveralEditsAtOnce() {
    Span sum = new Span(Source.of("rule", "a + b"), 0, 5);
    Edit open = Edit.insertBefore(sum, "(");
    Edit close = Edit.insertAfter(sum, ")");
    assertThat(Fix.of("Add parentheses", open, close).apply()).isEqualTo("(a + b)");
    assertThatIllegalArgumentException().isThrownBy(() -> Fix.of("Backwards", close, open));
  }
}
