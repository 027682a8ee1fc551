package org.cblang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A host that is a named module, in a JVM of its own with no {@code --add-opens}. */
class ModulePathTest {
  private static final String MODULE =
      "module shop { requires org.cblang.api; requires java.scripting; exports shop; }";

  private static final String MAIN =
      """
      package shop;
      import org.cblang.*;
      public class Main {
        public record Order(int total) {}
        public interface Rule { int price(Order order); }
        public static void main(String[] args) throws Exception {
          var builder = CbCompiler.builder().dialect(Dialect.CB_PLUS).expose(Order.class)
              .limits(org.cblang.jvm.Limits.untrusted());
          var compiler = builder.build();
          String rule = "class R { public int Price(Order o) { return o.Total.ToString().Length; } }";
          System.out.println(compiler.compile(rule).load().newInstance("R", Rule.class).price(new Order(100)));
          System.out.println(compiler.snippet(Rule.class, "Regex.IsMatch($\\"{o.Total:D}\\", \\"1\\") ? o.Total / 2 : 0", "o").price(new Order(100)));
          System.out.println(new javax.script.ScriptEngineManager().getEngineByName("cbplus").eval("6 * 7"));
          try {
            builder.expose(shop.hidden.Vault.class).build();
          } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
          }
        }
      }
      """;

  /** A class of each module that the API needs. */
  private static final List<String> LANDMARKS =
      List.of(
          "org.cblang.CbCompiler",
          "org.cblang.source.Source",
          "org.cblang.jvm.JvmBackend",
          "org.jspecify.annotations.Nullable",
          "org.objectweb.asm.ClassWriter",
          "com.google.common.base.Throwables",
          "com.google.common.util.concurrent.internal.InternalFutures");

  @Test
  void hooksAndEnginesWorkAndUnexportedTypesAreRefused(@TempDir Path folder) throws Exception {
    String libraries = libraries();
    String classes = folder.resolve("classes").toString();
    String[] javac = {
      "-proc:none",
      "-p",
      libraries,
      "-d",
      classes,
      write(folder, "module-info.java", MODULE),
      write(folder, "Main.java", MAIN),
      write(folder, "Vault.java", "package shop.hidden; public class Vault { }")
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String modules = libraries + File.pathSeparator + classes;
    Process host =
        new ProcessBuilder(java, "-p", modules, "-m", "shop/shop.Main")
            .redirectErrorStream(true)
            .start();
    String printed = new String(host.getInputStream().readAllBytes(), UTF_8);
    assertThat(host.waitFor()).as(printed).isZero();
    assertThat(printed.lines()).containsSequence("3", "50", "42");
    assertThat(printed).contains("Vault", "export");
  }

  private static String libraries() throws Exception {
    List<String> paths = new ArrayList<>();
    for (String name : LANDMARKS) {
      var location = Class.forName(name).getProtectionDomain().getCodeSource().getLocation();
      paths.add(Path.of(location.toURI()).toString());
    }
    return String.join(File.pathSeparator, paths);
  }

  private static String write(Path folder, String name, String text) throws Exception {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
