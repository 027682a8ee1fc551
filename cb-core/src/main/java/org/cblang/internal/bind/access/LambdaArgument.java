package org.cblang.internal.bind.access;

import org.cblang.symbol.Type;

/**
 * A lambda, as the report of a failed call needs it. What is wrong with it is reported when it is
 * abandoned.
 */
public interface LambdaArgument {
  /** Tells whether its body had errors each time that it was tried. */
  boolean hasErrors();

  /** Tells whether a type is a delegate whose parameters it could have. */
  boolean hasParametersOf(Type target);

  /** Tells whether it was tried, and its results had no common type. */
  boolean lacksResultType();

  /** Makes it report why it does not convert to a type. */
  void blame(Type target);
}
