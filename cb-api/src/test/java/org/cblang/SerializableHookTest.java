package org.cblang;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntUnaryOperator;
import org.cblang.fault.LimitExceededException;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;

/** A hook that travels as its source. */
class SerializableHookTest {
  private static final List<String> EVENTS = new CopyOnWriteArrayList<>();

  /** The stored hook names this class, so it must keep its name. */
  public static final class Strict implements HookCompiler<IntUnaryOperator> {
    private final CbCompiler compiler =
        CbCompiler.builder().dialect(Dialect.CB_PLUS).limits(UNHURRIED.withMaxSteps(1000)).build();

    @Override
    public IntUnaryOperator compile(Source source) {
      EVENTS.add("compiled " + source.name());
      return compiler.snippet(IntUnaryOperator.class, source, "n");
    }
  }

  /** Is no compiler, and has a name as long as the one above. */
  public static final class Decoys {
    static {
      EVENTS.add("initialized the decoy");
    }
  }

  @Test
  void isCompiledOnceOnFirstUseHoweverManyCopiesArrive() throws Exception {
    byte[] bytes = write(hook("once", "n * 2"));
    List<SerializableHook<IntUnaryOperator>> copies =
        List.of(read(bytes), read(bytes), read(bytes), read(bytes));
    assertThat(EVENTS).doesNotContain("compiled once");

    assertThat(copies.parallelStream().map(copy -> copy.get().applyAsInt(21))).containsOnly(42);
    assertThat(EVENTS).containsOnlyOnce("compiled once");
    assertThat(copies).containsOnly(hook("once", "n * 2"));
    assertThat(write(copies.get(0))).isEqualTo(bytes);
  }

  @Test
  void aChangedStreamStillGetsTheHostsLimitsAndNothingMoreExposed() throws Exception {
    byte[] bytes = write(hook("rule", "return 1 + n;  "));

    assertThatThrownBy(
            () -> read(replace(bytes, "return 1 + n;  ", "while (true) {}")).get().applyAsInt(0))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageEndingWith("(at rule:1)");
    assertThatThrownBy(() -> read(replace(bytes, "return 1 + n;  ", "Runtime.Exit(n)")).get())
        .isInstanceOf(CompilationException.class);
  }

  @Test
  void aClassThatIsNoCompilerIsRefusedWithoutRunningIt() throws IOException {
    byte[] bytes = replace(write(hook("rule", "n")), "$Strict", "$Decoys");

    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageEndingWith(
            "is not a public HookCompiler with a public parameterless constructor");
    assertThat(EVENTS).doesNotContain("initialized the decoy");
  }

  @Test
  void aCompilerThatCouldCarryStateIsRefused() {
    HookCompiler<Runnable> lambda = source -> () -> {};
    @SuppressWarnings("unchecked") // It is the class of such an object.
    Class<? extends HookCompiler<Runnable>> type =
        (Class<? extends HookCompiler<Runnable>>) lambda.getClass();

    assertThatThrownBy(() -> SerializableHook.of(type, Source.of("rule", "")))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void theStoredFormatIsReadAndStillWritten() throws Exception {
    byte[] stored = stored();

    assertThat(read(stored).get().applyAsInt(50)).isEqualTo(45);
    assertThat(read(stored).source().name()).isEqualTo("sale.cbx");
    assertThat(write(hook("sale.cbx", "n * 9 / 10"))).isEqualTo(stored);
  }

  @Test
  void aLaterFormatIsRefusedByNumber() throws IOException {
    byte[] later = replace(stored(), "xp\0\0\0\1", "xp\0\0\0\2");

    assertThatThrownBy(() -> read(later)).hasMessage("this release reads hooks of format 1, not 2");
  }

  private static SerializableHook<IntUnaryOperator> hook(String name, String text) {
    return SerializableHook.of(Strict.class, Source.of(name, text));
  }

  private static byte[] stored() throws IOException {
    try (InputStream file = SerializableHookTest.class.getResourceAsStream("/hooks/format-1.ser")) {
      return file.readAllBytes();
    }
  }

  private static byte[] replace(byte[] bytes, String part, String other) {
    return new String(bytes, ISO_8859_1).replace(part, other).getBytes(ISO_8859_1);
  }

  private static byte[] write(Object hook) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(hook);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("unchecked") // Each test wrote such a hook.
  private static SerializableHook<IntUnaryOperator> read(byte[] bytes)
      throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (SerializableHook<IntUnaryOperator>) in.readObject();
    }
  }
}
