package org.cblang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cblang.ast.AstPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HalfTypedTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.",
        "a.in",
        "a.;",
        "if (a.",
        "x = c ? a.",
        "f(1, g(a.",
        "f(x => a.).g();",
        "b[a.",
        "x = $\"{a.}\";",
        "x = new B { C = a. };",
        "x = from i in b where a. select i;",
        "class A { int F() { return a. } }"
      })
  void dotWithNoNameIsAMemberWithAnEmptyOne(String text) {
    Grammar.Result result = Grammar.CSHARP.parse(text);
    assertThat(result.messages()).hasSize(1);
    assertThat(tree(result)).contains("MemberExpression target: NameExpression name=a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.", "x = a.", "f(a.", "f(a,", "f(a", "f("})
  void nextStatementIsKept(String line) {
    for (String next :
        List.of(
            "var kept = 1;", "int kept = 1;", "Thing kept = 1;", "return kept;", "if (kept) { }")) {
      Grammar.Result result = Grammar.CSHARP.parse(line + "\n" + next);
      assertThat(result.messages()).as(next).hasSize(1);
      assertThat(result.unit().statements()).as(next).hasSize(2);
      assertThat(tree(result)).contains("name=kept").doesNotContain("ErrorStatement");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(1, 2", "f(1, 2,", "f(1, 2, );", "f(1, 2;", "x = new F(1, 2,"})
  void callKeepsItsArguments(String text) {
    Grammar.Result result = Grammar.CSHARP.parse(text);
    assertThat(result.messages()).hasSize(1);
    assertThat(tree(result))
        .contains(
            "arguments: LiteralExpression 1 arguments: LiteralExpression 2 arguments: ErrorExpression");
  }

  @Test
  void cslangKeepsTheMemberToo() {
    Grammar.Result result = Grammar.CSLANG.parse("class A { func f(): void { a.\nreturn; } }");
    assertThat(result.messages()).hasSize(1);
    assertThat(tree(result))
        .contains("MemberExpression target: NameExpression name=a", "ReturnStatement");
  }

  private static String tree(Grammar.Result result) {
    return AstPrinter.print(result.unit()).replaceAll("\\s+", " ");
  }
}
