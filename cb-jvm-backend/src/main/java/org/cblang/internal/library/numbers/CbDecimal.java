package org.cblang.internal.library.numbers;

/**
 * Stands for {@code decimal} in signatures, though no script has such a value. Its overloads are
 * why C# finds {@code Math.Round(1)} ambiguous, so they must be there for us to refuse that too.
 */
public final class CbDecimal {
  private CbDecimal() {}
}
