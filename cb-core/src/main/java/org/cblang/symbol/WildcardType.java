package org.cblang.symbol;

/**
 * A Java wildcard, as a type argument in a host's signature.
 *
 * @param bound {@code object} for a bare {@code ?}
 * @param upper true for {@code ? extends}, false for {@code ? super}
 */
public record WildcardType(Type bound, boolean upper) implements Type {
  @Override
  public String toString() {
    return (upper ? "? extends " : "? super ") + bound;
  }
}
