package org.cblang.programs;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cblang.CbCompiler;
import org.cblang.Compilation;
import org.cblang.CompilationException;
import org.cblang.Dialect;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.hosts.HostBoundaryTest;
import org.cblang.language.Feature;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;

/** The error cases that need a limit, a host, or a source that no one would write out. */
final class ConfiguredErrors {
  private static final CompilerLimits LIMITS = CompilerLimits.defaults();

  private ConfiguredErrors() {}

  static Map<String, Compilation> all() {
    Map<String, Compilation> cases = new LinkedHashMap<>();
    cases.put("source-too-long", compile(LIMITS.withMaxSourceLength(8), "class A { }"));
    cases.put(
        "nested-too-deeply",
        compile(LIMITS.withMaxNesting(8), "class A { int x = ((((((((((1)))))))))); }"));
    cases.put(
        "hierarchy-too-deep",
        compile(
            LIMITS.withMaxNesting(8),
            "class A0 { }\n" + lines(9, i -> "class A" + (i + 1) + " : A" + i + " { }")));
    cases.put(
        "member-not-exposed",
        builder()
            .exposeMembers(BigDecimal.class, "add")
            .build()
            .compile("class A { object F(BigDecimal n) { return n.Negate(); } }"));
    CbCompiler withHost =
        builder().expose(HostBoundaryTest.Bean.class, HostBoundaryTest.Cell.class).build();
    cases.put(
        "stored-through-wildcard",
        withHost.compile("class A { void F(Bean b) { b.Cell.Put(1); } }"));
    cases.put(
        "array-of-inaccessible-class", withHost.compile("class A { void F(Bean b) { b.Log(); } }"));
    cases.put(
        "optional-compared-with-null",
        withHost.compile("class A { bool F(Bean b) => b.Maybe == null; }"));
    cases.put(
        "method-of-no-data", withHost.compile("class A { void F(dynamic d) { d.getClass(); } }"));
    cases.put("name-too-long", compile(LIMITS, "class A { int " + "x".repeat(70_000) + "; }"));
    cases.put(
        "method-too-large",
        compile(
            LIMITS,
            "class A {\n  A("
                + lines(12_000, i -> "int a" + i + ",")
                + "int last) { }\n  A() : this("
                + "1000000,".repeat(12_000)
                + "1) { } }"));
    byte[] latin = "class A { string s = \"\u00E9\"; }".getBytes(StandardCharsets.ISO_8859_1);
    cases.put("undecodable-bytes", builder().build().compile(Source.decode("script", latin)));
    cases.put(
        "constants-too-large",
        compile(
            LIMITS.withMaxConstantChars(100),
            "class A {\nconst string S0 = \"text\";\n"
                + lines(9, i -> "const string S" + (i + 1) + " = S" + i + " + S" + i + ";")
                + "}"));
    cases.put(
        "too-much-work",
        compile(LIMITS.withMaxWork(1), "class A<" + lines(2000, i -> "T" + i + ",") + "Last> { }"));
    cases.put("timed-out", compile(LIMITS.withTimeout(Duration.ofNanos(1)), "class A { }"));
    cases.put(
        "alias-too-large",
        compile(
            LIMITS,
            "using T0 = int;\n"
                + lines(10, i -> "namespace N { using T" + (i + 1) + " = (T" + i + ", T" + i + ");")
                + "}".repeat(10)));
    Dialect withoutPatterns =
        Dialect.CB_PLUS.derive("plain", "Plain").disable(Feature.PATTERNS).build();
    cases.put(
        "switch-on-real-without-patterns",
        builder()
            .dialect(withoutPatterns)
            .build()
            .compile("class A { void F(float x) { switch (x) { } } }"));
    cases.put(
        "too-many-resources",
        compile(
            LIMITS.withMaxNesting(8),
            "IDisposable none = null;\n" + lines(9, i -> "using var r" + i + " = none;")));
    cases.put(
        "inferred-type-too-large",
        compile(
            LIMITS,
            "var t0 = 1;\n" + lines(14, i -> "var t" + (i + 1) + " = (t" + i + ", t" + i + ");")));
    cases.put(
        "too-many-instantiations",
        compile(
            LIMITS,
            "interface I0<T> { }\n"
                + lines(
                    8,
                    i -> "interface I" + (i + 1) + "<T> : I" + i + "<T[]>, I" + i + "<T[,]> { }")));
    cases.put(
        "structs-nested-too-deeply",
        compile(
            LIMITS.withMaxNesting(8),
            "struct S0 { }\n" + lines(9, i -> "struct S" + (i + 1) + " { S" + i + " inner; }")));
    // Through javax.script, which also runs the case files, these two are snippets.
    cases.put("statement-after-class", compile(LIMITS, "class A { }\nint x = 1;"));
    cases.put("statements-around-class", compile(LIMITS, "int x = 1;\nclass A { }\nx++;"));
    return cases;
  }

  static List<Diagnostic> ofSharedCode(String text) {
    CbCompiler.Builder builder = builder().sharedCode(Source.of("shared", text));
    return assertThrows(CompilationException.class, builder::build).diagnostics();
  }

  private static Compilation compile(CompilerLimits limits, String text) {
    return builder().compilerLimits(limits).build().compile(text);
  }

  private static CbCompiler.Builder builder() {
    return CbCompiler.builder().dialect(Dialect.CB_PLUS);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
  }
}
