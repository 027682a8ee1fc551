package org.cblang;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.function.IntSupplier;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts that take few steps of their own, and leave the heavy work to the library. */
class LibraryLimitsTest {
  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .limits(Limits.none().withMaxSteps(2_000_000).withMaxAllocatedBytes(8_000_000))
          .build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"\".PadLeft(int.MaxValue);",
        "new string('a', 2000000000);",
        "new List<int>(2000000000);",
        "var d = new Dictionary<int, string>(); string s = new string('a', 500000); for (int i = 0; i < 9000; i++) d[i] = s; string.Join(\"\", d.Values);",
        "new System.Text.StringBuilder().Length = int.MaxValue;",
        "string s = new string('a', 100000); s.Replace(\"a\", s);",
        "string s = new string('a', 100000); string.Join(s, new int[100000]);",
        "string s = new string('a', 100000); (s + s).IndexOf(s + \"b\");",
        "string s = new string('a', 100000); (s + s).LastIndexOf(s + \"b\");",
        "string s = new string('a', 100000); s.Split(new char[100000]);",
        "string.Format(\"\".PadLeft(1000).Replace(\" \", \"{0,999999}\"), 1);",
        "var l = new List<int> {1}; for (int i = 0; i < 40; i++) l.AddRange(l);",
        "var l = new List<int>(new int[50000]); for (int i = 0; i < 1000; i++) l.Contains(1);",
        "var l = new List<int>(new int[50000]); for (int i = 0; i < 1000; i++) l.Insert(0, 1);",
        "var d = new Dictionary<int, int>(); for (int i = 0; i < 200000; i++) d[i] = i;",
        "var h = new HashSet<int>(); for (int i = 0; i < 200000; i++) h.Add(i);",
        "var h = new HashSet<int>(); var a = new int[50000]; for (int i = 0; i < 1000; i++) h.UnionWith(a);",
        "var h = new HashSet<int>(); var a = new int[50000]; for (int i = 0; i < 1000; i++) h.ExceptWith(a);",
        "var h = new HashSet<int>(); var a = new int[50000]; for (int i = 0; i < 1000; i++) h.Overlaps(a);",
        "var s = new Stack<int>(); for (int i = 0; i < 400000; i++) s.Push(i);",
        "var q = new Queue<int>(new int[50000]); for (int i = 0; i < 1000; i++) q.Contains(1);",
        "var q = new Queue<int>(new int[50000]); for (int i = 0; i < 1000; i++) q.ToArray();",
        "Array.Sort(new int[500000]);",
        "Array.Sort(new double[500000]);",
        "try { Array.Sort(new string[500000]); } catch (Exception) {}",
        "var a = new int[50000]; for (int i = 0; i < 1000; i++) Array.IndexOf(a, 1);",
        "var a = new int[50000]; for (int i = 0; i < 1000; i++) Array.Reverse(a);",
        "var a = new int[50000]; for (int i = 0; i < 1000; i++) Array.Fill(a, 1);",
        "var a = new int[50000]; for (int i = 0; i < 1000; i++) Array.Copy(a, a, a.Length);",
        "object p = 1; for (int i = 0; i < 60; i++) p = new KeyValuePair<object, object>(p, p); p.ToString();"
      })
  void areStopped(String statements) {
    IntSupplier script = COMPILER.snippet(IntSupplier.class, statements + " return 0;");
    assertThatThrownBy(script::getAsInt).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aSortDoesNotMakeAComparersStopCatchable() {
    Compilation endless =
        COMPILER.compile(
            """
            using System; using System.Collections.Generic;
            class P : IComparer<int> {
              public int Compare(int a, int b) { while (true) {} }
              static void Main() { try { Array.Sort(new int[2], new P()); } catch (Exception) {} }
            }
            """);
    assertThatThrownBy(() -> endless.load().run(new StringReader(""), new StringWriter()))
        .isInstanceOf(LimitExceededException.class);
  }
}
