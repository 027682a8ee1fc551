package org.cblang;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cblang.jvm.Limits;

/** What many tests need to write, run and drop a script. */
public final class Scripts {
  /**
   * {@link Limits#untrusted()} with a time limit that is checked but never reached, so that a slow
   * machine gives the same result.
   */
  public static final Limits UNHURRIED = Limits.untrusted().withTimeout(Duration.ofDays(1));

  private static final int MAX_COLLECTIONS = 50;

  private Scripts() {}

  /** Returns the lines for 0 and up, with a break between each two. */
  public static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
  }

  /** Runs a program with no input, and returns its output. */
  public static String printed(Compilation program) {
    StringWriter out = new StringWriter();
    program.load().run(Reader.nullReader(), out);
    return out.toString();
  }

  static void assertCollected(WeakReference<ClassLoader> loader) {
    for (int i = 0; i < MAX_COLLECTIONS && loader.get() != null; i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }
}
