package org.cblang.internal.runtime.faults;

import java.util.List;
import org.cblang.internal.runtime.names.ClassNames;

/**
 * Keeps the names and lines of many sources in one class file, which has room for only one name.
 * That name lists them all, and each source has its own range of line numbers.
 */
public final class SharedClassFrames {
  /** A line number has 16 bits. */
  public static final int MAX_SOURCES = 32;

  public static final int MAX_LINES = 2000;

  /** A class file's name has at most 65,535 bytes, and a char takes up to three. */
  private static final int MAX_NAME_LENGTH = 600;

  private static final String SEPARATOR = "\0";

  private SharedClassFrames() {}

  public static boolean canHold(String sourceName) {
    return sourceName.length() <= MAX_NAME_LENGTH && !sourceName.contains(SEPARATOR);
  }

  public static String fileName(List<String> sourceNames) {
    return SEPARATOR + String.join(SEPARATOR, sourceNames);
  }

  public static int line(int sourceIndex, int line) {
    return sourceIndex * MAX_LINES + line;
  }

  /** Returns a frame with its own source's name and line; any other frame as it is. */
  static StackTraceElement decode(StackTraceElement frame) {
    String file = frame.getFileName();
    if (file == null
        || !file.startsWith(SEPARATOR)
        || !frame.getClassName().startsWith(ClassNames.PACKAGE)) {
      return frame;
    }
    String[] names = file.substring(1).split(SEPARATOR, -1);
    int line = frame.getLineNumber();
    int index = (line - 1) / MAX_LINES;
    return line < 1 || index >= names.length
        ? new StackTraceElement(frame.getClassName(), frame.getMethodName(), null, -1)
        : new StackTraceElement(
            frame.getClassName(), frame.getMethodName(), names[index], line - index * MAX_LINES);
  }
}
