package org.cblang.internal.runtime.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Recovers a process's arguments. The JVM decodes them by the locale, which in a container is often
 * ASCII, and puts U+FFFD for each byte that it cannot decode.
 */
public final class ProcessArguments {
  /** What to tell a user whose locale lacks a character. */
  public static final String LOCALE_ADVICE = "use a UTF-8 locale, as with LC_ALL=C.UTF-8";

  private static final char UNDECODED = '\uFFFD';

  private ProcessArguments() {}

  /** Reads each damaged argument again as UTF-8, and warns of one that stays damaged. */
  public static String[] recover(String[] decoded, PrintWriter err) {
    String[] arguments = decoded.clone();
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i].indexOf(UNDECODED) < 0) {
        continue;
      }
      byte[] given = bytesFromEnd(arguments.length - i);
      if (new String(given, US_ASCII).equals(arguments[i])) {
        arguments[i] = new String(given, UTF_8);
      }
      if (arguments[i].indexOf(UNDECODED) >= 0) {
        err.println(
            "cb: warning: the argument '"
                + arguments[i]
                + "' has characters that could not be decoded; write it in UTF-8, and "
                + LOCALE_ADVICE);
      }
    }
    return arguments;
  }

  /** Returns a word of the command line, of which the last is 1; nothing if it cannot be read. */
  private static byte[] bytesFromEnd(int place) {
    try {
      byte[] line = Files.readAllBytes(Path.of("/proc/self/cmdline"));
      // Each word ends with a zero, so there is an empty piece after the last.
      String[] words = new String(line, ISO_8859_1).split("\0", -1);
      int index = words.length - 1 - place;
      return index < 0 ? new byte[0] : words[index].getBytes(ISO_8859_1);
    } catch (IOException notLinux) {
      return new byte[0];
    }
  }
}
