package org.cblang.internal.library.console;

import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** What {@code Console.ReadKey} has read; the default at the end of the input. */
@Signature("struct System.ConsoleKeyInfo")
public final class ConsoleKeyInfo {
  public static final ConsoleKeyInfo DEFAULT = new ConsoleKeyInfo('\0');

  private final char keyChar;

  ConsoleKeyInfo(char keyChar) {
    this.keyChar = keyChar;
  }

  public char get_KeyChar() {
    return keyChar;
  }

  public ConsoleKey get_Key() {
    char code = keyChar == '\n' ? '\r' : keyChar <= 'z' ? Character.toUpperCase(keyChar) : '\0';
    return ConsoleKey.None.table().name(code) == null ? ConsoleKey.None : ConsoleKey.of(code);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConsoleKeyInfo that && keyChar == that.keyChar;
  }

  @Override
  public int hashCode() {
    return keyChar;
  }

  @Override
  public String toString() {
    return "System.ConsoleKeyInfo";
  }
}
