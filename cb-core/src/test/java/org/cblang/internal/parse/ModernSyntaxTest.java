package org.cblang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.cblang.ast.AstPrinter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModernSyntaxTest {
  /** The second column is a piece of the printed tree, on one line. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -- ",
      quoteCharacter = '~',
      textBlock =
          """
      f(a < b, c > d); -- arguments: BinaryExpression first: NameExpression name=a
      f(a < b, c > (d)); -- callee: NameExpression name=a typeArguments
      x = a < b >> c; -- operator=SHIFT_RIGHT
      x = a<b>.c; -- target: NameExpression name=a typeArguments
      (a < b, c > d, e) = x; -- DeclarationExpression
      x = (a < b, c > d); -- elements: BinaryExpression
      x = (a, b); -- TupleExpression
      x = ((a, b)) + 1; -- ParenthesizedExpression
      x = ((a, b)) c; -- CastExpression type: TupleTypeName
      x = (a)[1]; -- IndexExpression
      x = (a<b>)[1]; -- operand: CollectionExpression
      x = (a) with { }; -- WithExpression
      a? b = c ? 1 : f(d: 2); -- NullableTypeName
      a ? b = 1 : 2 -- ConditionalExpression
      a? f() => null; -- FunctionStatement
      a ? f() : b -- ConditionalExpression
      x = a ? (b) => 1 : null; -- whenTrue: LambdaExpression
      x = a? (b c) => null; -- resultType: NullableTypeName
      x = a ? [1] : [2]; -- whenTrue: CollectionExpression
      x = a ? b?[1] : c; -- whenTrue: ConditionalAccessExpression
      x = a?b?[1]:[2]:[3]; -- whenTrue: ConditionalExpression
      x = a ? f(b?[1]:[2]) : c; -- arguments: ConditionalExpression
      x = a is B ? [] : c; -- whenTrue: CollectionExpression
      x = a as B? ?? c; -- type: NullableTypeName
      x = new(a, b); -- OmittedTypeName
      x = new (a, b)[1]; -- element: TupleTypeName
      A[]?[,] x; -- ArrayTypeName rank=2 element: NullableTypeName
      x = a is B.C; -- IsExpression
      x = a is B + "s"; -- first: IsExpression
      x = a is B + 1; -- ConstantPattern
      x = a is (int) or (long); -- patterns: TypePattern
      x = a is (int) b; -- value: CastExpression
      x = a is (1 + 2) * 3; -- ConstantPattern value: BinaryExpression
      x = a is not ? 1 : 2; -- parts=not
      x = a is B and; -- Designation name=and
      x = from a in b where a is C select (a); -- condition: IsExpression
      x = a switch { _ when b => 1 }; -- guard: NameExpression name=b
      switch (a) { case not -1: break; } -- NotPattern
      const int not = 1; switch (a) { case not - 1: break; } -- first: NameExpression name=not
      switch (a) { case _: break; } -- value: NameExpression name=_
      switch (a) { case b ? 1 : 2: default(A).F(); } -- target: DefaultExpression
      var(a, b); -- CallExpression
      record A(int b); -- isRecord=true
      class record { record a; } -- FieldDeclaration
      class A { record F() { return null; } } -- MethodDeclaration
      class A { required b; partial F() { } } -- parts=partial
      [1, 2] -- CollectionExpression
      [A] void F() { } -- Attribute
      x = 4294967295; -- 4294967295U
      x = 0xFFFF_FFFF_FFFF_FFFF; -- 18446744073709551615UL
      x = -0x80000000; -- LiteralExpression -2147483648
      x = 1_0.5e0_1; -- 105.0
      x = 1.50e1m; -- 15.0m
      x = 7.92281625142643375935439503355m; -- 7.922816251426433759354395034m
      x = \134u0061b; -- name=ab
      x = \"""\\n  a\\n\\n   "b"\\n  \"""; -- "a\\n\\n \\"b\\""
      x = $$\"""{{{a}}}\"""; -- "{" parts: InterpolationPart value: NameExpression name=a parts: InterpolationPart value: LiteralExpression "}"
      \\n#define A\\n#if !A || B\\n'\\n#elif A == true\\nx = 2;\\n#else\\n'\\n#endif -- statements: ExpressionStatement
      """)
  void isReadAsCSharpReadsIt(String text, String piece) {
    Grammar.Result result = parse(text);
    assertThat(result.messages()).isEmpty();
    assertThat(AstPrinter.print(result.unit()).replaceAll("\\s+", " ")).contains(piece);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -- ",
      quoteCharacter = '~',
      textBlock =
          """
      async Task F() { await G(); } -- Full has no 'async' modifier
      x = await f(); -- Full has no 'async' or 'await'
      f(async x => await x); -- Full has no 'async' or 'await'
      lock (a) { f(); } -- Full has no 'lock' statement
      unsafe { int* p = &a; } -- Full has no unsafe code ('unsafe')
      int* p = &a; -- Full has no pointers or other unsafe code
      ref int a = ref b; -- Full has no 'ref' locals, returns or structs
      ref struct A { int b; } -- Full has no 'ref' locals, returns or structs
      x = "a"u8; -- Full has no UTF-8 literals ('u8'); use Encoding.UTF8.GetBytes
      x = 18446744073709551616; -- this number is too large for a ulong
      x = 1e29m; -- this number is too large for a decimal
      x = 1_; -- malformed number '1_'
      x = \"""a; -- this raw string is never closed
      x = \"""\\n a\\n  \"""; -- in a raw string, each line must start with the white space that is before the closing quotes
      x = \"""\\n a\"""; -- in a raw string, the closing quotes need a line of their own, below the text
      x = $\"""{{a}\"""; -- in a raw string, so many braces need more '$' before the string
      x = $"{a;\\nreturn 1; -- this string is never closed
      \\n#if A\\nf(); -- bad directive: this has no '#endif'
      \\n#endregion -- bad directive: '#endregion' has no '#region'
      \\n#if (A\\n#endif -- bad directive: expected ')' in this directive
      f();\\n#define A -- bad directive: '#define' must come before all code
      \\n#error stop -- #error: stop
      f(); using A; using B; -- 'using' is not allowed except at the start of the source
      { case 1: f(); break; case 2: break; } -- 'case' is not allowed outside a 'switch'
      using A; global using B; -- 'global using' is not allowed after a plain 'using'
      class A { } namespace B; -- a file-scoped namespace is not allowed after statements or other declarations
      if (a) void F() { } -- a declaration is not allowed as a whole body; put it in braces
      void F(); -- a local function is not allowed without a body
      f((a, int b) => a); -- a mix of parameters with and without types is not allowed in one lambda
      x = from a in b where c; -- expected 'select' or 'group' to end the query, but found ';'
      x = a switch { 1 => 2 3 => 4 }; f(); -- something is missing between 2 and 3
      if (a is { B: 1 C: 2 } d) { f(); } -- something is missing between 1 and 'C'
      record A(int b int c) { public int D => 1; } -- expected ')', but found 'int'
      enum A { B; C } -- expected ',' or '}', but found ';'
      class A { static A operator &&(A b, A c) => b; } -- '&&' is not allowed as a user-defined operator
      class A { static A operator *(A b) => b; } -- operator '*' is not allowed with this many parameters; it takes 2
      class A { event B C { } } -- expected 'add' or 'remove', but found '}'
      """)
  void faultGetsOneMessage(String text, String message) {
    assertThat(parse(text).messages()).containsExactly(message);
  }

  private static Grammar.Result parse(String text) {
    return Grammar.CSHARP.parse(text.replace("\\n", "\n"));
  }
}
