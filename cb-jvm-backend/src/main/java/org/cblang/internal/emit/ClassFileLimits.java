package org.cblang.internal.emit;

import org.cblang.ir.IrClass;
import org.jspecify.annotations.Nullable;

/** The limits of a class file that ASM does not report by an exception of its own (JVMS 4.11). */
final class ClassFileLimits {
  private static final int MAX_TEXT_BYTES = 65_535;
  private static final int MAX_DIMENSIONS = 255;

  /** What a descriptor adds to a class's name: brackets, a letter and a semicolon. */
  private static final int DESCRIPTOR_BYTES = MAX_DIMENSIONS + 2;

  /** Ends the emitting of a class that no class file can hold. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The class whose signatures were being worked out; null once code is being emitted. */
    transient @Nullable IrClass owner;

    private Exceeded() {
      super(null, null, false, false);
    }
  }

  private ClassFileLimits() {}

  static boolean fits(String text) {
    return fits(text, MAX_TEXT_BYTES);
  }

  /** Returns a name or a descriptor, unless it is too long. */
  static String text(String text) {
    require(fits(text));
    return text;
  }

  static String className(String name) {
    require(fits(name, MAX_TEXT_BYTES - DESCRIPTOR_BYTES));
    return name;
  }

  static void dimensions(int count) {
    require(count <= MAX_DIMENSIONS);
  }

  private static boolean fits(String text, int maxBytes) {
    if (text.length() <= maxBytes / 3) {
      return true;
    }
    long bytes = 0;
    for (int i = 0; i < text.length() && bytes <= maxBytes; i++) {
      char c = text.charAt(i);
      bytes += c > 0x7FF ? 3 : c > 0x7F || c == 0 ? 2 : 1;
    }
    return bytes <= maxBytes;
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new Exceeded();
    }
  }
}
