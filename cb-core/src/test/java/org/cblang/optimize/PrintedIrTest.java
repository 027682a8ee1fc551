package org.cblang.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import org.cblang.ir.IrPrinter;
import org.cblang.ir.IrProgram;
import org.junit.jupiter.api.Test;

/** Holds the layout in which the other tests of this package read their results. */
class PrintedIrTest {
  @Test
  void showsMembersConversionsAndJumps() {
    IrProgram program =
        Programs.withMembers(
            """
        long total;
        object Add(int[] values) {
          for (int i = 0; i < values.Length; i = i + 1) { if (i == 3) continue; total = total + values[i]; }
          { int i = 1; if (i > 0) return "\\n\\"" + 'c' + i; }
          return 1.5f;
        }""");
    assertThat(IrPrinter.print(program))
        .isEqualTo(
            """
        internal class P
          private long total
          private object Add(int[] values)
            block
              int i = 0
              L1: loop while i < length(values)
                if i == 3
                  continue L1
                this.total = this.total + numeric<long>(values[i])
              update
                i = i + 1
            block
              int i#2 = 1
              if i#2 > 0
                return upcast<object>(concat("\\n\\"", 'c', i#2))
            return box<object>(1.5f)
          private static int F()
            return 1
          public void .ctor()
        """);
  }
}
