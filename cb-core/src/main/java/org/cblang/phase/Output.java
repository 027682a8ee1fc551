package org.cblang.phase;

import java.util.List;

/** The immutable files that a backend made. */
public interface Output {
  /** Returns the files' relative paths, with {@code /} between folders, in a repeatable order. */
  List<String> names();

  /**
   * Returns a copy of a file's content.
   *
   * @throws IllegalArgumentException if there is no such file
   */
  byte[] bytes(String name);

  /** Returns a file's content, read as UTF-8. */
  default String text(String name) {
    return new String(bytes(name), java.nio.charset.StandardCharsets.UTF_8);
  }

  /** Returns an output of one text file, in UTF-8. */
  static Output ofText(String name, String text) {
    return new Output() {
      @Override
      public List<String> names() {
        return List.of(name);
      }

      @Override
      public byte[] bytes(String wanted) {
        if (!wanted.equals(name)) {
          throw new IllegalArgumentException("no file named '" + wanted + "'");
        }
        return text.getBytes(java.nio.charset.StandardCharsets.UTF_8);
      }
    };
  }
}
