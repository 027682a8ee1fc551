package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.cblang.Scripts.UNHURRIED;

import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which methods of a script may serve a host's interface, and what they see when called. */
public class BindingTest {
  public interface Names {
    List<String> sorted(List<String> names);
  }

  private static final CbCompiler COMPILER = CbCompiler.builder().dialect(Dialect.CB_PLUS).build();

  private static CbProgram load(CbCompiler compiler, String members) {
    return compiler
        .compile("using System; using System.Collections.Generic; class A { " + members + " }")
        .load();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
      IList<string> Sorted(IList<string> n) { return n; }          ==> is not public
      public IList<int> Sorted(IList<string> n) { return null; }   ==> not fit List<Integer> Sorted
      public IList<string> Sorted(IList<int> n) { return null; }   ==> Sorted(List<Integer>)
      public IList<object> Sorted(IList<string> n) { return null; } ==> not fit List<Object> Sorted
      public List<string> Sorted(List<string> n) { return n; }     ==> as IList<T>
      """)
  void namesWhatDoesNotFit(String member, String reason) {
    for (Limits limits : List.of(Limits.none(), UNHURRIED)) {
      CbProgram program = load(COMPILER.toBuilder().limits(limits).build(), member);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> program.newInstance("A", Names.class))
          .withMessageContaining("List<String> sorted(List<String>)")
          .withMessageContaining(reason);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"IList<string>", "IEnumerable<string>"})
  void bindsCollectionsWhoseArgumentsAgree(String parameter) {
    String member =
        "public List<string> Sorted(%s n) { var l = new List<string>(n); l.Sort(); return l; }";
    Names names = load(COMPILER, member.formatted(parameter)).newInstance("A", Names.class);
    assertThat(names.sorted(List.of("b", "a"))).containsExactly("a", "b");
  }

  @Test
  void aClassThatDoesNotFitIsNeverConstructed() {
    CbProgram program = load(COMPILER, "public A() { throw new Exception(); }");
    assertThatIllegalArgumentException().isThrownBy(() -> program.newInstance("A", Names.class));
  }

  @Test
  void javaSeesPublicMembersWithTheirTypeArguments() {
    Class<?> type =
        load(COMPILER, "public IList<int> Open; int shut; protected int Kept;").getClass("A");
    assertThat(type.getDeclaredFields())
        .filteredOn(field -> Modifier.isPublic(field.getModifiers()))
        .extracting(field -> field.getGenericType() + " " + field.getName())
        .containsExactly("java.util.List<java.lang.Integer> Open");
  }

  @Test
  void aHookUsesTheConsoleThatTheHostOpened() {
    IntSupplier hook =
        COMPILER.snippet(
            IntSupplier.class, "Console.Write(\"n?\"); return int.Parse(Console.ReadLine());");
    StringWriter out = new StringWriter();
    ScriptConsole console = ScriptConsole.open(new StringReader("7"), out);
    try (console) {
      assertThat(hook.getAsInt()).isEqualTo(7);
    }
    assertThat(out).hasToString("n?");
  }

  @Test
  void consolesCloseInOrder() {
    try (ScriptConsole outer = ScriptConsole.open(Reader.nullReader(), new StringWriter())) {
      ScriptConsole inner = ScriptConsole.open(Reader.nullReader(), new StringWriter());
      assertThatIllegalStateException().isThrownBy(outer::close);
      inner.close();
    }
  }

  @Test
  void aSnippetCanBeCompiledWithoutLoadingIt() {
    Compilation good =
        COMPILER.compileSnippet(IntUnaryOperator.class, Source.of("a", "n + 1"), "n");
    Compilation bad = COMPILER.compileSnippet(IntUnaryOperator.class, Source.of("b", "\"x\""), "n");
    assertThat(good.load().bind(IntUnaryOperator.class).applyAsInt(1)).isEqualTo(2);
    assertThat(bad.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("the result must be of type 'int', but this value has type 'string'");
  }
}
