package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.source.Span;
import org.cblang.symbol.RefKind;
import org.jspecify.annotations.Nullable;

/**
 * An argument as it is written, bound but not converted.
 *
 * @param name the parameter's, if it is given
 * @param written the whole expression, of which a bound one keeps only the part to point at
 * @param label where the name is written
 */
public record Argument(
    @Nullable String name,
    RefKind refKind,
    BoundExpression value,
    Span written,
    @Nullable Span label) {
  public Argument(@Nullable String name, RefKind refKind, BoundExpression value) {
    this(name, refKind, value, value.span(), null);
  }

  public static Argument of(BoundExpression value) {
    return new Argument(null, RefKind.NONE, value);
  }

  public static List<Argument> listOf(BoundExpression... values) {
    List<Argument> arguments = new ArrayList<>(values.length);
    for (BoundExpression value : values) {
      arguments.add(of(value));
    }
    return arguments;
  }

  /** Returns its type as a message shows it, such as {@code out int}. */
  @Override
  public String toString() {
    return (refKind == RefKind.NONE ? "" : refKind.name().toLowerCase(Locale.ROOT) + " ")
        + value.type();
  }
}
