package org.cblang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.cli.Outcome.cb;
import static org.cblang.cli.Outcome.success;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.beans.Introspector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java code, compiled by javac, uses a jar from {@code cb compile} by the source's own names. */
class JarFromJavaTest {
  private static final String LIBRARY =
      """
      public interface IShape {
        const int Most = 9;
        int Area();
        int Sides { get; }
        string Name() => "shape of " + Area();
        static int Twice(IShape shape) => 2 * shape.Area();
      }
      public interface IMaker<T> { T Make(); }
      public sealed class Square : IShape, IMaker<string>, IDisposable {
        public int Area() => 4;
        int IShape.Sides => 4;
        public string Make() => "made";
        public void Dispose() { }
      }
      public interface ILeft { int Side(); }
      public class Torn : ILeft { public int Side() => 1; int ILeft.Side() => 2; }
      public enum Size { Small, Large }
      public class Box {
        public const string Label = "box";
        public const decimal Fee = 1.50m;
        public const Size Usual = Size.Large;
        public static int Rate = 5;
        public static readonly int[] Steps = { 1, 2 };
        public readonly int Id = 7;
        protected int weight = 3;
        public static int Scale(int n) => n * Rate;
        public static int Sum(params int[] terms) => terms.Sum();
        public static decimal Gross(decimal net, DateOnly day) => net * day.Day;
        public static string Show(object day) => $"{day:dd.MM}";
        public int Fixed() => 1;
        public virtual int Open() => 1;
        public int Both() => Open() + Hook();
        protected virtual int Hook() => 0;
        public class Lid { public class Knob { public int Turn() => 8; } }
        private class Secret { }
      }
      public class Crate : Box { public sealed override int Open() => 2; }
      public static class Tools { }
      public struct Point { public int X; }
      public class Broken { public static int N = int.Parse("x"); public static int Get() => N; }
      public class Player : IComparable<Player> {
        public int Score { get; set; }
        public bool Active { get; set; }
        public decimal? Credit { get; set; }
        public DateOnly Born => new DateOnly(2000, 1, 2);
        public int CompareTo(Player other) => Score - other.Score;
      }
      """;

  @TempDir static Path folder;
  private static Path library;

  @BeforeAll
  static void compileLibrary() throws IOException {
    library = jarOf("library", LIBRARY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Box.Rate                                                             | 5
          (Box.Rate = 7) + " " + Box.Scale(2)                                  | 7 14
          Box.Steps[1] + Box.Label + Box.Fee + Box.Usual + IShape.Most         | 2box1.50Large9
          switch ("box") { case Box.Label -> 1; default -> 0; }                | 1
          ((IShape) new Square()).Area() + ((IShape) new Square()).get_Sides() | 8
          new Square().Name() + " " + ((IMaker) new Square()).Make()           | shape of 4 made
          new Object() { void f() { new Square().Dispose(); } } != null        | true
          IShape.Twice(new IShape() { public int Area() { return 3; } public int get_Sides() { return 0; } }) | 6
          new Box.Lid.Knob().Turn() + Box.Lid.class.getSimpleName()            | 8Lid
          Box.Sum(1, 2, 3) + new Point().X                                     | 6
          Box.gross(java.math.BigDecimal.TEN, java.time.LocalDate.of(2026, 1, 3)) | 30
          new Box() { public int Open() { return 10; } protected int Hook() { return weight; } }.Both() | 13
          new Player().CompareTo((Object) new Player())                        | 0
          new Torn().Side()                                                    | 1
          Box.Show(java.time.LocalDate.of(2026, 1, 3))                         | 03.01
          """)
  void publicMembersHaveTheirOwnNames(String expression, String value) throws Exception {
    assertThat(evaluate(expression, library)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          new Square() { }                                   | cant.inherit.from.final
          new Box() { public int Fixed() { return 0; } }     | compiler.err.override.meth
          new Crate() { public int Open() { return 0; } }    | compiler.err.override.meth
          new Box().Id = 1                                   | cant.assign.val.to
          Box.Steps = null                                   | cant.assign.val.to
          new Box().weight                                   | compiler.err.report.access
          Box.Secret.class                                   | compiler.err.report.access
          new Tools()                                        | compiler.err
          ((ILeft) new Torn()).Side()                        | cant.resolve
          """)
  void javacRefusesWhatCSharpWouldOrWhatWouldBeWrong(String expression, String key)
      throws IOException {
    assertThat(javac(expression, Files.createTempDirectory(folder, "host"), library)).contains(key);
  }

  @Test
  void theNumberedNamesOfTheFirstReleaseStay() throws Exception {
    Path jar =
        jarOf(
            "numbered",
            """
            public class B { public int A() { return 1; } public int P { get; set; } }
            public class D : B, I { public new int A() { return 2; } public new int P { get; set; } }
            public interface I { int A(); }
            """);
    assertThat(
            evaluate(
                "new D().A$4() + \" \" + new D().get_P$2() + \" \" + ((I) new D()).A$1()", jar))
        .isEqualTo("2 0 2");
  }

  @Test
  void aFailedStaticConstructorIsAFaultEachTime() throws Exception {
    String twice =
        """
        java.util.stream.IntStream.range(0, 2).mapToObj(i -> {
          try { return "" + Broken.Get(); } catch (org.cblang.fault.CbFault e) { return e.kind(); }
        }).toList()""";
    assertThat(evaluate(twice, library)).isEqualTo("[Format, Format]");
  }

  @Test
  void aPropertyIsABeansProperty() throws Exception {
    try (URLClassLoader loader = loaderOf(library)) {
      Class<?> player = loader.loadClass("cb.script.Player");
      assertThat(Introspector.getBeanInfo(player).getPropertyDescriptors())
          .filteredOn(property -> property.getName().equals("score"))
          .singleElement()
          .matches(score -> score.getReadMethod() != null && score.getWriteMethod() != null);
      ObjectMapper json = new ObjectMapper();
      json.configOverride(java.time.LocalDate.class).setIsIgnoredType(true);
      String text = "{\"score\":5,\"active\":true,\"credit\":12.5}";
      assertThat(json.readTree(json.writeValueAsString(json.readValue(text, player))))
          .isEqualTo(json.readTree(text));
    }
    assertThat(evaluate("new Player().getBorn() + \" \" + new Player().get_Score()", library))
        .isEqualTo("2000-01-02 0");
  }

  @Test
  void jarsWorkSideBySideAndBesideAnOldOneInAnyOrder() throws Exception {
    Path old = Path.of("src/test/stored/1.0.0/app.jar");
    Path other =
        jarOf(
            "other",
            """
            public class Other<T> { }
            public class Report {
              public static string Of(int n) =>
                  $"{Math.Min(n, 9)} {new[] { n }.Select(x => new { x }).Last()} {new Other<long>()}";
            }""");
    String all = "Stock.Low(2).get(0) + Box.Sum(1, 2) + Report.Of(4)";
    String value = "OATS34 { x = 4 } Other`1[System.Int64]";
    assertThat(evaluate(all, old, library, other)).isEqualTo(value);
    assertThat(evaluate(all, other, library, old)).isEqualTo(value);
  }

  private static Path jarOf(String name, String source) throws IOException {
    Path jar = folder.resolve(name + ".jar");
    String imports = "using System; using System.Linq;";
    Path file = Files.writeString(folder.resolve(name + ".cbx"), imports + source);
    assertThat(cb("compile", "-o", jar, file)).isEqualTo(success(""));
    return jar;
  }

  /** Evaluates a Java expression with nothing but the jars and the JDK in sight. */
  private static String evaluate(String expression, Path... jars) throws Exception {
    Path classes = Files.createTempDirectory(folder, "host");
    assertThat(javac(expression, classes, jars)).isEmpty();
    List<Path> path = new ArrayList<>(List.of(jars));
    path.add(classes);
    try (URLClassLoader loader = loaderOf(path.toArray(Path[]::new))) {
      Object host = loader.loadClass("Host").getConstructor().newInstance();
      return String.valueOf(((Supplier<?>) host).get());
    }
  }

  private static String javac(String expression, Path classes, Path... jars) throws IOException {
    String host =
        "import cb.script.*; public class Host implements java.util.function.Supplier<Object> {"
            + " public Object get() { return %s; } }";
    Path source = Files.writeString(classes.resolve("Host.java"), host.replace("%s", expression));
    String path =
        Stream.of(jars).map(Path::toString).collect(Collectors.joining(java.io.File.pathSeparator));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, errors, "-XDrawDiagnostics", "-proc:none", "-cp", path, source.toString());
    return errors.toString(StandardCharsets.UTF_8);
  }

  static URLClassLoader loaderOf(Path... path) throws IOException {
    URL[] urls = new URL[path.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = path[i].toUri().toURL();
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }
}
