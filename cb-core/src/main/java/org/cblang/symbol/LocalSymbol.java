package org.cblang.symbol;

/**
 * A parameter, a local variable or a temporary. Immutable, thread-safe and compared by identity.
 */
public final class LocalSymbol {
  private static final String TEMPORARY = "$t";

  private final String name;
  private final Type type;
  private final boolean temporary;

  /** Makes a variable that is distinct from all others, whatever their names. */
  public LocalSymbol(String name, Type type) {
    this(name, type, false);
  }

  private LocalSymbol(String name, Type type, boolean temporary) {
    this.name = name;
    this.type = type;
    this.temporary = temporary;
  }

  /** Makes a variable that debuggers do not show. */
  public static LocalSymbol temporary(Type type) {
    return new LocalSymbol(TEMPORARY, type, true);
  }

  /** Returns the name, which need not be unique. */
  public String name() {
    return name;
  }

  /** Returns the type. */
  public Type type() {
    return type;
  }

  /** Tells whether the compiler made this variable. */
  public boolean isTemporary() {
    return temporary;
  }

  @Override
  public String toString() {
    return name;
  }
}
