package org.cblang.phase;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An output that holds its files in memory. */
final class FileMap implements Output {
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  FileMap(Map<String, byte[]> given) {
    given.forEach((name, bytes) -> files.put(name, bytes.clone()));
  }

  @Override
  public List<String> names() {
    return List.copyOf(files.keySet());
  }

  @Override
  public byte[] bytes(String name) {
    byte[] bytes = files.get(name);
    if (bytes == null) {
      throw new IllegalArgumentException("no file named '" + name + "'");
    }
    return bytes.clone();
  }
}
