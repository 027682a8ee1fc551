package org.cblang.internal.pipeline;

/** Tells which of the names that a host supplies a script could spell. */
public final class Identifiers {
  private Identifiers() {}

  public static boolean isIdentifier(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_' && !(i == 0 ? Character.isLetter(c) : Character.isLetterOrDigit(c))) {
        return false;
      }
    }
    return !name.isEmpty();
  }
}
