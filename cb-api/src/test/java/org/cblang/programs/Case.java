package org.cblang.programs;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cblang.Dialect;

/**
 * A program and what must come of it, from {@code programs/<dialect>/*.cases}. In such a file,
 * {@code === name} starts a source, which these sections may follow: {@code --- stdin}, {@code ---
 * stdout}, {@code --- fault KIND}, {@code --- error LINES [TEXT]} and {@code --- accept}.
 *
 * @param sections by keyword: the rest of the section's first line, and then its other lines
 */
record Case(Dialect dialect, String name, String text, Map<String, String> sections) {
  static List<Path> files() throws IOException, URISyntaxException {
    try (Stream<Path> files = Files.walk(Path.of(Case.class.getResource("/programs").toURI()))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static Stream<Case> in(Path file) throws IOException {
    Dialect dialect = Dialect.forId(file.getParent().getFileName().toString()).orElseThrow();
    return Arrays.stream(Files.readString(file).replace("\r\n", "\n").split("(?m)^=== ", -1))
        .skip(1)
        .map(entry -> parse(dialect, entry));
  }

  static Stream<Case> all() throws IOException, URISyntaxException {
    List<Case> cases = new ArrayList<>();
    for (Path file : files()) {
      in(file).forEach(cases::add);
    }
    return cases.stream();
  }

  static Stream<Case> valid() throws IOException, URISyntaxException {
    return all().filter(entry -> !entry.has("error"));
  }

  static Stream<Case> invalid() throws IOException, URISyntaxException {
    return all().filter(entry -> entry.has("error"));
  }

  private static Case parse(Dialect dialect, String entry) {
    String[] chunks = entry.split("(?m)^--- ", -1);
    Map<String, String> sections = new HashMap<>();
    for (int i = 1; i < chunks.length; i++) {
      String[] keywordAndRest = (chunks[i] + "\n").split("\\s", 2);
      sections.put(
          keywordAndRest[0],
          keywordAndRest[1].substring(0, Math.max(0, keywordAndRest[1].length() - 1)));
    }
    String[] nameAndText = chunks[0].split("\n", 2);
    return new Case(dialect, nameAndText[0], nameAndText[1], sections);
  }

  boolean has(String keyword) {
    return sections.containsKey(keyword);
  }

  String section(String keyword) {
    return sections.getOrDefault(keyword, "");
  }

  @Override
  public String toString() {
    return dialect.id() + "/" + name;
  }
}
