package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The usual slips get one error, with advice that mends them. */
class HintsTest {
  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .expose(BigDecimal.class, IllegalStateException.class)
          .build();

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
      float f = 1.5;                                                    ==> as in 1.5f
      int x = Math.Pow(2, 3);                                           ==> drop it with '(int)'
      int n = "text".Length();                                          ==> drop the '()'
      Exception e = Exception("a");                                     ==> write 'new' before it
      void F(int x) { if (x = 2) { } }                                  ==> '==' compares
      void F(int x) { switch (x) { case 1: x++; case 2: break; } }      ==> end it with 'break;'
      bool b = "a" < "b";                                               ==> string.Compare("a", "b") < 0
      public override string toString() { return ""; }                  ==> 'ToString'
      List l;                                                           ==> takes 1 type argument
      var x = 1;                                                        ==> only for locals
      interface I { int X { get; } } class B : I { }                    ==> 'public int X { get; }'
      class B { public B(int x) { } } class C : B { }                   ==> ': base(...)'
      """)
  void advises(String members, String advice) {
    String source = "using System; using System.Collections.Generic; class A { " + members + " }";
    assertThat(COMPILER.compile(source).diagnostics()).singleElement().asString().contains(advice);
  }
}
