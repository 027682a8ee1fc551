package org.cblang.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.cblang.internal.runtime.process.ProcessArguments;

/** What a file system makes of a name. */
final class FileNames {
  /** Windows takes these for devices, whatever their extension. */
  private static final Pattern DEVICE =
      Pattern.compile("(?i).*/(con|prn|aux|nul|com\\d|lpt\\d)\\.class");

  private FileNames() {}

  /** Returns a name's path, or refuses it as something that {@code cb} cannot {@code verb}. */
  static Path pathOf(String name, String verb) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      String reason =
          name.chars().anyMatch(c -> c > Byte.MAX_VALUE)
              ? "the locale lacks a character of that name; " + ProcessArguments.LOCALE_ADVICE
              : e.getReason();
      throw new UsageException("cannot " + verb + " " + name + ": " + reason);
    }
  }

  /** Says which class files would not survive on Windows or macOS. */
  static List<String> warningsFor(Collection<String> paths) {
    List<String> warnings = new ArrayList<>();
    Map<String, String> seen = new HashMap<>();
    for (String path : paths) {
      String folded = Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
      String twin = seen.putIfAbsent(folded, path);
      if (twin != null) {
        warnings.add(twin + " and " + path + " are one file on Windows and macOS");
      } else if (DEVICE.matcher(path).matches()) {
        warnings.add(path + " is the name of a device on Windows");
      }
    }
    return warnings;
  }
}
