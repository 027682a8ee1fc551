package org.cblang.symbol;

/** A value that the host supplies under a name. Immutable, thread-safe and compared by identity. */
public final class GlobalSymbol {
  private final String name;
  private final Type type;
  private final boolean variable;

  /** Makes a global; see {@link #isVariable} for the last argument. */
  public GlobalSymbol(String name, Type type, boolean variable) {
    this.name = name;
    this.type = type;
    this.variable = variable;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the type, which may be primitive. */
  public Type type() {
    return type;
  }

  /**
   * Tells whether each run has its own value, which scripts may assign, as with a {@code
   * javax.script} binding. Otherwise the value is fixed when the program is loaded.
   */
  public boolean isVariable() {
    return variable;
  }

  @Override
  public String toString() {
    return name;
  }
}
