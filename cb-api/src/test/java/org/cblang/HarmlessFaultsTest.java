package org.cblang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Throwables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A script's failure hurts neither the host that reads it nor the JVM. */
class HarmlessFaultsTest {
  private static final Limits ROOMY = UNHURRIED.withMaxAllocatedBytes(1 << 28);

  private final AtomicInteger visits = new AtomicInteger();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Exception e = null; for (int i = 0; i < 7000; i++) e = new Exception(\"m\", e);",
        "var e = new Exception(new string('x', 5000000));",
        "string s = new string('x', 5000000); Exception e = null; for (int i = 0; i < 50; i++) e = new Exception(s, e);",
        "Exception e = new Exception(); for (int i = 0; i < 7000; i++) e = new TypeInitializationException(\"T\", e);"
      })
  void anExceptionIsCutToSizeWhetherThrownOrReturned(String statements) throws IOException {
    CbFault fault = assertThrows(CbFault.class, load(ROOMY, statements + " throw e;", "")::get);
    Throwable returned = (Throwable) load(ROOMY, statements + " return e;", "").get();

    assertThat(Throwables.getStackTraceAsString(fault).length()).isLessThan(300_000);
    assertThat(Throwables.getStackTraceAsString(returned).length()).isLessThan(10_000_000);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(fault);
    }
    assertThat(bytes.size()).isLessThan(300_000);
  }

  @Test
  void readingAFaultRunsNoScriptCode() {
    String overriding =
        """
        class E : Exception {
          public E(Exception inner) : base("given", inner) { }
          public override string Message { get { Visit(); return "computed"; } }
          public override string ToString() { Visit(); return "text"; }
        }
        """;
    CbFault fault =
        assertThrows(CbFault.class, load(ROOMY, "throw new E(new E(null));", overriding)::get);
    visits.set(0);

    assertThat(Throwables.getStackTraceAsString(fault)).contains("E: computed", "E: given");
    assertThat(visits).hasValue(0);
  }

  @Test
  void aMessageThatThrowsIsReadOnce() {
    String throwing =
        "class E : Exception { public override string Message { get { Visit(); throw new E(); } } }";

    assertThatThrownBy(load(ROOMY, "throw new E();", throwing)::get)
        .hasMessageStartingWith("E: (its Message failed with E)");
    assertThat(visits).hasValue(1);
  }

  @Test
  void aMessageIsReadOnTheBudgetOfTheCallThatFailed() {
    String work = "for (int i = 0; i < 600; i++) { }";
    String slow =
        "class E : Exception { public override string Message { get { "
            + work
            + " return \"\"; } } }";

    assertThatThrownBy(load(ROOMY.withMaxSteps(1000), work + " throw new E();", slow)::get)
        .isInstanceOf(LimitExceededException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s = new ArgumentException(s, s).Message;",
        "s = new TypeInitializationException(s + s, null).Message;",
        "for (int j = 0; j < 1000; j++) new ArgumentException(big, \"p\").Message.ToString();"
      })
  void anExceptionsTextIsCharged(String statement) {
    Supplier<?> script =
        load(
            ROOMY.withMaxAllocatedBytes(1 << 22),
            "string s = \"x\", big = new string('x', 99999); for (int i = 0; i < 40; i++) "
                + statement
                + " return null;",
            "");

    assertThatThrownBy(script::get).hasMessageStartingWith("allocation limit exceeded");
  }

  @Test
  void noScriptCatchesTheJvmsOutOfMemoryError() {
    Supplier<?> script =
        load(
            Limits.none(),
            "try { return new long[int.MaxValue]; } catch { Visit(); return null; } finally { Visit(); }",
            "");

    assertThat(assertThrows(CbFault.class, script::get).kind()).isEqualTo("OutOfMemory");
    assertThat(visits).hasValue(0);
  }

  /** It takes a new JVM, in which nothing has yet asked for a stack trace. */
  @Test
  void anOverflowLeavesTheJdksStackTracesWorking() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Overflow.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo("StackOverflow true");
  }

  static final class Overflow {
    private Overflow() {}

    public static void main(String[] arguments) {
      IntSupplier endless =
          CbCompiler.builder()
              .build()
              .compile("class F { public virtual int GetAsInt() { return GetAsInt() + 1; } }")
              .load()
              .newInstance("F", IntSupplier.class);
      try {
        System.out.print(endless.getAsInt());
      } catch (CbFault fault) {
        System.out.print(fault.kind() + " " + (Thread.currentThread().getStackTrace().length > 0));
      }
    }
  }

  private Supplier<?> load(Limits limits, String body, String classes) {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .limits(limits)
        .exposeFunction("Visit", Runnable.class, visits::incrementAndGet)
        .build()
        .compile("using System; class F { public object Get() { " + body + " } } " + classes)
        .load()
        .newInstance("F", Supplier.class);
  }
}
