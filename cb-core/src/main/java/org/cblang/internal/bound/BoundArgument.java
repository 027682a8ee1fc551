package org.cblang.internal.bound;

import java.util.ArrayList;
import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.RefKind;

/**
 * An argument, converted to its parameter's type. Defaults and {@code params} arrays are spelled
 * out.
 *
 * @param parameter the index of the parameter
 * @param refKind the parameter's; if {@code IN}, the value need not be a variable
 */
public record BoundArgument(Span span, int parameter, RefKind refKind, BoundExpression value)
    implements BoundNode {
  /** Passes values by position. */
  public static List<BoundArgument> listOf(BoundExpression... values) {
    List<BoundArgument> arguments = new ArrayList<>(values.length);
    for (BoundExpression value : values) {
      arguments.add(new BoundArgument(value.span(), arguments.size(), RefKind.NONE, value));
    }
    return arguments;
  }
}
