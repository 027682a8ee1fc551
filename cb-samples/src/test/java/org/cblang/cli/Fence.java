package org.cblang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A fenced block of a page. Its tag is the last word after the backticks, so that an earlier one
 * can choose the colours, as in {@code cs cbplus}.
 */
record Fence(String tag, String text) {
  private static final Pattern SYNTAX = Pattern.compile("(?ms)^```(?:\\w+ )?(\\S*)\\n(.*?)^```$");

  static List<Fence> all(Path page) throws IOException {
    return SYNTAX
        .matcher(Files.readString(page))
        .results()
        .map(match -> new Fence(match.group(1), match.group(2)))
        .toList();
  }

  static Stream<String> texts(Path page, String tag) throws IOException {
    return all(page).stream().filter(fence -> fence.tag.equals(tag)).map(Fence::text);
  }

  static String joined(Path page, String tag) throws IOException {
    return String.join("", texts(page, tag).toList());
  }

  static Fence first(Path page, String tag) throws IOException {
    return all(page).stream().filter(fence -> fence.tag.equals(tag)).findFirst().orElseThrow();
  }
}
