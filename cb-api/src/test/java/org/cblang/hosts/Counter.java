package org.cblang.hosts;

/** A generic parent, whose overload {@link Desk} inherits. */
public class Counter<T> {
  @SafeVarargs
  public final <U> String log(U... values) {
    return "spread";
  }
}
