package org.cblang.ast;

import java.math.BigDecimal;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.jspecify.annotations.Nullable;

/**
 * A literal. The least int and long are literals with their minus sign.
 *
 * @param span its place in the source
 * @param value a Boolean, Character, Integer, Long, Float, Double or String; the bits of a uint or
 *     ulong as a Long; a decimal as a BigDecimal with the scale that was written; or null
 * @param type its type
 */
public record LiteralExpression(Span span, @Nullable Object value, BuiltinType type)
    implements Expression {
  /** Checks that the value is one of that type. */
  public LiteralExpression {
    if (type != typeOf(value) && !isUnsigned(value, type)) {
      throw new IllegalArgumentException(value + " is no literal of type " + type);
    }
  }

  /** Makes one whose type is that of its value, and so is not unsigned. */
  public LiteralExpression(Span span, @Nullable Object value) {
    this(span, value, typeOf(value));
  }

  @Override
  public Kind kind() {
    return Kind.LITERAL;
  }

  /** Returns a copy with another value, and that value's type unless this type can hold it. */
  public LiteralExpression withValue(@Nullable Object value) {
    return new LiteralExpression(span, value, isUnsigned(value, type) ? type : typeOf(value));
  }

  /** Returns a copy with another type that can hold the value: long, uint or ulong for a Long. */
  public LiteralExpression withType(BuiltinType type) {
    return new LiteralExpression(span, value, type);
  }

  private static boolean isUnsigned(@Nullable Object value, BuiltinType type) {
    return value instanceof Long bits
        && (type == BuiltinType.UINT64 || (type == BuiltinType.UINT32 && bits >>> 32 == 0));
  }

  private static BuiltinType typeOf(@Nullable Object value) {
    if (value == null) {
      return BuiltinType.NULL;
    } else if (value instanceof Integer) {
      return BuiltinType.INT;
    } else if (value instanceof String) {
      return BuiltinType.STRING;
    } else if (value instanceof Boolean) {
      return BuiltinType.BOOL;
    } else if (value instanceof Character) {
      return BuiltinType.CHAR;
    } else if (value instanceof Long) {
      return BuiltinType.LONG;
    } else if (value instanceof Float) {
      return BuiltinType.FLOAT;
    } else if (value instanceof Double) {
      return BuiltinType.DOUBLE;
    } else if (value instanceof BigDecimal) {
      return BuiltinType.DECIMAL;
    }
    throw new IllegalArgumentException("no literal holds a " + value.getClass().getName());
  }
}
