package org.cblang.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.cblang.CbCompiler;
import org.cblang.CompiledSnippet;
import org.cblang.Dialect;
import org.cblang.GenericType;
import org.cblang.fault.CbFault;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds calls into generated hosts to javac's choice of a method. Whatever else compiles must load
 * and link. {@code -Dhosts=2000} tries more hosts than the usual few.
 */
class GeneratedHostsTest {
  private static final int HOSTS = Integer.getInteger("hosts", 40);
  private static final int BATCH = 500;
  private static final String REFUSED = "refused by javac";

  /** With such an argument, Java's rules decide. */
  private static final Pattern SEEN_AS_IN_JAVA = Pattern.compile("Box\\(|aByte|aShort|get\\(0");

  /**
   * Otherwise scripts have always had C#'s rules, by which a closer type wins though it takes
   * spreading, inference, or widening into a box.
   */
  private static final Pattern CLOSER_IN_C_SHARP =
      Pattern.compile("\\.\\.\\.|\\b[TU]\\b|\\b(Integer|Long|Double)[,)]");

  /** These conversions came later, and so rank below all others. */
  private static final Pattern NEW_CONVERSION =
      Pattern.compile("Array\\(.*Serializable|null.*\\bT\\b|numbers\\(.*<U>");

  @TempDir Path folder;
  private final List<String> failures = new ArrayList<>();
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void callsWhatJavacCalls() throws IOException, ReflectiveOperationException {
    for (int first = 0; first < HOSTS; first += BATCH) {
      Map<String, String> sources = new LinkedHashMap<>(HostGenerator.COMMON);
      Map<String, List<String>> calls = new LinkedHashMap<>();
      for (int seed = first; seed < Math.min(first + BATCH, HOSTS); seed++) {
        HostGenerator generator = new HostGenerator(seed);
        sources.put("gen.H" + seed, generator.host());
        calls.put("gen.H" + seed, generator.calls());
      }
      compileWhatJavacTakes(sources);
      calls.keySet().retainAll(sources.keySet());
      check(calls);
    }
    assertThat(String.join("\n", failures)).isEmpty();
    assertThat(counts.get("same method")).as("%s", counts).isGreaterThan(HOSTS);
  }

  private void compileWhatJavacTakes(Map<String, String> sources) throws IOException {
    for (var errors = Javac.errors(folder, sources);
        !errors.isEmpty();
        errors = Javac.errors(folder, sources)) {
      errors.forEach(error -> sources.remove(nameOf(error)));
    }
  }

  private static String nameOf(Diagnostic<? extends JavaFileObject> error) {
    return error.getSource().getName().replaceAll("^/|\\.java$", "").replace('/', '.');
  }

  /** Compiles each call on a line of its own, and then again without those that javac refused. */
  private void compileJudges(Map<String, List<String>> calls) throws IOException {
    Map<String, List<String>> lines = new LinkedHashMap<>();
    calls.forEach((host, own) -> lines.put(host.replace("gen.", "judge.Of"), new ArrayList<>(own)));
    while (true) {
      Map<String, String> sources = new LinkedHashMap<>();
      lines.forEach(
          (name, own) ->
              sources.put(
                  name,
                  "package judge; import gen.*; public class %s { public static String[] run(Args a) { return new String[] {%n%s}; } }"
                      .formatted(name.substring("judge.".length()), String.join(",\n", own))));
      var errors = Javac.errors(folder, sources);
      if (errors.isEmpty()) {
        return;
      }
      errors.forEach(
          error ->
              lines.get(nameOf(error)).set((int) error.getLineNumber() - 2, "\"" + REFUSED + "\""));
    }
  }

  private void check(Map<String, List<String>> calls)
      throws IOException, ReflectiveOperationException {
    compileJudges(calls);
    ClassLoader loader = Javac.loader(folder);
    Object arguments = loader.loadClass("gen.Args").getConstructor().newInstance();
    for (Map.Entry<String, List<String>> host : calls.entrySet()) {
      String[] wanted;
      try {
        wanted =
            (String[])
                loader
                    .loadClass(host.getKey().replace("gen.", "judge.Of"))
                    .getMethod("run", arguments.getClass())
                    .invoke(null, arguments);
      } catch (java.lang.reflect.InvocationTargetException javacsOwnFault) {
        count("hosts on which javac's own code fails");
        continue;
      }
      CbCompiler compiler =
          builder().expose(loader.loadClass(host.getKey())).exposeObject("a", arguments).build();
      List<Source> sources = host.getValue().stream().map(call -> Source.of(call, call)).toList();
      List<CompiledSnippet<Supplier<String>>> snippets =
          compiler.compileSnippets(new GenericType<Supplier<String>>() {}, sources);
      Class<?> type = loader.loadClass(host.getKey());
      String parents = type.getGenericSuperclass() + Arrays.toString(type.getGenericInterfaces());
      count("hosts");
      for (int i = 0; i < wanted.length; i++) {
        judge(host.getValue().get(i), wanted[i], snippets.get(i), parents.contains("<gen.Stray>"));
      }
    }
  }

  /**
   * A type argument that is not public is seen as its superclass, so a call may be refused, here or
   * by the host.
   */
  private void judge(
      String call,
      String wanted,
      CompiledSnippet<Supplier<String>> snippet,
      boolean hasHiddenArgument) {
    String got;
    try {
      got = snippet.succeeded() ? snippet.instance().get() : null;
    } catch (CbFault fault) {
      if (!hasHiddenArgument || !(fault.getCause() instanceof ClassCastException)) {
        failures.add(call + " faults: " + fault.getMessage());
      }
      return;
    }
    if (wanted.equals(REFUSED)) {
      count(got == null ? "refused by both" : "taken only by Cb+");
    } else if (wanted.equals(got)) {
      count("same method");
    } else if (got != null
        && !SEEN_AS_IN_JAVA.matcher(call).find()
        && (CLOSER_IN_C_SHARP.matcher(got).find()
            || NEW_CONVERSION.matcher(call + wanted).find())) {
      count("C#'s method");
    } else if (got == null && hasHiddenArgument) {
      count("refused for a hidden type argument");
    } else {
      failures.add(
          call
              + " calls "
              + wanted
              + " in Java, but "
              + (got != null ? got : snippet.diagnostics().get(0).message()));
    }
  }

  @Test
  void implementsEveryDeclarationOfAnInterfacesMethod()
      throws IOException, ReflectiveOperationException {
    Map<String, String> sources = new LinkedHashMap<>(HostGenerator.COMMON);
    for (int seed = 0; seed < HOSTS; seed++) {
      sources.put("gen.I" + seed, new HostGenerator(seed).functionalInterface());
    }
    compileWhatJavacTakes(sources);
    sources.keySet().removeAll(HostGenerator.COMMON.keySet());
    assertThat(sources).hasSizeGreaterThan(HOSTS / 2);
    ClassLoader loader = Javac.loader(folder);
    for (String name : sources.keySet()) {
      Class<?> type = loader.loadClass(name);
      CbCompiler compiler = builder().exposeAs("I", type).build();
      Object lambda = compiler.snippet(Supplier.class, "I f = x => \"ok\" + x; return f;").get();
      for (Object instance :
          List.of(compiler.snippet(type, "\"ok\" + x", "x"), lambda, asClass(compiler, type))) {
        for (Method method : type.getMethods()) {
          if (method.getName().equals("g") && Modifier.isAbstract(method.getModifiers())) {
            method.setAccessible(true);
            assertThat(method.invoke(instance, (Object) null))
                .as(sources.get(name))
                .isEqualTo("ok");
          }
        }
      }
    }
  }

  /**
   * Writes the method as the hint on an empty class says, but with a parameter that can be null.
   */
  private static Object asClass(CbCompiler compiler, Class<?> type) {
    String hint = compiler.compile("class M : I { }").diagnostics().get(0).hint().orElseThrow();
    Matcher method = Pattern.compile("add '(.*\\()(.*)\\)'").matcher(hint);
    assertThat(method.matches()).as(hint).isTrue();
    String parameter = method.group(2).equals("int") ? "int?" : method.group(2);
    return compiler
        .compile(
            "using System.Collections.Generic; class M : I { "
                + method.group(1)
                + parameter
                + " x) => \"ok\" + x; }")
        .load()
        .newInstance("M", type);
  }

  private void count(String outcome) {
    counts.merge(outcome, 1, Integer::sum);
  }

  private static CbCompiler.Builder builder() {
    return CbCompiler.builder().dialect(Dialect.CB_PLUS);
  }
}
