package org.cblang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.cblang.ast.AstPrinter;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.internal.problem.SourceProblem;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxErrorTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -- ",
      quoteCharacter = '`',
      textBlock =
          """
      f(x => x); -- Classic has no lambdas or delegates
      f((int x, int y) => { g(); }); -- Classic has no lambdas or delegates
      f(a?.b); -- Classic has no null-conditional operators ('?.'); compare with null
      f(from x in y select x); -- Classic has no LINQ queries; use a loop
      f<int>(1); -- Classic has no type arguments in an expression, except after 'new'
      f(a: 1); -- Classic has no named arguments
      f(out a); -- Classic has no 'ref' or 'out' parameters; return the value
      f(1m); -- Classic has no 'decimal' literals
      f(1u); -- Classic has no unsigned types
      f(new { A = 1 }); -- Classic has no anonymous types
      int? a = 1; -- Classic has no nullable types ('T?')
      A? a = b ? c : d; -- Classic has no nullable types ('T?')
      A<B?>[] a; -- Classic has no nullable types ('T?')
      f(new A?[1]); -- Classic has no nullable types ('T?')
      f(a as A?); -- Classic has no nullable types ('T?')
      class A { B? F() { } } -- Classic has no nullable types ('T?')
      class A { A() base() { } } -- expected ':'
      int[,] a; -- Classic has no multidimensional arrays ('[,]'); use '[][]'
      enum E { A, B } -- Classic has no enum declarations; use constants
      class A<T> { T a; } -- Classic has no user-defined generics
      partial class A { } -- Classic has no 'partial' modifier
      class A { int this[int i] { get { return 1; } } } -- Classic has no indexer declarations
      class A { void F(int a = 1) { } } -- Classic has no optional parameters
      class A { F() { } } -- expected a result type before the method's name, but found 'F'
      class A { static static int a; } -- 'static' is repeated
      class A extends B { } -- expected ':' before the parent, but found 'extends'
      class A { void F() g(); } } -- expected '{'
      class A int a; void F() { } } -- expected '{'
      class A { void F() { g(); public void G() { } } -- expected '}'
      class A { void F() { while (a) g(); } return; } } -- expected '{'
      if (a +) f(); else g(); -- expected an expression, but found ')'
      for (i = ; i < 3; i++) { f(); } -- expected an expression, but found ';'
      int a[] = { 1 }; -- '[' is not allowed after the name; put '[]' after the type
      whlie (a) { f(); } -- expected 'while', but found 'whlie'
      Class A { int a; } -- expected a class, but found 'Class'
      int class; -- 'class' is a keyword and cannot be a name
      f(9223372036854775808); -- this number is too large for a long
      f(0x100000000000000001); -- this number is too large for a long
      f(1e999); -- this number is too large for a double
      f(12ab); -- malformed number '12ab'
      f('ab'); -- a char literal holds exactly one character
      f("\\q"); -- invalid escape '\\q'
      f($"a}"); -- a lone '}' in an interpolated string; write '}}'
      { f("a); g("b"); } -- this string is never closed
      { /* a } -- this comment is never closed
      f(\u201Ca b\u201D); -- typographic quote (U+201C) where a plain " is needed
      f(a \u2013 b); -- typographic dash (U+2013) where a plain - is needed
      int\u00A0a; -- typographic no-break space (U+00A0) where a plain space is needed
      """)
  void csharpFaultGetsOneMessage(String text, String message) {
    assertThat(Grammar.CLASSIC.parse(text).messages()).containsExactly(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -- ",
      quoteCharacter = '`',
      textBlock =
          """
      int n = 7 % 2; -- Token not recognized.
      print("a); -- Invalid string. String should be closed.
      /* a -- Invalid multiline comment. Multiline comments should be closed.
      int n = 2 -- Semicolon ';' expected.
      f(1 2); -- Coma ',' expected.
      while (n) print(n); } -- Open brace '{' expected.
      while (n) { -- Close brace '}' expected.
      print 1; -- Open parenthesis '(' expected.
      f( -- Close parenthesis ')' expected.
      print(-); -- Unary operators should be in front of an expression.
      print(n and); -- Binary operator should be between two expressions.
      print(); -- Expression expected.
      elif (n) { } else { } -- "if" should come before "elif"
      if (n) { } else { } elif (m) { } -- "elif" should come before "else"
      for (n; n; set n = 1) { } -- Declaration expected.
      n = 2; -- Data type expected.
      void f(n) { } -- Data type expected.
      set or = 2; -- Keyword can't be used as identifier.
      set 1 = 2; -- Identifier expected.
      """)
  void cflatFaultGetsItsOwnSentence(String text, String message) {
    assertThat(Grammar.CFLAT.parse(text).messages()).containsExactly(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a ? b = 1 : 2", "a ? b = c ? 1 : 2 : 3", "a is B.C ? d : e", "a is B<C> ? d : e"})
  void conditionalIsNotTakenForANullableType(String text) {
    assertThat(Grammar.CSHARP.parse(text).messages()).isEmpty();
  }

  @Test
  void cflatLexicalErrorsHideSyntaxErrors() {
    assertThat(Grammar.CFLAT.parse("int = 1;\nint 2n = 1;").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly(SyntaxProblem.IDENTIFIER_NOT_ACCEPTED.code());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -- ",
      quoteCharacter = '`',
      textBlock =
          """
      a = 1; -- expected ':=', but found '='
      a + 1; -- an expression other than a call is not allowed as a statement
      a := b[1][2]; -- CSlang has no arrays of arrays
      a := b ^ c ^ d; -- CSlang has no chains of '^'; add parentheses
      a := [-1]; -- expected an int, float, bool or string literal, but found '-'
      if a { } else if b { } else { } -- CSlang has no 'else if'; write 'else { if ... }'
      while a { } -- CSlang has no 'while' loop; use 'for'
      var a, b: int = 1; -- the numbers of names (2) and of values (1) differ
      var a: [0]int; -- expected the array's size, an integer of at least 1, but found 0
      """)
  void cslangFaultGetsOneMessage(String statement, String message) {
    assertThat(Grammar.CSLANG.parse("class A { func f(): void { " + statement + " } }").messages())
        .containsExactly(message);
  }

  @Test
  void independentErrorsAreAllReportedAndLeaveErrorNodes() {
    Grammar.Result result =
        Grammar.CSHARP.parse(
            """
        class A {
          int 1a;
          void F(int) {
            g(;
          }
          void G() {
            int a = 1
            if (a > ) {
              h(1 2);
            }
            kept();
          }
        }
        """);
    assertThat(result.lines()).containsExactly(2, 3, 4, 7, 8, 9);
    assertThat(AstPrinter.print(result.unit()))
        .contains("ErrorMember", "ErrorStatement", "name=kept");
  }

  @ParameterizedTest
  @EnumSource
  void undecodableBytesMatterOnlyOutsideComments(Grammar grammar) {
    byte[] bytes = "// \u00E9\n\"\u00E9\u00E9\"".getBytes(StandardCharsets.ISO_8859_1);
    Grammar.Result result =
        Grammar.Result.of(grammar.parser(CompilerLimits.defaults()), Source.decode("test", bytes));
    assertThat(result.diagnostics())
        .filteredOn(found -> found.code().equals(SourceProblem.UNDECODABLE.code()))
        .extracting(found -> found.span().line())
        .containsExactly(2);
  }
}
