package org.cblang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HabitsTest {
  /** The columns are the mistake, its one message, and the text after following that. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -- ",
      quoteCharacter = '~',
      textBlock =
          """
      If (a) return 1; return 0; -- keywords are lower case; write 'if' -- if (a) return 1; return 0;
      if (a) f();\\nElse return 3; -- keywords are lower case; write 'else' -- if (a) f();\\nelse return 3;
      a = New B(); -- keywords are lower case; write 'new' -- a = new B();
      a.B > 1,000 ? 1 : 0 -- a number has no commas; write '1000' or '1_000' -- a.B > 1_000 ? 1 : 0
      double a = 1,5; -- a number has no commas; write '1.5' -- double a = 1.5;
      a > $100 -- a number has no currency sign; leave '$' out -- a > 100
      a - 10% -- '%' is the remainder; for a percentage, multiply and divide by 100: 'x * 10 / 100' -- a - a * 10 / 100
      System.out.println("x"); -- 'System.out' is Java's; write 'Console.WriteLine' -- Console.WriteLine("x");
      f(i -> i.b()).g() -- Full has no '->'; a lambda is written with '=>', and a member follows '.' -- f(i => i.b()).g()
      f((int i) -> { g(); }); -- Full has no '->'; a lambda is written with '=>', and a member follows '.' -- f((int i) => { g(); });
      a = function(x) { return x; }; -- Full has no 'function'; write a lambda: '(x) => { ... }' -- a = (x) => { return x; };
      a = lambda x: x; -- Full has no 'lambda'; write 'x => value' -- a = x => x;
      function f(x) { return x; } -- Full has no 'function'; write the result's type in its place, and a type for each parameter, as in 'int f(int x) { ... }' -- int f(int x) { return x; }
      if a > 1:\\n return 1\\nreturn 0 -- the condition goes in parentheses, with no ':'; write 'if (a > 1)' -- if (a > 1)\\n return 1;\\nreturn 0;
      while a { f(); } -- the condition goes in parentheses; write 'while (a)' -- while (a) { f(); }
      if (a):\\n f()\\ng() -- no ':' comes before a body; put the body in braces: '{ ... }' -- if (a) { f(); } g();
      IF a THEN 1 ELSE 0 -- 'if' chooses statements, and '? :' values; write 'a ? 1 : 0' -- a ? 1 : 0
      return f(1, 2) if a.B else 0; -- the condition comes first; write 'a.B ? f(1, 2) : 0' -- return a.B ? f(1, 2) : 0;
      CASE WHEN a THEN 1 ELSE 0 END -- Full has no 'CASE WHEN'; write 'condition ? a : b' -- a ? 1 : 0
      if (a) { } elif (b) { } else { } -- Full has no 'elif'; write 'else if' -- if (a) { } else if (b) { } else { }
      for (var i of a.B) f(i); -- this is not how a loop over a collection is written; write 'foreach (var i in a.B)' -- foreach (var i in a.B) f(i);
      for (Item i : a) { f(i); } -- this is not how a loop over a collection is written; write 'foreach (Item i in a)' -- foreach (Item i in a) { f(i); }
      for i in range(9):\\n f(i) -- this is not how a loop over numbers is written; write 'for (int i = 0; i < 9; i++)' -- for (int i = 0; i < 9; i++) f(i);
      a = [x * 2 for x in b]; -- a loop cannot stand in an expression; write 'b.Select(x => ...)' -- a = b.Select(x => x * 2);
      if (not a.B) f(); -- Full has no 'not'; write '!' -- if (!a.B) f();
      a.B AND (c > 5) -- 'AND' is no operator here; write '&&' -- a.B && (c > 5)
      if (a > 1\\n or b) f(); -- 'or' is no operator here; write '||' -- if (a > 1\\n || b) f();
      a mod 2 -- 'mod' is no operator here; write '%' -- a % 2
      f(a instanceof B) -- 'instanceof' is no operator here; write 'is' -- f(a is B)
      a.B IN (1, 2) -- 'IN' is no operator here; write 'items.Contains(x)', or for constants 'x is 1 or 2' -- a.B is 1 or 2
      a BETWEEN 1 AND 5 -- 'BETWEEN' is no operator here; write 'x >= low && x <= high' -- a >= 1 && a <= 5
      a.B IS NULL ? 1 : 0 -- this is how SQL tests for null; write '== null' or 'is null' -- a.B is null ? 1 : 0
      a = new List<>(); -- Full has no '<>'; name the element type, as in 'new List<int>()' -- a = new List<int>();
      a.B <> "x" -- Full has no '<>'; write '!=' -- a.B != "x"
      a ** 2 -- Full has no '**'; write 'Math.Pow(x, y)' -- Math.Pow(a, 2)
      a === 1 -- Full has no '==='; write '==' -- a == 1
      a := 1; -- Full has no ':='; write '=' -- a = 1;
      if (a.B => 100) f(); -- '=>' makes a lambda; compare with '>=' -- if (a.B >= 100) f();
      a > = 1 -- an operator has no space in it; write '>=' -- a >= 1
      a \u2265 1 -- '\u2265' is a typographic sign; write '>=' -- a >= 1
      const rate = 1.5; -- a constant needs its type; write 'const double rate' -- const double rate = 1.5;
      a = b[1:3]; -- ':' makes no slice; write '..', as in 'items[1..3]' -- a = b[1..3];
      var a = { b: 1 }; -- braces alone make no object; write 'new { Name = value }', or 'new Dictionary<string, int> { [key] = value }' -- var a = new { b = 1 };
      a = f"{b}"; -- an interpolated string starts with '$'; write '$' for 'f' -- a = $"{b}";
      a = `${b}`; -- text goes in double quotes; write "text", or $"text {value}" to put values in it -- a = $"{b}";
      a = $"{b ? 1 : 2}"; -- in a hole, ':' starts the format; put the conditional in parentheses: '{(a ? b : c)}' -- a = $"{(b ? 1 : 2)}";
      a > 1 && < 5 -- each comparison needs its own left side; write 'x > 1 && x < 5', or 'x is > 1 and < 5' -- a is > 1 and < 5
      if (a) && (b) f(); -- the whole condition goes in one pair of parentheses; write '(a && b)' -- if (a && b) f();
      if (a) f(); else (b) { g(); } -- 'else' takes no condition; write 'else if' -- if (a) f(); else if (b) { g(); }
      if (a) { b * 2 } else { 0 } -- a block gives its value with 'return'; write 'return b * 2;' -- if (a) { return b * 2; } else { return 0; }
      a switch { 1 => 2; _ => 0; } -- the arms of a switch expression have no ';'; put ',' between them -- a switch { 1 => 2, _ => 0 }
      a switch { 1, 2 => 3 } -- the arms of a switch expression have no ',' before '=>'; join the values of one arm with 'or' -- a switch { 1 or 2 => 3 }
      a = int(b); -- a type is no function; cast a number with '(int)x', or read a text with 'int.Parse(text)' -- a = (int)b;
      =f(a) -- a formula does not start with '=' here; leave it out -- f(a)
      f(a; 1; 0) -- ';' does not separate arguments; write ',' -- f(a, 1, 0)
      f(); # note -- bad directive: '#' only starts a line such as '#if'; a comment starts with '//' -- f(); // note
      print "x" -- Full has no 'print'; write 'Console.WriteLine("x");' -- Console.WriteLine("x");
      void F() throws E { } -- Full has no 'throws'; leave it out: exceptions are not declared -- void F() { }
      """)
  void habitDrawsOneMessageThatLeadsToValidCode(String mistake, String message, String mended) {
    assertThat(messages(mistake)).containsExactly(message);
    assertThat(messages(mended)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int t = a.B\nreturn t;",
        "print(x)\nreturn 1;",
        "end = 5\nreturn end;",
        "int a = 1\nmod = 2;",
        "Switch.On()\nreturn 1;",
        "x = 1 if (a) b(); else c();"
      })
  void missingSemicolonIsNoHabit(String text) {
    assertThat(messages(text)).containsExactly("expected ';'");
  }

  @Test
  void textInSingleQuotesIsSpelledInDoubleOnes() {
    assertThat(Grammar.CSHARP.parse("a == 'NZ' || a == 'AU'").diagnostics())
        .extracting(found -> found.hint().orElseThrow())
        .containsExactly("text goes in double quotes: \"NZ\"");
  }

  @Test
  void classicDialectsKeepTheirMessages() {
    assertThat(Grammar.CLASSIC.parse("If (a) return 1;").messages())
        .containsExactly("expected ';'");
  }

  private static List<String> messages(String text) {
    return Grammar.CSHARP.parse(text.replace("\\n", "\n")).messages();
  }
}
