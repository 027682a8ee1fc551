package org.cblang.internal.bound;

import java.util.List;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * An expression whose meaning depends on the type that it is converted to, such as a lambda or
 * {@code new()}.
 */
public interface TargetTyped {
  /** Tells whether it has an implicit conversion of its own to a type. Nothing is reported. */
  boolean convertsTo(Type target);

  /** Binds it as that type, or reports why it cannot be. */
  BoundExpression convertTo(Type target);

  /** Binds it as its natural type, or reports that it has none. */
  BoundExpression withoutTarget();

  /**
   * Binds as much as can be, for an error node. Nothing is reported that a target might have
   * mended.
   */
  BoundExpression abandon();

  /** A lambda or a method group, as overload resolution and type inference see it. */
  interface Function extends TargetTyped {
    /** Returns the types that its parameters are written with; null if they have none. */
    @Nullable List<Type> explicitParameterTypes();

    /** Tells whether nothing is known of its result until the types of its parameters are. */
    boolean needsParameterTypes();

    /**
     * Returns its inferred return type, which may be void, for such parameters; null if there is
     * none.
     */
    @Nullable Type inferResult(List<Type> parameterTypes, List<ParameterInfo> parameters);

    /**
     * Returns what its {@code return}s give for such parameters, unconverted; none for a method
     * group.
     */
    List<BoundExpression> results(List<Type> parameterTypes, List<ParameterInfo> parameters);

    /** Returns the delegate type that it has of itself; null if none. */
    @Nullable Type naturalType();
  }

  /** A tuple or a collection expression, whose elements convert one by one. */
  interface Aggregate extends TargetTyped {
    boolean isTuple();

    /**
     * Returns the elements, unconverted; for a spread, a stand-in that has the type of its
     * elements.
     */
    List<BoundExpression> elements();
  }

  /**
   * A variable that an {@code out} argument declares without a type, or a discard. It fits any
   * parameter.
   */
  interface Declaration extends TargetTyped {}
}
