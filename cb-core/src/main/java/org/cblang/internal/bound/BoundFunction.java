package org.cblang.internal.bound;

import java.util.List;
import org.cblang.internal.model.MethodInfo;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The code of a method, local function or lambda. A constructor's has the field initializers in it,
 * and its call of another constructor as a statement of the outermost block. The span is the
 * name's.
 *
 * @param yieldType the type of an iterator's elements; null for any other function
 * @param isPlain whether it is known to have no nested function, no {@code try} and no expression
 *     that throws, so that later steps need not search it for them
 */
public record BoundFunction(
    Span span,
    MethodInfo method,
    List<Variable> parameters,
    BoundBlock body,
    Ending ending,
    @Nullable Type yieldType,
    boolean isPlain)
    implements BoundNode {
  public BoundFunction(
      Span span,
      MethodInfo method,
      List<Variable> parameters,
      BoundBlock body,
      Ending ending,
      @Nullable Type yieldType) {
    this(span, method, parameters, body, ending, yieldType, false);
  }

  /** What it means to reach the end of the body. */
  public enum Ending {
    /** It returns, with the default value if it has a result. */
    RETURNS,
    /** It is an error. */
    NEEDS_RETURN,
    /** Nothing can be said, since a statement was unreadable. */
    UNKNOWN
  }
}
