package org.cblang.language;

/** A piece of C# syntax that a dialect may have. Later releases add more; none is on by default. */
public enum Feature {
  /** The {@code for} statement. */
  FOR
}
