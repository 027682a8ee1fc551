package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.Scripts.UNHURRIED;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The class loaders and threads that hosts live in. */
class HostEnvironmentTest {
  private static final int THREADS = 32;

  private final CbCompiler.Builder builder = CbCompiler.builder().dialect(Dialect.CB_PLUS);

  @Test
  void hostTypesComeFromAChildLoaderAndThereIsNoContextLoader(@TempDir Path folder)
      throws Exception {
    javac(folder, "Box", "public record Box(int size) { }");
    javac(folder, "Packer", "public interface Packer { Box pack(Box box); }");
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    try (URLClassLoader child = new URLClassLoader(new URL[] {folder.toUri().toURL()}, context)) {
      thread.setContextClassLoader(null);
      Class<?> box = child.loadClass("Box");
      Class<?> packer = child.loadClass("Packer");
      CbCompiler compiler = builder.expose(box).build();
      Object bound =
          compiler
              .compile("class P { public Box Pack(Box b) { return new Box(b.Size + 1); } }")
              .load()
              .newInstance("P", packer);
      Object snippet = compiler.snippet(packer, "new Box(b.Size + 1)", "b");
      Object small = box.getConstructor(int.class).newInstance(1);
      for (Object hook : List.of(bound, snippet)) {
        assertThat(packer.getMethod("pack", box).invoke(hook, small)).hasToString("Box[size=2]");
      }
    } finally {
      thread.setContextClassLoader(context);
    }
  }

  @Test
  void oneCompilerAndOneProgramServeManyThreads() throws Exception {
    CbCompiler compiler = builder.expose(Duration.class).limits(UNHURRIED).build();
    CbProgram echo =
        compiler
            .compile(
                """
                using System;
                class A { static void Main() { string s = Console.ReadLine(); for (int i = 0; i < 500; i++) Console.Write(s); } }
                """)
            .load();
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Integer>> tasks =
        IntStream.range(0, THREADS)
            .<Callable<Integer>>mapToObj(
                n ->
                    () -> {
                      start.await();
                      String code = "(int) Duration.OfMinutes(x).ToSeconds() + " + n;
                      int result =
                          compiler.snippet(IntUnaryOperator.class, code, "x").applyAsInt(2);
                      StringWriter out = new StringWriter();
                      echo.run(new StringReader(n + ";"), out);
                      assertThat(out).hasToString((n + ";").repeat(500));
                      return result;
                    })
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Future<Integer>> results = pool.invokeAll(tasks);
      for (int n = 0; n < THREADS; n++) {
        assertThat(results.get(n).get()).isEqualTo(120 + n);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static void javac(Path folder, String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".java"), text);
    String[] arguments = {"-proc:none", "-cp", folder.toString(), file.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }
}
