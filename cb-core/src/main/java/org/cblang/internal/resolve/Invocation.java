package org.cblang.internal.resolve;

import java.util.List;
import org.cblang.symbol.Type;

/**
 * What overload resolution is asked about.
 *
 * @param typeArguments those that are written, if any
 */
public record Invocation(List<Type> typeArguments, List<Argument> arguments, Form form) {
  /** How the methods are reached. */
  public enum Form {
    CALL,
    /** The first argument is the receiver. */
    EXTENSION,
    /** The arguments stand for a delegate's parameters, so nothing is left out or spread. */
    DELEGATE_CREATION
  }

  public Invocation(List<Argument> arguments) {
    this(List.of(), arguments, Form.CALL);
  }

  boolean hasNames() {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).name() != null) {
        return true;
      }
    }
    return false;
  }
}
