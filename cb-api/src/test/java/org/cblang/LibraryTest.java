package org.cblang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.Scripts.printed;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The library as scripts meet it. Each line of a table has an expression or a method's body, and
 * its result: the value in brackets, or the exception's name. The lines are model-written, and the
 * results are Mono's, but for those that .NET 10 has changed.
 */
class LibraryTest {
  private static final CbCompiler CB_PLUS = CbCompiler.builder().dialect(Dialect.CB_PLUS).build();

  private static final String FRAME =
      """
      using System; using System.Text; using System.Collections; using System.Collections.Generic;
      class P {
        static object F() { %s }
        static void Main() {
          try { Console.Write("[" + F() + "]"); }
          catch (Exception e) {
            string name = e.ToString().Split(':')[0];
            Console.Write(name.Substring(name.LastIndexOf('.') + 1));
          }
        }
      }
      """;

  static List<Arguments> tables() throws IOException {
    List<Arguments> rows = new ArrayList<>();
    for (String table : List.of("strings", "numbers", "collections", "arrays")) {
      try (InputStream in = LibraryTest.class.getResourceAsStream("library/" + table + ".txt")) {
        new String(in.readAllBytes(), UTF_8)
            .lines()
            .forEach(line -> rows.add(Arguments.of((Object[]) line.split("  ==> ", 2))));
      }
    }
    return rows;
  }

  @ParameterizedTest
  @MethodSource("tables")
  void behavesAsDotNet(String code, String expected) {
    assertThat(printed(compile(code))).as(code).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "a".AsSpan()                              | ranges such as
          new P().GetType().GetMethods()            | with 'is'
          new Stack<int>().Add(1)                   | 'Push'
          Environment.Exit(0)                       | what the host exposes
          System.IO.File.ReadAllText("a")           | what the host exposes
          """)
  void pointsFromWhatItLacksToWhatItHas(String code, String hint) {
    assertThat(compile(code).diagnostics())
        .singleElement()
        .asString()
        .contains("not available")
        .contains(hint);
  }

  /** A hook that gives the host a set. */
  public interface Tags {
    Set<String> of(String text);
  }

  @Test
  void givesTheHostAHashSetAsASet() {
    Set<String> tags =
        CB_PLUS.snippet(Tags.class, "new HashSet<string>(text.Split(' '))", "text").of("b a b c d");
    assertThat(tags.add("a")).isFalse();
    assertThat(tags.remove("c")).isTrue();
    assertThat(tags.add("e")).isTrue();
    assertThat(tags.removeIf("b"::equals)).isTrue();
    assertThat(tags).containsExactly("a", "e", "d").isEqualTo(Set.of("a", "d", "e"));
  }

  private static Compilation compile(String code) {
    return CB_PLUS.compile(FRAME.formatted(code.endsWith(";") ? code : "return " + code + ";"));
  }
}
