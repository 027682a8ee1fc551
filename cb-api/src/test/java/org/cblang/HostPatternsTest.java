package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Patterns and switches over a host's values. */
public class HostPatternsTest {
  public enum Size {
    SMALL,
    MEDIUM,
    LARGE
  }

  public sealed interface Shape permits Circle, Polygon {}

  public sealed interface Polygon extends Shape permits Square, Frame {}

  public record Circle(int radius) implements Shape {}

  public record Square(int side) implements Polygon {}

  public record Frame(Shape inner, @Nullable Integer margin) implements Polygon {}

  public interface Rule {
    Object apply(@Nullable Size size, Shape shape);
  }

  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .expose(Size.class, Shape.class, Polygon.class, Circle.class, Square.class, Frame.class)
          .build();

  private static Rule rule(String text) {
    return COMPILER.snippet(Rule.class, text, "size", "shape");
  }

  private static List<String> messages(String text) {
    return COMPILER
        .compileSnippet(Rule.class, Source.of("rule", text), "size", "shape")
        .diagnostics()
        .stream()
        .map(Diagnostic::message)
        .toList();
  }

  @Test
  void anEnumIsOrderedByDeclarationAndMayBeNull() {
    Rule rule = rule("size switch { < Size.MEDIUM => 1, >= Size.LARGE => 3, null => 0, _ => 2 }");
    Shape shape = new Circle(1);
    assertThat(
            List.of(
                rule.apply(null, shape),
                rule.apply(Size.SMALL, shape),
                rule.apply(Size.MEDIUM, shape),
                rule.apply(Size.LARGE, shape)))
        .containsExactly(0, 1, 2, 3);
  }

  @Test
  void anEnumConstantIsAPatternForAnObjectAndATargetOfGoto() {
    Rule rule =
        rule(
            "switch ((object) size) { case Size.SMALL: goto case Size.LARGE; case Size.LARGE: return size is Size.LARGE; } return 0;");
    assertThat(rule.apply(Size.SMALL, new Circle(1))).isEqualTo(false);
    assertThat(rule.apply(Size.LARGE, new Circle(1))).isEqualTo(true);
    assertThat(rule.apply(Size.MEDIUM, new Circle(1))).isEqualTo(0);
  }

  @Test
  void aRecordComesApartAndItsBoxMayBeNull() {
    Rule rule =
        rule(
            "shape switch { Frame(Circle(var r), null) => r, Frame(inner: _, margin: > 5 and var m) => m, Frame { Margin: int } => -1, _ => 0 }");
    assertThat(rule.apply(null, new Frame(new Circle(3), null))).isEqualTo(3);
    assertThat(rule.apply(null, new Frame(new Circle(3), 7))).isEqualTo(7);
    assertThat(rule.apply(null, new Frame(new Square(3), 1))).isEqualTo(-1);
    assertThat(rule.apply(null, new Frame(new Square(3), null))).isEqualTo(0);
  }

  @Test
  void aSwitchKnowsEveryConstantOfAnEnum() {
    assertThat(messages("size switch { Size.SMALL => 1, > Size.SMALL => 2 }")).isEmpty();
    assertThat(messages("size switch { Size.SMALL => 1, Size.LARGE => 2 }"))
        .containsExactly("this switch does not handle every value, such as Size.MEDIUM");
  }

  @Test
  void aSwitchKnowsEverySubtypeOfASealedInterface() {
    assertThat(messages("shape switch { Circle => 1, Square => 2, Frame => 3 }")).isEmpty();
    assertThat(messages("shape switch { Circle => 1, Polygon => 2 }")).isEmpty();
    assertThat(messages("shape switch { Circle => 1, Square => 2, Frame(Circle, _) => 3 }"))
        .containsExactly("this switch does not handle every value");
  }
}
