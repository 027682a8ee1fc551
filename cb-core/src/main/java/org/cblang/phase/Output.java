package org.cblang.phase;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * The files that a backend made. An implementation must be immutable and thread-safe; any method
 * that a later release adds will have a default.
 */
public interface Output {
  /** Returns an output of copies of these files, by path, in the map's order. */
  static Output of(Map<String, byte[]> files) {
    return new FileMap(files);
  }

  /** Returns an output of one text file, in UTF-8. */
  static Output ofText(String name, String text) {
    return of(Map.of(name, text.getBytes(StandardCharsets.UTF_8)));
  }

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
    return new String(bytes(name), StandardCharsets.UTF_8);
  }
}
