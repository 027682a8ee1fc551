package org.cblang.internal.bound;

/**
 * Where a jump goes: out of a loop or switch, on to a loop's next pass, or to a {@link BoundLabel}.
 * Compared by identity.
 */
public final class Label {
  private final String name;

  public Label(String name) {
    this.name = name;
  }

  @Override
  public String toString() {
    return name;
  }
}
