package org.cblang.internal.bind.host;

import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.HostSupport;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.problem.ExpressionWarning;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Primitives;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Lets {@code ??} and {@code ?.} take an empty {@code Optional} for null. */
public final class Optionals {
  private Optionals() {}

  /** Returns what an optional holds, or null when it runs; any other value as it is. */
  public static BoundExpression content(Binder binder, BoundExpression value) {
    Type content =
        HostValues.isHostType(value.type()) && binder.resolver.twins.exist()
            ? contentType((ClassType) value.type())
            : null;
    if (content == null) {
      return value;
    }
    Type type =
        Primitives.isPrimitive(content)
            ? HostValues.boxOf(binder.environment(), content)
            : binder.resolver.nullable(content);
    return Values.fromHost(HostSupport.OBJECTS.call(binder, value.span(), "content", type, value));
  }

  /**
   * Returns an operand of a comparison, where an optional beside a plain value stands for its
   * content.
   */
  public static BoundExpression compared(
      Binder binder, BoundExpression value, BoundExpression other) {
    if (other.type() == BuiltinType.NULL) {
      checkNullTest(binder, value.span(), value.type());
    }
    return binder.resolver.conversions.mayBe(value.type(), other.type())
        ? value
        : content(binder, value);
  }

  /** Warns of a test for null that an empty optional passes. */
  public static void checkNullTest(Binder binder, Span span, Type tested) {
    if (HostTwins.is(tested, "java.util.Optional") && binder.resolver.twins.exist()) {
      binder.diagnostics.reportWithHint(
          ExpressionWarning.OPTIONAL_IS_NOT_NULL, span, "test its 'HasValue'");
    }
  }

  private static @Nullable Type contentType(ClassType type) {
    return switch (type.symbol().fullName()) {
      case "java.util.Optional" ->
          type.arguments().isEmpty()
              ? BuiltinType.OBJECT
              : Substitution.upperBound(type.arguments().get(0));
      case "java.util.OptionalInt" -> BuiltinType.INT;
      case "java.util.OptionalLong" -> BuiltinType.LONG;
      case "java.util.OptionalDouble" -> BuiltinType.DOUBLE;
      default -> null;
    };
  }
}
