package org.cblang.internal.bind;

import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTypeName;
import org.cblang.internal.model.MemberInfo;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * What stands before a member's name.
 *
 * @param object the receiver of an instance member; null if there is none
 * @param allowsStatic whether a type is named, or may be: a bare name, or the standard's "Color
 *     Color"
 */
public record Qualifier(
    Type type, @Nullable BoundExpression object, boolean allowsStatic, boolean isBase) {
  public static Qualifier of(BoundExpression object) {
    return new Qualifier(object.type(), object, false, false);
  }

  public static Qualifier of(Type type) {
    return new Qualifier(type, null, true, false);
  }

  public boolean reaches(MemberInfo member) {
    return member.isStatic() ? allowsStatic : object != null;
  }

  /** Returns the type that a protected member is reached through; null if that does not matter. */
  public @Nullable Type through() {
    return object == null || isBase ? null : type;
  }

  /** Returns its node, to keep in an error. */
  public BoundExpression node(Span span) {
    return object != null ? object : new BoundTypeName(span, type);
  }
}
