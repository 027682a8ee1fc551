package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.Scripts.UNHURRIED;
import static org.cblang.Scripts.assertCollected;

import java.io.StringReader;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.util.function.IntSupplier;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither a compiler nor a thread keeps a program that the host has dropped. */
class UnloadingTest {

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDroppedProgramIsCollected(boolean limited) {
    CbCompiler compiler =
        CbCompiler.builder()
            .dialect(Dialect.CB_PLUS)
            .limits(limited ? UNHURRIED : Limits.none())
            .build();

    assertCollected(useOnce(compiler));
    assertThat(compiler.compile(Source.of("q.cb", "class Q { }")).succeeded()).isTrue();
  }

  private static WeakReference<ClassLoader> useOnce(CbCompiler compiler) {
    String text =
        "class P { public virtual int GetAsInt() { return 1; } public static void Main() { System.Console.Write(new P()); } }";
    CbProgram program = compiler.compile(Source.of("p.cb", text)).load();
    program.run(new StringReader(""), new StringWriter());
    assertThat(program.newInstance("P", IntSupplier.class).getAsInt()).isEqualTo(1);
    return new WeakReference<>(program.getClass("P").getClassLoader());
  }
}
