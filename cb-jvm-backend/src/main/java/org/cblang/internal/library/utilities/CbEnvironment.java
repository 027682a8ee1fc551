package org.cblang.internal.library.utilities;

/** {@code System.Environment}, less all that tells of the machine. */
public final class CbEnvironment {
  private CbEnvironment() {}

  public static String get_NewLine() {
    return "\n";
  }
}
