package org.cblang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ast.AstPrinter;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.Severity;
import org.cblang.internal.language.Language;
import org.cblang.internal.parse.csharp.CSharpParser;
import org.cblang.language.Feature;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureTest {
  /** Each example has one use of its feature. */
  private static final String EXAMPLES =
      """
      NESTED_COMMENTS # /* a /* b */ */
      LEADING_UNDERSCORES # int _a = 1;
      UNICODE_NAMES # int \u044F = 1;
      FULL_TEXT_LITERALS # f("\\0");
      VERBATIM_STRINGS # f(@"a");
      INTERPOLATED_STRINGS # f($"{a}");
      HEXADECIMAL # f(0x1);
      BOOL # bool a;
      LONG # f(1L);
      FLOAT # float a;
      DOUBLE # f(1d);
      QUALIFIED_NAMES # A.B c;
      TYPE_ARGUMENTS # A<B> c;
      JAGGED_ARRAYS # f(new int[1][]);
      USING # using System;
      CLASSLESS_SOURCES # // nothing
      GLOBAL_FUNCTIONS # void F() { }
      SNIPPETS # f();
      CLASS_MODIFIERS # public class A { }
      NESTED_CLASSES # class A { class B { } }
      INTERFACES # interface I { void F(); }
      SEMICOLON_AFTER_CLASS # class A { };
      SEMICOLON_AFTER_MEMBER # class A { int a;; }
      FREE_MEMBER_ORDER # class A { A() { } int a; }
      PUBLIC # class A { public int a; }
      OPTIONAL_PUBLIC # class A { static public int a; }
      RESTRICTED_ACCESS # class A { protected internal int a; }
      VIRTUAL_METHODS # class A { virtual void F() { } }
      NON_VIRTUAL_METHODS # class A { void F() { } }
      INHERITANCE_MODIFIERS # class A { new int a; }
      READONLY # class A { readonly int a; }
      CONSTANTS # class A { const int a = 1; }
      GENERAL_CONSTANTS # class A { const int a = -2147483648; }
      INITIALIZED_STATIC_FIELDS # class A { static int a = 1; }
      UNINITIALIZED_STATIC_FIELDS # class A { static int a; }
      INITIALIZED_INSTANCE_FIELDS # class A { int a = 1; }
      MULTIPLE_DECLARATORS # int a, b, c;
      CONSTRUCTORS # class A { A() : base() { } }
      GENERAL_CONSTRUCTORS # class A { A() { } }
      DEFAULT_CONSTRUCTORS # class A { }
      PROPERTIES # class A { int P { get; } = 1; }
      EXPRESSION_BODIES # class A { int F() => 1; }
      INITIALIZED_LOCALS # int a = 1;
      UNINITIALIZED_LOCALS # int a;
      FOR # for (;;) { }
      GENERAL_FOR_HEADERS # for (;; a++, b++) { }
      FOREACH # foreach (int a in b) { }
      DO # do { } while (a);
      SWITCH # switch (a) { case 1: break; }
      BREAK # break;
      CONTINUE # continue;
      EXCEPTIONS # try { } finally { }
      CREATION_STATEMENTS # new A();
      REMAINDER # f(a % b);
      UNARY_PLUS # f(+a);
      LOGICAL_NOT # f(!a);
      BITWISE_OPERATORS # f(a ^ b);
      COMPLEMENT # f(~a);
      SHIFTS # f(a >> b);
      CHAINED_COMPARISONS # f(a == b < c);
      CONDITIONAL # f(a ? b : c);
      COALESCE # f(a ?? b);
      CASTS # f((A) b);
      TYPE_TESTS # f(a as B);
      POSTFIX_INCREMENT # a--;
      PREFIX_INCREMENT # --a;
      COMPOUND_ASSIGNMENT # a >>= 1;
      NESTED_ASSIGNMENT # a[i++] = 1;
      GENERAL_POSTFIX # f("a".Length).g().h();
      BASE_ACCESS # base.F();
      TYPE_KEYWORD_ACCESS # int.Parse(a);
      CONSTRUCTOR_ARGUMENTS # f(new A(1));
      ARRAY_INITIALIZERS # int[] a = { 1 };
      OBJECT_INITIALIZERS # f(new A { B = 1 });
      TRAILING_ARRAY_SIZE # f(new int[][3]);
      PREPROCESSOR_DIRECTIVES # #pragma warning disable
      GENERAL_TEXT # f($"{a:F2}");
      GENERAL_NUMBERS # f(1m);
      NAMESPACES # namespace A { }
      ATTRIBUTES # class A { [B] int a; }
      GENERICS # class A<T> { }
      ENUMS # enum A { B }
      STRUCTS # struct A { }
      RECORDS # f(new { A = 1 });
      TUPLES # f((1, 2));
      NULLABLE_TYPES # f(a?.b);
      MULTIDIMENSIONAL_ARRAYS # int[,] a;
      GENERAL_MEMBERS # class A { int this[int i] => i; }
      GENERAL_PARAMETERS # f(out a);
      LAMBDAS # f(a => a);
      LOCAL_FUNCTIONS # { void F() { } }
      ITERATORS # yield return 1;
      GOTO # goto a;
      GENERAL_STATEMENTS # using (a) { }
      GENERAL_EXPRESSIONS # f(default(A));
      COLLECTION_EXPRESSIONS # f([1]);
      RANGES # f(a[1..]);
      PATTERNS # f(a is B b);
      QUERIES # f(from a in b select a);
      """;

  /** A new feature needs an example, unless it is listed here as one that no parser refuses. */
  static Set<Feature> syntaxFeatures() {
    return EnumSet.complementOf(
        EnumSet.of(
            Feature.CAPITALIZED_OBJECT,
            Feature.DEFAULT_INTERFACE_MEMBERS,
            Feature.COVARIANT_RETURNS,
            Feature.PRIVATE_PROTECTED,
            Feature.IMPLICIT_USINGS,
            Feature.TOP_LEVEL_PROGRAMS));
  }

  @ParameterizedTest
  @MethodSource("syntaxFeatures")
  void eachFeatureGatesItsSyntaxWithOneError(Feature feature) {
    String prefix = feature + " # ";
    String example =
        EXAMPLES
            .lines()
            .filter(line -> line.startsWith(prefix))
            .findFirst()
            .orElseThrow(() -> new AssertionError(feature + " has no example"))
            .substring(prefix.length());
    Set<Feature> features =
        Language.MODERN_SYNTAX.contains(feature)
            ? Grammar.csharpFeatures()
            : Grammar.classicFeatures();
    features.add(feature);
    assertThat(errors(Language.of("With", features, Set.of()), example)).isEmpty();
    features.remove(feature);
    assertThat(errors(Language.of("Without", features, Set.of()), example)).hasSize(1);
  }

  @Test
  void capitalizedObjectIsTheKeyword() {
    Language language = Language.of("All", EnumSet.allOf(Feature.class), Set.of());
    assertThat(AstPrinter.print(parse(language, "Object a;").unit()))
        .contains("BuiltinTypeName type=object");
    assertThat(AstPrinter.print(Grammar.CSHARP.parse("Object a;").unit()))
        .contains("ClassTypeName parts=Object");
  }

  @Test
  void refusedLoopIsOneErrorThatPointsToTheSuperset() {
    Language big = Language.of("Big", Grammar.csharpFeatures(), Set.of());
    Language small =
        new Language("Small", Set.of(Feature.SNIPPETS), Set.of(), Map.of(), "Main", List.of(), big);
    Grammar.Result result = parse(small, "for (int i = 0; i < 3; i += 1) { }");
    assertThat(result.messages()).containsExactly("Small has no 'for' loop; use 'while'");
    assertThat(result.diagnostics().get(0).hint()).contains("Big has this");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.b c);", "int a 1;"})
  void missingTokenIsNotBlamedOnAFeature(String text) {
    Language small = Language.of("Small", Set.of(Feature.SNIPPETS), Set.of());
    assertThat(parse(small, text).messages()).containsExactly("expected ';'");
  }

  @Test
  void nestedCommentGetsAWarning() {
    Language language = Language.of("All", EnumSet.allOf(Feature.class), Set.of());
    assertThat(parse(language, "/* /* /* */ */ */").diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Severity.WARNING);
  }

  private static List<Diagnostic> errors(Language language, String text) {
    return parse(language, text).diagnostics().stream()
        .filter(found -> found.severity() == Severity.ERROR)
        .toList();
  }

  private static Grammar.Result parse(Language language, String text) {
    return Grammar.Result.of(
        new CSharpParser(language, CompilerLimits.defaults()), Source.of("test", text));
  }
}
