package org.cblang.internal.library.text;

/** {@code System.StringComparison}. */
public enum CbStringComparison {
  CurrentCulture,
  CurrentCultureIgnoreCase,
  InvariantCulture,
  InvariantCultureIgnoreCase,
  Ordinal,
  OrdinalIgnoreCase;

  boolean ignoresCase() {
    return this == CurrentCultureIgnoreCase
        || this == InvariantCultureIgnoreCase
        || this == OrdinalIgnoreCase;
  }
}
